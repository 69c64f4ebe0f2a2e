package org.beatj.classify.learned;

import java.util.Arrays;

/** Chooses the beats whose means the others are compared with. The choice holds for all leads. */
final class Examples {
  /** Normal beats around a block from which its examples are chosen. */
  private static final int NEAR = 40;

  /** The most beats in the mean of a shape. */
  private static final int MOST = 96;

  /** By block, normal beats nearby that came neither early nor after a pause. */
  final int[][] regular;

  /** By shape, beats spread over the strip. */
  final int[][] ofShape;

  /**
   * The normal beats after the longest intervals. They come from the sinus node even where most
   * beats don't.
   */
  final int[] rested;

  Examples(Normal normal, Intervals intervals) {
    regular = new int[normal.local.length][];
    for (int block = 0; block < regular.length; block++) {
      int[] members = normal.members[normal.local[block]];
      int found = Arrays.binarySearch(members, block * Intervals.BLOCK + Intervals.BLOCK / 2);
      int middle = found >= 0 ? found : -found - 1;
      int from = Math.max(0, Math.min(middle - NEAR / 2, members.length - NEAR));
      int[] near = Arrays.copyOfRange(members, from, Math.min(members.length, from + NEAR));
      regular[block] = ranked(near, intervals, 0.45f, 0.9f);
    }
    ofShape = new int[normal.members.length][];
    for (int s = 0; s < ofShape.length; s++) {
      ofShape[s] = spread(normal.members[s], MOST);
    }
    rested = ranked(spread(normal.members[normal.overall], 5 * MOST), intervals, 0.88f, 1);
  }

  private static int[] spread(int[] beats, int most) {
    int[] some = new int[Math.min(most, beats.length)];
    for (int i = 0; i < some.length; i++) {
      some[i] = beats[(int) ((long) i * beats.length / some.length)];
    }
    return some;
  }

  /** Returns the beats between two quantiles of timing: at least one. */
  private static int[] ranked(int[] beats, Intervals intervals, float from, float to) {
    float[] timings = new float[beats.length];
    for (int i = 0; i < beats.length; i++) {
      timings[i] = intervals.timing(beats[i]);
    }
    Numbers.sort(timings, timings.length);
    float earliest = Numbers.quantile(timings, timings.length, from);
    float latest = Numbers.quantile(timings, timings.length, to);
    int[] chosen = new int[beats.length];
    int count = 0;
    for (int beat : beats) {
      float timing = intervals.timing(beat);
      if (timing >= earliest && timing <= latest) {
        chosen[count++] = beat;
      }
    }
    return Arrays.copyOf(chosen, count);
  }
}
