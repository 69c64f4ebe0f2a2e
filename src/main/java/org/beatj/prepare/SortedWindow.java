package org.beatj.prepare;

/** The values of a window that slides on over an array, in order. NaN is left out. */
public final class SortedWindow {
  private final float[] values;
  private final float[] sorted;
  private int from;
  private int to;
  private int size;

  /** Creates an empty window, which will span no more than a number of values. */
  public SortedWindow(float[] values, int widest) {
    this.values = values;
    sorted = new float[widest];
  }

  /** Moves on to the values from one index up to another, as far as the array has them. */
  public void moveTo(int start, int end) {
    for (; from < start && from < to; from++) {
      remove(values[from]);
    }
    from = Math.max(from, start);
    for (to = Math.max(to, from); to < end && to < values.length; to++) {
      add(values[to]);
    }
  }

  private void add(float value) {
    if (!Float.isNaN(value)) {
      OrderStatistics.insert(sorted, size++, value);
    }
  }

  private void remove(float value) {
    if (!Float.isNaN(value)) {
      int after = OrderStatistics.rank(sorted, size, value);
      System.arraycopy(sorted, after, sorted, after - 1, size-- - after);
    }
  }

  /** Returns the number of values. */
  public int size() {
    return size;
  }

  /** Returns a quantile, of which 0.5 is the upper median, or a fallback if there is no value. */
  public float quantile(float share, float fallback) {
    return size == 0 ? fallback : OrderStatistics.quantile(sorted, size, share);
  }
}
