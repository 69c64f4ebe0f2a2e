package org.beatj.analysis.stages;

import java.util.Arrays;

/** Values at moments of a recording. */
public final class Curve {
  private double[] times = new double[16];
  private double[] values = new double[16];
  private int size;

  Curve() {}

  void add(double seconds, double value) {
    if (size == times.length) {
      times = Arrays.copyOf(times, 2 * size);
      values = Arrays.copyOf(values, 2 * size);
    }
    times[size] = seconds;
    values[size++] = value;
  }

  /** Returns the moments, in seconds. */
  public double[] times() {
    return Arrays.copyOf(times, size);
  }

  /** Returns the values. */
  public double[] values() {
    return Arrays.copyOf(values, size);
  }
}
