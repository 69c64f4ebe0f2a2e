package org.beatj.prepare;

/** Finds and bridges runs of missing samples. */
public final class Gaps {
  private Gaps() {}

  /** Returns the first missing sample from an index on, or the length if there is none. */
  public static int next(float[] samples, int from) {
    int i = from;
    while (i < samples.length && !Float.isNaN(samples[i])) {
      i++;
    }
    return i;
  }

  /** Replaces the gap that starts at an index by a straight line, and returns its end. */
  public static int bridge(float[] samples, int start) {
    int end = start;
    while (end < samples.length && Float.isNaN(samples[end])) {
      end++;
    }
    float after = end < samples.length ? samples[end] : start > 0 ? samples[start - 1] : 0;
    float before = start > 0 ? samples[start - 1] : after;
    for (int i = start; i < end; i++) {
      samples[i] = before + (after - before) * (i - start + 1) / (end - start + 1);
    }
    return end;
  }

  /** Bridges every gap. */
  public static void bridgeAll(float[] samples) {
    int i = next(samples, 0);
    while (i < samples.length) {
      i = next(samples, bridge(samples, i));
    }
  }
}
