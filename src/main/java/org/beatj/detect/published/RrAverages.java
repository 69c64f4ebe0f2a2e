package org.beatj.detect.published;

import java.util.Arrays;

/** The two RR averages of Pan and Tompkins: of the last intervals, and of the last usual ones. */
final class RrAverages {
  private static final int COUNT = 8;
  private static final double LOW_LIMIT = 0.92;
  private static final double HIGH_LIMIT = 1.16;

  private final double[] recent = new double[COUNT];
  private final double[] usual = new double[COUNT];
  private double usualMean = Double.POSITIVE_INFINITY;
  private int usualInRow = COUNT;
  private int unusualInRow;

  /** Adds an interval in seconds. */
  void add(double interval) {
    if (Double.isInfinite(usualMean)) {
      Arrays.fill(recent, interval);
      Arrays.fill(usual, interval);
      usualMean = interval;
    }
    push(recent, interval);
    if (interval >= LOW_LIMIT * usualMean && interval <= HIGH_LIMIT * usualMean) {
      push(usual, interval);
      usualInRow = Math.min(COUNT, usualInRow + 1);
      unusualInRow = 0;
    } else {
      usualInRow = 0;
      if (++unusualInRow == COUNT) {
        // The rate has left the limits, which would otherwise never follow it.
        System.arraycopy(recent, 0, usual, 0, COUNT);
        unusualInRow = 0;
      }
    }
    usualMean = 0;
    for (double each : usual) {
      usualMean += each / COUNT;
    }
  }

  /** Returns the mean of the usual intervals, which is infinite before the first. */
  double usual() {
    return usualMean;
  }

  /** Returns whether the last intervals were all usual. */
  boolean isRegular() {
    return usualInRow == COUNT;
  }

  private static void push(double[] intervals, double interval) {
    System.arraycopy(intervals, 1, intervals, 0, COUNT - 1);
    intervals[COUNT - 1] = interval;
  }
}
