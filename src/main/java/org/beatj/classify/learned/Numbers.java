package org.beatj.classify.learned;

import java.util.Arrays;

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

  static float logRatio(float a, float b) {
    return log((a + TINY) / (b + TINY));
  }

  /** Returns a signed logarithm that is linear for values well below a knee. */
  static float compress(float value, float knee) {
    return Math.copySign(log(1 + Math.abs(value) / knee), value);
  }

  static float root(float value) {
    return (float) Math.sqrt(value);
  }

  static float clamp(float value, float low, float high) {
    return value < low ? low : value > high ? high : value;
  }

  /** Returns the correlation that a dot product and two energies make. */
  static float correlation(float dot, float energy, float otherEnergy) {
    return dot / (root(energy * otherEnergy) + TINY);
  }

  /** Returns the logarithm of what a correlation lacks to 1, which spreads the close matches. */
  static float unlikeness(float dot, float energy, float otherEnergy) {
    return log(1.004f - correlation(dot, energy, otherEnergy));
  }

  /** Returns the dot product of two stretches, whose size is a multiple of 4. */
  static float dot(float[] a, int from, float[] b, int otherFrom, int size) {
    float even = 0;
    float odd = 0;
    for (int i = 0; i < size; i += 4) {
      int j = from + i;
      int k = otherFrom + i;
      even += a[j] * b[k] + a[j + 1] * b[k + 1];
      odd += a[j + 2] * b[k + 2] + a[j + 3] * b[k + 3];
    }
    return even + odd;
  }

  /** Returns a quantile of the first values, which are in order. */
  static float quantile(float[] sorted, int size, float share) {
    return sorted[(int) (share * (size - 1) + 0.5f)];
  }

  /** Returns a quantile of up to about 200 evenly spaced values of those above 0, or else 0. */
  static float typical(float[] values, float share) {
    float[] some = new float[Math.min(values.length, 200)];
    int size = 0;
    for (int i = 0; i < some.length; i++) {
      float value = values[(int) ((long) i * values.length / some.length)];
      if (value > 0) {
        some[size++] = value;
      }
    }
    sort(some, size);
    return size == 0 ? 0 : quantile(some, size, share);
  }

  /** Sorts the first values. */
  static void sort(float[] values, int size) {
    Arrays.sort(values, 0, size);
  }
}
