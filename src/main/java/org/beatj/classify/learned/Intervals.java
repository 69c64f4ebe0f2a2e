package org.beatj.classify.learned;

/** The logarithms of the intervals between the beats of a strip, in a human's seconds. */
final class Intervals {
  private static final float SHORTEST = 0.15f;
  private static final float LONGEST = 4;

  /** What is assumed where no interval at all is known. */
  private static final float USUAL = 0.8f;

  /** Beats that share their baselines. */
  static final int BLOCK = 16;

  /** Beats either side of a block that count for its baselines. */
  static final int REACH = 24;

  /** The interval before each beat, and one after the last. An unknown one is the local median. */
  final float[] before;

  /** The median of the whole strip. */
  final float overall;

  /** By block, the local 15th percentile. */
  final float[] low;

  /** By block, the local median. */
  final float[] median;

  /** By block, the local 85th percentile. */
  final float[] high;

  Intervals(Strip strip) {
    int size = strip.size();
    float[] seconds = new float[size];
    before = new float[size + 1];
    for (int b = 1; b < size; b++) {
      if (strip.joined[b]) {
        double interval = (strip.positions[b] - strip.positions[b - 1]) * strip.rhythmStep;
        seconds[b] = Numbers.clamp((float) interval, SHORTEST, LONGEST);
        before[b] = Numbers.log(seconds[b]);
      }
    }
    float typical = Numbers.typical(seconds, 0.5f);
    overall = Numbers.log(typical > 0 ? typical : USUAL);
    int blocks = (size + BLOCK - 1) / BLOCK;
    low = new float[blocks];
    median = new float[blocks];
    high = new float[blocks];
    float[] near = new float[BLOCK + 2 * REACH];
    for (int block = 0; block < blocks; block++) {
      int count = gather(before, strip.joined, block, near);
      low[block] = count == 0 ? overall : Numbers.quantile(near, count, 0.15f);
      median[block] = count == 0 ? overall : Numbers.quantile(near, count, 0.5f);
      high[block] = count == 0 ? overall : Numbers.quantile(near, count, 0.85f);
    }
    for (int b = 0; b <= size; b++) {
      if (b == size || !strip.joined[b]) {
        before[b] = median[Math.min(b, size - 1) / BLOCK];
      }
    }
  }

  /** Puts the wanted values around a block in order, and returns their number. */
  static int gather(float[] values, boolean[] wanted, int block, float[] sorted) {
    int count = 0;
    int end = Math.min(wanted.length, (block + 1) * BLOCK + REACH);
    for (int b = Math.max(0, block * BLOCK - REACH); b < end; b++) {
      if (wanted[b]) {
        sorted[count++] = values[b];
      }
    }
    Numbers.sort(sorted, count);
    return count;
  }

  /** Returns the interval before a beat relative to the local median. */
  float timing(int beat) {
    return before[beat] - median[beat / BLOCK];
  }
}
