package org.beatj.classify.atrial;

import java.util.Arrays;
import org.beatj.nn.NamedFeatures;

/** What the {@link AtrialNetwork} sees of a sequence of beats. The last index is the beat. */
final class AtrialFeatures {
  /** The classifier's features of a lead that are seen as well. */
  private static final String[] BORROWED = {
    "qrs_dissimilarity",
    "qrs_scatter",
    "normal_sharpness",
    "p_dissimilarity",
    "late_p_dissimilarity",
    "p_dissimilarity_previous",
    "normal_p_clearness",
    "normal_late_p_clearness",
    "rested_late_p_clearness",
    "normal_p_size",
    "t_correlation",
    "slow_noise",
    "fast_noise"
  };

  static final int PER_LEAD = AtrialActivity.COUNT + BORROWED.length;

  final float[][] intervals;
  final float[][][] leads;

  /** By lead, how much it counts. */
  final float[][] weights;

  AtrialFeatures(float[][] intervals, float[][][] leads, float[][] weights) {
    this.intervals = intervals;
    this.leads = leads;
    this.weights = weights;
  }

  /** Describes the beats from one index up to, but without, another. */
  static AtrialFeatures of(AtrialInput input, int from, int to) {
    float[][][] leads = new float[input.signals.length][][];
    float[][] weights = new float[leads.length][];
    for (int lead = 0; lead < leads.length; lead++) {
      leads[lead] = lead(input, lead, from, to).channels();
      weights[lead] = Arrays.copyOfRange(input.leadWeights[lead], from, to);
    }
    return new AtrialFeatures(intervals(input, from, to).channels(), leads, weights);
  }

  static NamedFeatures intervals(AtrialInput input, int from, int to) {
    float[] seconds = new float[to - from];
    for (int b = from; b < to; b++) {
      seconds[b - from] = input.interval(b);
    }
    return IrregularityFeatures.of(seconds, Arrays.copyOfRange(input.normal, from, to));
  }

  static NamedFeatures lead(AtrialInput input, int lead, int from, int to) {
    NamedFeatures features = AtrialActivity.of(input, lead, from, to);
    for (String name : BORROWED) {
      float[] values = input.leadFeatures.apply(lead).get(name);
      System.arraycopy(values, from, features.of(name), 0, to - from);
    }
    return features;
  }

  int size() {
    return intervals[0].length;
  }
}
