package org.beatj.classify.learned;

/** For each beat, the nearest beats of its shape, over which the network takes means. */
final class ClusterNeighbours {
  /** Beats of the same shape either side of a beat that count in its mean. */
  private static final int REACH = 8;

  /** The beats, shape by shape. */
  final int[] order;

  /** For each place in the order, the first place that counts in its mean. */
  final int[] from;

  /** For each place in the order, the place after the last that counts in its mean. */
  final int[] to;

  ClusterNeighbours(int[] groups) {
    int most = 0;
    for (int group : groups) {
      most = Math.max(most, group);
    }
    int[] starts = new int[most + 3];
    for (int group : groups) {
      starts[group + 2]++;
    }
    for (int i = 1; i < starts.length; i++) {
      starts[i] += starts[i - 1];
    }
    int[] next = starts.clone();
    order = new int[groups.length];
    from = new int[groups.length];
    to = new int[groups.length];
    for (int b = 0; b < groups.length; b++) {
      int slot = groups[b] + 1;
      int place = next[slot]++;
      int reach = slot == 0 ? 0 : REACH;
      order[place] = b;
      from[place] = Math.max(starts[slot], place - reach);
      to[place] = Math.min(starts[slot + 1], place + reach + 1);
    }
  }

  /** Returns each beat's mean of some values. */
  float[] means(float[] values) {
    float[] means = new float[order.length];
    double sum = 0;
    for (int i = 0, first = 0, end = 0; i != order.length; i++) {
      while (end != to[i]) {
        sum += values[order[end++]];
      }
      while (first != from[i]) {
        sum -= values[order[first++]];
      }
      means[order[i]] = (float) sum / (end - first);
    }
    return means;
  }
}
