package org.beatj.delineate;

import org.beatj.beat.WaveMark;
import org.beatj.delineate.WaveExample.Presence;
import org.beatj.nn.FastMath;

/** The cross-entropy of each mark's place and of each wave's presence. */
final class DelineationLoss {
  /** By mark, the standard deviation in bins over which its true place is spread. */
  private static final float[] SPREADS = {0.8f, 0.8f, 0.8f, 0.6f, 0.6f, 1, 1.1f};

  private static final float PEAK_WEIGHT = 0.4f;
  private static final float PRESENCE_WEIGHT = 1.5f;

  private DelineationLoss() {}

  /** Returns the loss of a beat, and replaces its scores by their gradient. */
  static double differentiate(MarkScores scores, WaveExample beat) {
    double loss = 0;
    for (WaveMark mark : WaveMark.values()) {
      double bin = MarkScores.bin(beat.time(mark));
      float weight = !(bin > 0 && bin < MarkScores.BINS - 1) ? 0 : mark.isPeak() ? PEAK_WEIGHT : 1;
      float centre = weight == 0 ? 0 : (float) bin;
      loss += place(scores.bins[mark.ordinal()], centre, SPREADS[mark.ordinal()], weight);
    }
    for (int wave = 0; wave < scores.logOdds.length; wave++) {
      float weight = beat.presence()[wave] == Presence.UNKNOWN ? 0 : PRESENCE_WEIGHT;
      float sign = beat.presence()[wave] == Presence.PRESENT ? 1 : -1;
      double odds = StrictMath.exp(FastMath.clamp(-sign * scores.logOdds[wave], 20));
      loss += weight * Math.log1p(odds);
      scores.logOdds[wave] = (float) (-weight * sign * odds / (1 + odds));
    }
    return loss;
  }

  private static double place(float[] scores, float centre, float spread, float weight) {
    float[] target = new float[scores.length];
    float targets = 0;
    int last = Math.min(scores.length - 1, (int) centre + 5);
    for (int bin = Math.max(0, (int) centre - 4); bin <= last; bin++) {
      float distance = (bin - centre) / spread;
      target[bin] = FastMath.exp(-distance * distance / 2);
      targets += target[bin];
    }
    float best = scores[0];
    for (float score : scores) {
      best = score > best ? score : best;
    }
    float total = 0;
    float expected = 0;
    for (int bin = 0; bin < scores.length; bin++) {
      expected += target[bin] * (scores[bin] - best);
      scores[bin] = FastMath.exp(scores[bin] - best);
      total += scores[bin];
    }
    for (int bin = 0; bin < scores.length; bin++) {
      scores[bin] = weight * (scores[bin] / total - target[bin] / targets);
    }
    return weight * (Math.log(total) - expected / targets);
  }
}
