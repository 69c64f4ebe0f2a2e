package org.beatj.dsp;

import java.util.function.LongConsumer;

/** Finds the peaks of a positive wave that nothing higher follows within a given distance. */
public final class PeakPicker {
  private static final long NONE = Long.MAX_VALUE / 2;

  private final Wave wave;
  private final int distance;
  private long next;
  private long candidate = NONE;
  private float height;

  /** Creates a picker whose peaks lie more than a number of samples apart. */
  public PeakPicker(Wave wave, int distance) {
    this.wave = wave;
    this.distance = distance;
  }

  /** Reports the peaks that have become certain since the last call. */
  public void scan(LongConsumer peaks) {
    while (next < wave.end()) {
      climb(Math.min(wave.end(), candidate + distance + 1));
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

  /** Goes on to a limit, but no farther than the distance, within which no peak can be missed. */
  private void climb(long limit) {
    float[] data = wave.data();
    int from = wave.offset(next);
    int count = (int) Math.min(limit - next, distance + 1L);
    int best = -1;
    float top = height;
    for (int i = from; i < from + count; i++) {
      if (data[i] > top && data[i] > data[i - 1]) {
        top = data[i];
        best = i;
      }
    }
    if (best >= 0) {
      candidate = next + best - from;
      height = top;
    }
    next += count;
  }
}
