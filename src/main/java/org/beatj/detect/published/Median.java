package org.beatj.detect.published;

import org.beatj.dsp.Wave;

/** Takes a median by a fixed network of comparisons, which has no branch for noise to defeat. */
final class Median {
  private Median() {}

  /** Returns the median of the samples at seven offsets from a centre. */
  static float ofSeven(Wave wave, long centre, int[] offsets) {
    int a = key(wave, centre + offsets[0]);
    int b = key(wave, centre + offsets[1]);
    int c = key(wave, centre + offsets[2]);
    int d = key(wave, centre + offsets[3]);
    int low = Math.min(Math.max(a, b), Math.max(c, d));
    int high = Math.max(Math.min(a, b), Math.min(c, d));
    int least = Math.min(Math.min(a, b), Math.min(c, d));
    int largest = Math.max(Math.max(a, b), Math.max(c, d));
    int second = Math.min(low, high);
    int third = Math.max(low, high);
    int e = key(wave, centre + offsets[4]);
    int f = key(wave, centre + offsets[5]);
    int g = key(wave, centre + offsets[6]);
    int small = Math.min(Math.min(e, f), g);
    int middle = Math.max(Math.min(e, f), Math.min(Math.max(e, f), g));
    int large = Math.max(Math.max(e, f), g);
    // The fourth of two sorted lists is the least of the tops of their splits.
    int median =
        Math.min(
            Math.min(largest, Math.max(third, small)),
            Math.min(Math.max(second, middle), Math.max(least, large)));
    return Float.intBitsToFloat(ordered(median));
  }

  private static int key(Wave wave, long index) {
    return ordered(Float.floatToRawIntBits(wave.get(index)));
  }

  /** Turns the bits of floats into integers of the same order, and back. */
  private static int ordered(int bits) {
    return bits ^ bits >> 31 >>> 1;
  }
}
