package org.beatj.training;

import org.beatj.nn.FastMath;

/** Each returns a loss, as a mean over all positions, and adds its gradient to a tape. */
public final class Losses {
  /** The label of a position that teaches nothing. */
  public static final int UNLABELLED = -1;

  private Losses() {}

  /**
   * The cross-entropy of the softmax over classes.
   *
   * @param scores by class and position
   * @param labels by position, its class or {@link #UNLABELLED}
   * @param weights by position, how much it counts
   */
  public static double crossEntropy(
      GradientTape tape, float[][] scores, int[] labels, float[] weights) {
    float[][] slopes = tape.gradient(scores);
    float[] odds = new float[scores.length];
    double loss = 0;
    for (int t = 0; t < labels.length; t++) {
      if (labels[t] == UNLABELLED) {
        continue;
      }
      float best = scores[0][t];
      for (float[] score : scores) {
        best = Math.max(best, score[t]);
      }
      float total = 0;
      for (int c = 0; c < odds.length; c++) {
        odds[c] = FastMath.exp(scores[c][t] - best);
        total += odds[c];
      }
      float weight = weights[t] / labels.length;
      for (int c = 0; c < odds.length; c++) {
        slopes[c][t] += weight * (odds[c] / total - (c == labels[t] ? 1 : 0));
      }
      loss += weight * (Math.log(total) + best - scores[labels[t]][t]);
    }
    return loss;
  }

  /** The cross-entropy of log-odds, with labels of 1 for yes and 0 for no. */
  public static double logistic(GradientTape tape, float[] logOdds, int[] labels, float[] weights) {
    return crossEntropy(tape, new float[][] {new float[labels.length], logOdds}, labels, weights);
  }
}
