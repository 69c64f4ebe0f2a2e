package org.beatj.nn;

/**
 * Sums over arrays of one length, in loops that the JIT vectorises. Each changes its last argument.
 * Methods that are written with these need few hot loops of their own, which a cold JVM would spend
 * longer compiling than running.
 */
public final class Vectors {
  private Vectors() {}

  /** Adds a weighted sum of some arrays. */
  public static void addWeighted(float[] weights, float[][] in, float[] sum) {
    addWeighted(new float[][] {weights}, in, new float[][] {sum});
  }

  /** Adds a weighted sum for each row of weights. Four inputs stay in the cache for all rows. */
  public static void addWeighted(float[][] weights, float[][] in, float[][] sums) {
    for (int i = 0; i < in.length; ) {
      boolean four = i + 4 <= in.length;
      for (int o = 0; o < sums.length; o++) {
        if (four) {
          addFour(weights[o], in, i, sums[o]);
        } else {
          add(weights[o][i], in[i], sums[o]);
        }
      }
      i += four ? 4 : 1;
    }
  }

  private static void addFour(float[] weights, float[][] in, int first, float[] sum) {
    float[] a = in[first];
    float[] b = in[first + 1];
    float[] c = in[first + 2];
    float[] d = in[first + 3];
    float wa = weights[first];
    float wb = weights[first + 1];
    float wc = weights[first + 2];
    float wd = weights[first + 3];
    for (int t = 0; t < sum.length; t++) {
      sum[t] += wa * a[t] + wb * b[t] + (wc * c[t] + wd * d[t]);
    }
  }

  /** Adds a multiple of an array. */
  public static void add(float weight, float[] in, float[] sum) {
    for (int t = 0; t < sum.length; t++) {
      sum[t] += weight * in[t];
    }
  }

  /** Adds a multiple of the sum of two arrays. */
  public static void addPair(float weight, float[] a, float[] b, float[] sum) {
    for (int t = 0; t < sum.length; t++) {
      sum[t] += weight * (a[t] + b[t]);
    }
  }

  /** Adds the products of two arrays. */
  public static void addProduct(float[] a, float[] b, float[] sum) {
    for (int t = 0; t < sum.length; t++) {
      sum[t] += a[t] * b[t];
    }
  }

  /** Divides an array by another. */
  public static void divide(float[] divisors, float[] values) {
    for (int t = 0; t < values.length; t++) {
      values[t] /= divisors[t];
    }
  }

  /** Sets what is negative to 0. */
  public static void rectify(float[] values) {
    for (int t = 0; t < values.length; t++) {
      values[t] = (values[t] + Math.abs(values[t])) * 0.5f;
    }
  }

  /** Returns the largest of the values from one index to another, both included, or 0. */
  public static float max(float[] values, int from, int to) {
    // The bits of floats that aren't negative are in their order, and compare without a branch.
    int max = 0;
    for (int i = from; i <= to; i++) {
      max = Math.max(max, Float.floatToRawIntBits(values[i]));
    }
    return Float.intBitsToFloat(max);
  }

  /** Returns an array of one value. */
  public static float[] filled(int size, float value) {
    float[] values = new float[size];
    if (size > 0) {
      values[0] = value;
    }
    // Copying is as fast in the interpreter as in compiled code, and Arrays.fill is not.
    for (int done = 1; done < size; done *= 2) {
      System.arraycopy(values, 0, values, done, Math.min(done, size - done));
    }
    return values;
  }
}
