package org.beatj.measure;

import java.util.Arrays;

/**
 * Sample entropy with m = 2 and r = 0.2 SDNN (Richman and Moorman, Am J Physiol 278:H2039, 2000),
 * over triples of successive NN intervals.
 *
 * <p>{@link TripleMatches} counts those of a short series. In a long one, the intervals are sorted
 * into narrow levels. A sweep over the first interval's level keeps the triples within r in a
 * two-dimensional Fenwick tree over the other two, and so counts all matches in a time proportional
 * to the number of intervals.
 */
final class SampleEntropy {
  private static final int MIN_TRIPLES = 200;
  private static final double TOLERANCE = 0.2;

  /** Beyond this many levels, neighbouring ones are joined. */
  private static final int MAX_LEVELS = 1024;

  /** The resolution at which levels are told apart: finer than any recorder's samples. */
  private static final double FINEST_MS = 1.0 / 32;

  private final int[] level;
  private final int levels;

  /** For each level, the lowest that is within r of it, and the one after the highest. */
  private final int[] lowest;

  private final int[] beyond;
  private final int[] pairTree;
  private final int[] tripleTree;

  private SampleEntropy(NnIntervals nn, double tolerance) {
    level = new int[nn.size()];
    double[] values = null;
    for (double width = FINEST_MS; values == null; width *= 2) {
      values = assignLevels(nn, width);
    }
    levels = values.length;
    lowest = new int[levels];
    beyond = new int[levels];
    for (int i = 0, low = 0, high = 0; i < levels; i++) {
      while (values[i] - values[low] > tolerance) {
        low++;
      }
      while (high < levels && values[high] - values[i] <= tolerance) {
        high++;
      }
      lowest[i] = low;
      beyond[i] = high;
    }
    pairTree = new int[levels + 1];
    tripleTree = new int[(levels + 1) * (levels + 1)];
  }

  static void fill(Sheet sheet, NnIntervals nn) {
    int[] triples = triples(nn);
    String reason = "needs " + MIN_TRIPLES + " triples of successive NN intervals";
    if (sheet.require(triples.length >= MIN_TRIPLES, reason, Measure.SAMPLE_ENTROPY)) {
      double tolerance = TOLERANCE * sheet.get(Measure.SDNN);
      double entropy =
          nn.size() <= TripleMatches.MOST
              ? TripleMatches.entropy(nn, triples, tolerance)
              : new SampleEntropy(nn, tolerance).of(triples);
      if (sheet.require(Double.isFinite(entropy), "no triples match", Measure.SAMPLE_ENTROPY)) {
        sheet.put(Measure.SAMPLE_ENTROPY, entropy);
      }
    }
  }

  /** Returns the index of the first interval of each triple. */
  private static int[] triples(NnIntervals nn) {
    int[] starts = new int[nn.size()];
    int count = 0;
    for (int i = 0; i + 2 < nn.size(); i++) {
      if (nn.follows(i + 1) && nn.follows(i + 2)) {
        starts[count++] = i;
      }
    }
    return Arrays.copyOf(starts, count);
  }

  /** Gives each interval its level and returns their values, or null if there are too many. */
  private double[] assignLevels(NnIntervals nn, double width) {
    int top = 0;
    int bottom = Integer.MAX_VALUE;
    for (int i = 0; i < level.length; i++) {
      level[i] = (int) (nn.ms(i) / width + 0.5);
      top = Math.max(top, level[i]);
      bottom = Math.min(bottom, level[i]);
    }
    long[] used = new long[(top - bottom) / 64 + 1];
    for (int bin : level) {
      used[(bin - bottom) / 64] |= 1L << (bin - bottom);
    }
    int[] before = new int[used.length + 1];
    for (int word = 0; word < used.length; word++) {
      before[word + 1] = before[word] + Long.bitCount(used[word]);
    }
    if (before[used.length] > MAX_LEVELS) {
      return null;
    }
    double[] values = new double[before[used.length]];
    for (int i = 0; i < level.length; i++) {
      int bin = level[i] - bottom;
      level[i] = before[bin / 64] + Long.bitCount(used[bin / 64] & ((1L << bin) - 1));
      values[level[i]] = nn.ms(i);
    }
    return values;
  }

  private double of(int[] triples) {
    int[] sorted = sortByFirstLevel(triples);
    long pairs = 0;
    long matches = 0;
    int oldest = 0;
    for (int start : sorted) {
      while (level[sorted[oldest]] < lowest[level[start]]) {
        add(sorted[oldest++], -1);
      }
      int second = level[start + 1];
      int third = level[start + 2];
      // The two walks end where they meet, since the rest of their sums would cancel.
      int high = beyond[second];
      int low = lowest[second];
      for (; high > low; high &= high - 1) {
        pairs += pairTree[high];
        matches += countNear(high, third);
      }
      for (; low > high; low &= low - 1) {
        pairs -= pairTree[low];
        matches -= countNear(low, third);
      }
      add(start, 1);
    }
    return Math.log((double) pairs / matches);
  }

  private int[] sortByFirstLevel(int[] triples) {
    int[] next = new int[levels + 1];
    for (int start : triples) {
      next[level[start] + 1]++;
    }
    for (int i = 1; i < next.length; i++) {
      next[i] += next[i - 1];
    }
    int[] sorted = new int[triples.length];
    for (int start : triples) {
      sorted[next[level[start]]++] = start;
    }
    return sorted;
  }

  private void add(int start, int change) {
    for (int row = level[start + 1] + 1; row <= levels; row += row & -row) {
      pairTree[row] += change;
      for (int column = level[start + 2] + 1; column <= levels; column += column & -column) {
        tripleTree[row * (levels + 1) + column] += change;
      }
    }
  }

  /** Returns how many triples of a row of the tree have a third level within r of this one. */
  private int countNear(int row, int third) {
    int offset = row * (levels + 1);
    int count = 0;
    int high = beyond[third];
    int low = lowest[third];
    for (; high > low; high &= high - 1) {
      count += tripleTree[offset + high];
    }
    for (; low > high; low &= low - 1) {
      count -= tripleTree[offset + low];
    }
    return count;
  }
}
