package org.beatj.dsp;

import java.util.function.LongConsumer;

/** Finds the peaks of a positive wave that nothing higher follows within a given distance. */
public final class PeakPicker {
  private static final long NONE = Long.MAX_VALUE / 2;

  private final Wave wave;
  private final int distance;
  private long next;
  private long candidate = NONE;
  private int height;

  /** Creates a picker whose peaks lie more than a number of samples apart. */
  public PeakPicker(Wave wave, int distance) {
    this.wave = wave;
    this.distance = distance;
  }

  /** Reports the peaks that have become certain since the last call. */
  public void scan(LongConsumer peaks) {
    while (next < wave.end()) {
      climb();
      if (next > candidate + distance) {
        peaks.accept(candidate);
        candidate = NONE;
        height = 0;
      }
    }
  }

  /** Returns the sample before which every peak has been reported. */
  public long settled() {
    return Math.min(candidate, next);
  }

  /** Looks for a higher candidate, as far as the present one must stay the highest. */
  private void climb() {
    float[] data = wave.data();
    int from = wave.offset(next);
    int stop = wave.offset(Math.min(wave.end(), Math.min(candidate, next) + distance + 1));
    int at = from;
    // After a falling flank, the first of the highest samples is one to which the wave rises.
    while (at < stop && data[at] <= data[at - 1]) {
      at++;
    }
    int highest = highestBits(data, at, stop);
    if (highest > height) {
      while (Float.floatToRawIntBits(data[at]) != highest) {
        at++;
      }
      height = highest;
      candidate = next + at - from;
    }
    next += stop - from;
  }

  /** The bits of positive floats are in the floats' order, and their maximum needs no branch. */
  private static int highestBits(float[] data, int from, int to) {
    int highest = 0;
    for (int at = from + 1; at < to; at += 2) {
      int pair = Math.max(Float.floatToRawIntBits(data[at - 1]), Float.floatToRawIntBits(data[at]));
      highest = Math.max(highest, pair);
    }
    return from < to ? Math.max(highest, Float.floatToRawIntBits(data[to - 1])) : 0;
  }
}
