package org.beatj.classify.learned;

import org.beatj.prepare.Order;

/** Quick arithmetic that gives the same bits on every machine, unlike {@link Math#log}. */
final class Numbers {
  /** Keeps a ratio of energies finite. Signals are scaled so that a QRS complex is about 1. */
  static final float TINY = 1e-6f;

  private static final float LN_2 = 0.6931472f;

  private Numbers() {}

  /** Returns the natural logarithm of a positive number, within 0.001. */
  static float log(float value) {
    int bits = Float.floatToRawIntBits(value);
    float m = (bits & 0x7fffff) * 0x1p-23f;
    return ((bits >> 23) - 127) * LN_2 + m * (0.98662f + m * (-0.40759f + m * 0.114117f));
  }

  /** Returns e to a power of at most 2, within 0.1% from -2 on and within 0.001 below. */
  static float exp(float power) {
    float small = (power < -20 ? -20 : power) / 32;
    float result = 1 + small * (1 + small * (0.5f + small / 6));
    for (int i = 0; i < 5; i++) {
      result *= result;
    }
    return result;
  }

  static float root(float value) {
    return (float) Math.sqrt(value);
  }

  static float clamp(float value, float low, float high) {
    return value < low ? low : value > high ? high : value;
  }

  /** Returns a quantile of up to about 200 evenly spaced values of those above 0, or else 0. */
  static float typical(float[] values, float share) {
    float[] some = new float[Math.min(values.length, 200)];
    int size = 0;
    for (int i = 0; i < some.length; i++) {
      float value = values[(int) ((long) i * values.length / some.length)];
      if (value > 0) {
        Order.insert(some, size++, value);
      }
    }
    return size == 0 ? 0 : Order.quantile(some, size, share);
  }
}
