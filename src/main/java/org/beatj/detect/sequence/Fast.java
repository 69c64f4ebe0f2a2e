package org.beatj.detect.sequence;

/** Rough functions for features. They are quick, and give the same bits on every machine. */
final class Fast {
  /** One octave in the units of {@link #fixedLog}. */
  static final int OCTAVE = 1 << 7;

  private static final int MANTISSA = 1 << 23;
  private static final int ONE = 127 * MANTISSA;

  private Fast() {}

  /** Returns the binary logarithm, exact at powers of 2 and linear between them. */
  static float log2(float value) {
    return (float) (Float.floatToRawIntBits(value) - ONE) / MANTISSA;
  }

  /** Returns {@link #log2} in fixed point, for sums that must be exact. */
  static int fixedLog(float value) {
    return (Float.floatToRawIntBits(value) - ONE) >> 16;
  }

  /** Returns the inverse of {@link #log2}. */
  static float exp2(float exponent) {
    return Float.intBitsToFloat((int) (clamp(exponent, 120) * MANTISSA) + ONE);
  }

  /** Returns the probability that has these log-odds. */
  static float probability(float logOdds) {
    return 1 / (1 + exp2(-1.442695f * logOdds));
  }

  /** Returns a value held between {@code -limit} and {@code limit}. */
  static float clamp(float value, float limit) {
    return value > limit ? limit : value > -limit ? value : -limit;
  }

  /** Returns the largest of the values from one index to another, both included, or 0. */
  static float max(float[] values, int from, int to) {
    // The bits of floats that aren't negative are in their order, and compare without a branch.
    int max = 0;
    for (int i = from; i <= to; i++) {
      max = Math.max(max, Float.floatToRawIntBits(values[i]));
    }
    return Float.intBitsToFloat(max);
  }
}
