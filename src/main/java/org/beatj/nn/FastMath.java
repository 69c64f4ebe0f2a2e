package org.beatj.nn;

/** Quick functions that give the same bits on every machine, unlike {@link Math#log}. */
public final class FastMath {
  private static final int MANTISSA = 1 << 23;
  private static final int ONE = 127 * MANTISSA;
  private static final float LN_2 = 0.6931472f;

  private FastMath() {}

  /** Returns the natural logarithm of a positive number, within 0.001. */
  public static float log(float value) {
    int bits = Float.floatToRawIntBits(value);
    float m = (bits & 0x7fffff) * 0x1p-23f;
    return ((bits >> 23) - 127) * LN_2 + m * (0.98662f + m * (-0.40759f + m * 0.114117f));
  }

  /** Returns e to a power of at most 2, within 0.1% from -2 on and within 0.001 below. */
  public static float exp(float power) {
    float small = (power < -20 ? -20 : power) / 32;
    float result = 1 + small * (1 + small * (0.5f + small / 6));
    for (int i = 0; i < 5; i++) {
      result *= result;
    }
    return result;
  }

  /** Returns the binary logarithm, exact at powers of 2 and linear between them. */
  public static float log2(float value) {
    return (float) (Float.floatToRawIntBits(value) - ONE) / MANTISSA;
  }

  /** Returns the inverse of {@link #log2}. */
  public static float exp2(float exponent) {
    return Float.intBitsToFloat((int) (clamp(exponent, 120) * MANTISSA) + ONE);
  }

  /** Returns the probability that has these log-odds, within 0.015. */
  public static float logistic(float logOdds) {
    return 1 / (1 + exp2(-1.442695f * logOdds));
  }

  /** Returns the square root. */
  public static float sqrt(float value) {
    return (float) Math.sqrt(value);
  }

  /** Returns a value held between {@code -limit} and {@code limit}. */
  public static float clamp(float value, float limit) {
    return value > limit ? limit : value > -limit ? value : -limit;
  }

  /** Returns a value held between two others. */
  public static float clamp(float value, float low, float high) {
    return value < low ? low : value > high ? high : value;
  }
}
