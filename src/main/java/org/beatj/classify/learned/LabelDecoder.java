package org.beatj.classify.learned;

import org.beatj.beat.BeatClass;
import org.beatj.nn.FastMath;

/**
 * Turns the network's scores into labels. A rhythm rarely passes between the sinus node and an
 * atrial focus without a change of interval, so N and S are chosen as a sequence, by Viterbi's
 * algorithm. The constants gave the best F1 score in cross-validation over the training records.
 */
final class LabelDecoder {
  private static final BeatClass[] CLASSES = BeatClass.values();

  /** The most log-odds that one beat brings to the sequence. */
  private static final float SUREST = 4;

  /** The cost in log-odds of a change between N and S at a steady interval. */
  private static final float SWITCH = 5;

  /** The change of log interval from which that is free. */
  private static final float FREE = 0.12f;

  /**
   * The share of the network's log-odds that holds on new patients, as cross-validation fits it.
   */
  static final float CALIBRATION = 0.8f;

  /** How often the sequence is right where it overrules a beat's own scores. */
  private static final float OVERRULED = 0.65f;

  /** No label is surer than this, or less sure than its complement. */
  private static final float CERTAIN = 0.99999f;

  final BeatClass[] labels;

  /** How likely each label is to be right. */
  final float[] confidences;

  /** By class and beat. */
  final float[][] probabilities;

  private final float[][] scores;

  /** By beat, the cost of a change from the one before. */
  private final float[] costs;

  /** By beat, how much better the best sequence up to it is if it ends in S than in N. */
  private final float[] leads;

  /** Takes scores by class and beat, and the logarithm of the interval before each beat. */
  LabelDecoder(float[][] scores, Column intervals) {
    this.scores = scores;
    int size = intervals.size();
    labels = new BeatClass[size];
    confidences = new float[size];
    probabilities = new float[scores.length][size];
    leads = new float[size];
    Column change = intervals.minus(intervals.shifted(-1)).abs().clamp(0, FREE);
    costs = Column.filled(size, SWITCH).plus(-SWITCH / FREE, change).clamp(0, SWITCH).values;
    for (int b = 0; b < size; b++) {
      advance(b);
    }
    for (int b = size - 1; b >= 0; b--) {
      settle(b);
    }
  }

  private void advance(int b) {
    int best = 0;
    for (int c = 1; c < scores.length; c++) {
      best = scores[c][b] > scores[best][b] ? c : best;
    }
    labels[b] = CLASSES[best];
    if (isConducted(b)) {
      float odds = scores[BeatClass.S.ordinal()][b] - scores[BeatClass.N.ordinal()][b];
      float carried = isConducted(b - 1) ? FastMath.clamp(leads[b - 1], -costs[b], costs[b]) : 0;
      leads[b] = carried + FastMath.clamp(odds, -SUREST, SUREST);
    }
  }

  private void settle(int b) {
    float highest = scores[labels[b].ordinal()][b];
    if (isConducted(b)) {
      boolean follows = isConducted(b + 1) && Math.abs(leads[b]) < costs[b + 1];
      labels[b] = follows ? labels[b + 1] : leads[b] > 0 ? BeatClass.S : BeatClass.N;
    }
    float total = 0;
    for (float[] score : scores) {
      total += FastMath.exp(score[b] - highest);
    }
    for (int c = 0; c < scores.length; c++) {
      probabilities[c][b] = FastMath.exp(scores[c][b] - highest) / total;
    }
    int label = labels[b].ordinal();
    confidences[b] = scores[label][b] < highest ? OVERRULED : calibrated(probabilities[label][b]);
  }

  /** Returns how often a label is right on new patients when the network gives it a probability. */
  static float calibrated(float probability) {
    float likelier = Math.min(CERTAIN, Math.max(probability, 1 - probability));
    float odds = FastMath.exp(CALIBRATION * FastMath.log((1 - likelier) / likelier));
    return (probability < 0.5f ? odds : 1) / (1 + odds);
  }

  private boolean isConducted(int b) {
    return b >= 0 && b < labels.length && (labels[b] == BeatClass.N || labels[b] == BeatClass.S);
  }
}
