package org.beatj.classify.published;

/** Tells how early each beat comes, from the beats before it. */
final class Prematurity {
  private static final int MEMORY = 8;

  /** A longer interval is a pause or a gap, and counts as this multiple of the mean. */
  private static final double LONGEST = 2;

  private double lastTime = Double.NaN;
  private double mean;
  private int count;

  /** Takes the time of the next beat, and returns its interval as a share of the recent mean. */
  double next(double time) {
    double interval = time - lastTime;
    lastTime = time;
    if (Double.isNaN(interval)) {
      return 1;
    }
    double counted = count == 0 ? interval : Math.min(interval, LONGEST * mean);
    double share = count == 0 ? 1 : counted / mean;
    count = Math.min(count + 1, MEMORY);
    mean += (counted - mean) / count;
    return share;
  }
}
