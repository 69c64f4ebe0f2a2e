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

  /**
   * Goes on until the candidate has stayed the highest for the distance, or the wave ends. Noise
   * would defeat the prediction of branches, so this works with masks, on the bits of the samples:
   * those of positive floats are in the floats' order.
   */
  private void climb() {
    float[] data = wave.data();
    int from = wave.offset(next);
    int end = wave.offset(wave.end());
    int best = candidate == NONE ? end : wave.offset(candidate);
    int top = height;
    int previous = Math.max(0, Float.floatToRawIntBits(data[from - 1]));
    int at = from;
    for (; at < end && at - best <= distance; at++) {
      int bits = Math.max(0, Float.floatToRawIntBits(data[at]));
      int rising = bits & (previous - bits) >> 31;
      int higher = (top - rising) >> 31;
      best += (at - best) & higher;
      top = Math.max(top, rising);
      previous = bits;
    }
    candidate = top > 0 ? next + best - from : NONE;
    height = top;
    next += at - from;
  }
}
