package org.beatj.prepare;

/** Order statistics of some hundred values at most, for which insertion is the quickest sort. */
public final class Order {
  private Order() {}

  /** Sorts the first values. */
  public static void sort(float[] values, int count) {
    for (int i = 1; i < count; i++) {
      insert(values, i, values[i]);
    }
  }

  /** Adds a value to the first ones, which are in order and stay so. */
  public static void insert(float[] sorted, int count, float value) {
    int i = count;
    for (; i != 0 && sorted[i - 1] > value; i--) {
      sorted[i] = sorted[i - 1];
    }
    sorted[i] = value;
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
