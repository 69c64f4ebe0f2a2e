package org.beatj.classify.atrial;

import java.util.Map;
import java.util.function.IntFunction;

/** What the classifier has worked out about some consecutive beats. The last index is the beat. */
public final class AtrialInput {
  /** Samples a second. */
  static final int RATE = 125;

  final float[][] signals;
  final double[] positions;
  final boolean[] joined;
  final float[][] leadWeights;
  final IntFunction<Map<String, float[]>> leadFeatures;
  final float[] normal;
  final float[] premature;

  /**
   * Creates the input.
   *
   * @param signals by lead, at 125 Hz, with a QRS complex 1 high and half a second either side of
   *     the beats
   * @param positions where in them the beats are
   * @param joined whether the interval before a beat is known
   * @param leadWeights by lead, how much it counts
   * @param leadFeatures the classifier's features of a lead by name
   * @param normal 1 for a beat of the normal shape, and else 0
   * @param premature the classifier's probability that a beat is S
   */
  public AtrialInput(
      float[][] signals,
      double[] positions,
      boolean[] joined,
      float[][] leadWeights,
      IntFunction<Map<String, float[]>> leadFeatures,
      float[] normal,
      float[] premature) {
    this.signals = signals;
    this.positions = positions;
    this.joined = joined;
    this.leadWeights = leadWeights;
    this.leadFeatures = leadFeatures;
    this.normal = normal;
    this.premature = premature;
  }

  int size() {
    return positions.length;
  }

  /** Returns the seconds since the beat before, or 0 if they are unknown. */
  float interval(int beat) {
    return beat > 0 && joined[beat] ? (float) (positions[beat] - positions[beat - 1]) / RATE : 0;
  }
}
