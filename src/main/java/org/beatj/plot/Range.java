package org.beatj.plot;

/** The lowest and the highest of the finite values seen. Without any, both are 0. */
public final class Range {
  private boolean empty = true;
  private double min;
  private double max;

  public Range add(double value) {
    if (Double.isFinite(value)) {
      min = empty ? value : Math.min(min, value);
      max = empty ? value : Math.max(max, value);
      empty = false;
    }
    return this;
  }

  public Range add(float[] values) {
    for (float value : values) {
      add(value);
    }
    return this;
  }

  public boolean isEmpty() {
    return empty;
  }

  public double min() {
    return min;
  }

  public double max() {
    return max;
  }

  public double width() {
    return max - min;
  }

  /** Returns a scale that has room on both sides, also around a single value. */
  public AxisScale padded(double from, double to) {
    double room = 0.05 * Math.max(width(), 0.1 * Math.abs(max));
    return new AxisScale(min < 0 ? min - room : Math.max(0, min - room), max + room, from, to);
  }
}
