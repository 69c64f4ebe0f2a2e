package org.beatj.classify.learned;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.beatj.prepare.OrderStatistics;

/**
 * Chooses the sets of beats whose means the beats are compared with. The choice holds for all
 * leads. Every array but the first holds indices of sets.
 */
final class TemplateSets {
  /** Normal beats around a block from which its template's beats are chosen. */
  private static final int NEAR = 40;

  /** The most beats in the mean of a shape. */
  private static final int MOST = 96;

  /** The beats of each set. */
  final int[][] members;

  /** By beat, normal beats nearby that came neither early nor after a pause. */
  final int[] regular;

  /** By beat, beats of its shape from all over the segment. A stray has a set of its own. */
  final int[] shape;

  /** By beat, and then by set, the set of the segment's normal shape. */
  final int[] overall;

  final int[] overallBySet;

  /**
   * By beat, and then by set, the normal beats after the longest intervals. They come from the
   * sinus node even where most beats don't.
   */
  final int[] rested;

  final int[] restedBySet;

  /** By beat, the normal-shaped beats that are most premature. They show an ectopic P wave. */
  final int[] early;

  TemplateSets(
      QrsClustering clustering,
      NormalClusters normal,
      LogIntervals intervals,
      BeatIndices indices) {
    List<int[]> all = new ArrayList<>();
    for (int block = 0; block < normal.local.length; block++) {
      all.add(regular(normal.members[normal.local[block]], block, intervals));
    }
    regular = indices.blocks;
    shape = new int[regular.length];
    int firstShape = all.size();
    for (int[] cluster : normal.members) {
      all.add(spread(cluster, MOST));
    }
    for (int b = 0; b < shape.length; b++) {
      shape[b] = firstShape + clustering.clusterOf[b];
      if (clustering.stray[b]) {
        shape[b] = all.size();
        all.add(new int[] {b});
      }
    }
    int[] usual = normal.members[normal.overall];
    early = filled(shape.length, all.size());
    all.add(ranked(spread(usual, 2 * MOST), intervals.after.minus(intervals.before), 0.92f, 1));
    all.add(ranked(spread(usual, 5 * MOST), intervals.before, 0.88f, 1));
    members = all.toArray(new int[0][]);
    overall = filled(shape.length, firstShape + normal.overall);
    overallBySet = filled(members.length, firstShape + normal.overall);
    rested = filled(shape.length, members.length - 1);
    restedBySet = filled(members.length, members.length - 1);
  }

  private static int[] filled(int size, int value) {
    int[] values = new int[size];
    Arrays.fill(values, value);
    return values;
  }

  private static int[] regular(int[] members, int block, LogIntervals intervals) {
    int found = Arrays.binarySearch(members, block * LogIntervals.BLOCK + LogIntervals.BLOCK / 2);
    int middle = found >= 0 ? found : -found - 1;
    int from = Math.max(0, Math.min(middle - NEAR / 2, members.length - NEAR));
    int[] near = Arrays.copyOfRange(members, from, Math.min(members.length, from + NEAR));
    return ranked(near, intervals.before, 0.45f, 0.9f);
  }

  private static int[] spread(int[] beats, int most) {
    int[] some = new int[Math.min(most, beats.length)];
    for (int i = 0; i < some.length; i++) {
      some[i] = beats[(int) ((long) i * beats.length / some.length)];
    }
    return some;
  }

  /** Returns the beats between two quantiles of some values: at least one. */
  private static int[] ranked(int[] beats, Column values, float from, float to) {
    float[] sorted = values.pick(beats).values;
    OrderStatistics.sort(sorted, sorted.length);
    float lowest = OrderStatistics.quantile(sorted, sorted.length, from);
    float highest = OrderStatistics.quantile(sorted, sorted.length, to);
    int[] chosen = new int[beats.length];
    int count = 0;
    for (int beat : beats) {
      if (values.values[beat] >= lowest && values.values[beat] <= highest) {
        chosen[count++] = beat;
      }
    }
    return Arrays.copyOf(chosen, count);
  }
}
