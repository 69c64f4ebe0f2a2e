package org.beatj.prepare;

/** Order statistics of some hundred values at most, for which insertion is the quickest sort. */
public final class OrderStatistics {
  /** Fewer values are moved one by one sooner than searched and copied. */
  private static final int FEW = 48;

  private OrderStatistics() {}

  /** Sorts the first values. */
  public static void sort(float[] values, int count) {
    for (int i = 1; i < count; i++) {
      insert(values, i, values[i]);
    }
  }

  /** Adds a value to the first ones, which are in order and stay so. */
  public static void insert(float[] sorted, int count, float value) {
    int at = count;
    if (count < FEW) {
      for (; at != 0 && sorted[at - 1] > value; at--) {
        sorted[at] = sorted[at - 1];
      }
    } else {
      at = rank(sorted, count, value);
      System.arraycopy(sorted, at, sorted, at + 1, count - at);
    }
    sorted[at] = value;
  }

  /** Returns how many of the first values, which are in order, are no larger than one. */
  static int rank(float[] sorted, int count, float value) {
    int low = 0;
    // This form of the binary search compiles to no branch that depends on the values.
    for (int left = count; left != 0; left >>= 1) {
      low += sorted[low + (left >> 1)] > value ? 0 : left + 1 >> 1;
    }
    return low;
  }

  /** Returns a quantile of the first values, which are in order. */
  public static float quantile(float[] sorted, int count, float share) {
    return sorted[(int) (share * (count - 1) + 0.5f)];
  }

  /** Returns the upper median of the first values, which it sorts. */
  public static float median(float[] values, int count) {
    sort(values, count);
    return values[count / 2];
  }
}
