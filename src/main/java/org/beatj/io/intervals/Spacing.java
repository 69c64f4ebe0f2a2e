package org.beatj.io.intervals;

import java.util.Arrays;

/** What the spacing of heartbeats can be, for numbers that come without a unit. */
final class Spacing {
  /** The median interval of any heart, in milliseconds: from a mouse's to a slow human's. */
  private static final double SHORTEST = 60;

  private static final double LONGEST = 3000;
  private static final int LEAST_VALUES = 5;

  private Spacing() {}

  /** Returns a quantile of the values that aren't NaN, or NaN. */
  static double quantile(double[] values, double share) {
    double[] sorted =
        Arrays.stream(values).filter(value -> !Double.isNaN(value)).sorted().toArray();
    return sorted.length == 0 ? Double.NaN : sorted[(int) (share * (sorted.length - 1) + 0.5)];
  }

  /** Returns the differences between values that are a number of places apart. */
  static double[] steps(double[] values, int lag) {
    double[] steps = new double[Math.max(0, values.length - lag)];
    Arrays.setAll(steps, i -> values[i + lag] - values[i]);
    return steps;
  }

  static boolean rises(double[] values) {
    return quantile(steps(values, 1), 0.02) > 0;
  }

  /** Returns the milliseconds in the unit that makes values a heart's intervals, or NaN. */
  static double unit(double[] intervals) {
    double median = quantile(intervals, 0.5);
    double unit = median * 1000 <= LONGEST ? 1000 : 1;
    return median * unit >= SHORTEST && median * unit <= LONGEST ? unit : Double.NaN;
  }

  /** Returns whether values vary as intervals do, by more than rounding and less than threefold. */
  static boolean varyAsIntervals(double[] values) {
    double median = quantile(values, 0.5);
    return values.length >= LEAST_VALUES
        && quantile(values, 0) >= 0
        && quantile(values, 0.05) > median / 3
        && quantile(values, 0.95) < median * 3
        && quantile(values, 1) - quantile(values, 0) > median / 200;
  }
}
