package org.beatj.measure;

import java.util.Arrays;

/**
 * Counts the matches of sample entropy exactly, with a row of bits for each interval that tells
 * which others are near it. That takes the square of their number, so it is for short series.
 */
final class TripleMatches {
  /** The most intervals. Their indices fit the bits that sorting leaves them. */
  static final int MOST = 1 << 12;

  /** Intervals are compared in units of a picosecond. */
  private static final double UNITS_PER_MS = 1e9;

  private TripleMatches() {}

  /** Returns the entropy of the triples that start at some intervals, for a tolerance in ms. */
  static double entropy(NnIntervals nn, int[] triples, double tolerance) {
    // A spare word lets every row be shifted.
    int words = nn.size() / Long.SIZE + 2;
    long[] near = near(nn, words, (long) (tolerance * UNITS_PER_MS));
    long[] earlier = new long[words];
    long pairs = 0;
    long matches = 0;
    for (int start : triples) {
      int first = start * words;
      int second = first + words;
      int third = second + words;
      for (int w = 0; w <= start / Long.SIZE; w++) {
        long pair =
            earlier[w] & near[first + w] & (near[second + w] >>> 1 | near[second + w + 1] << 63);
        pairs += Long.bitCount(pair);
        matches += Long.bitCount(pair & (near[third + w] >>> 2 | near[third + w + 1] << 62));
      }
      earlier[start / Long.SIZE] |= 1L << start;
    }
    return Math.log((double) pairs / matches);
  }

  private static long[] near(NnIntervals nn, int words, long tolerance) {
    long[] sorted = new long[nn.size()];
    Arrays.setAll(sorted, i -> Math.round(nn.ms(i) * UNITS_PER_MS) * MOST + i);
    Arrays.sort(sorted);
    long[] near = new long[sorted.length * words];
    long[] row = new long[words];
    for (int i = 0, low = 0, high = 0; i < sorted.length; i++) {
      for (; high < sorted.length && value(sorted[high]) - value(sorted[i]) <= tolerance; high++) {
        flip(row, index(sorted[high]));
      }
      for (; value(sorted[i]) - value(sorted[low]) > tolerance; low++) {
        flip(row, index(sorted[low]));
      }
      System.arraycopy(row, 0, near, index(sorted[i]) * words, words);
    }
    return near;
  }

  private static long value(long entry) {
    return Math.floorDiv(entry, (long) MOST);
  }

  private static int index(long entry) {
    return (int) entry & MOST - 1;
  }

  private static void flip(long[] row, int index) {
    row[index / Long.SIZE] ^= 1L << index;
  }
}
