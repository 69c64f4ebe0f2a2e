package org.beatj.nn;

/** For each position, the nearest positions of its group, over which a network takes means. */
public final class GroupWindows {
  /** The positions, group by group. */
  private final int[] order;

  /** For each place in the order, the first place that counts in its mean. */
  private final int[] from;

  /** For each place in the order, the place after the last that counts in its mean. */
  private final int[] to;

  /**
   * Creates the windows.
   *
   * @param groups by position, its group from 0 on, or -1 if it stands alone
   * @param reach how many of its group either side of a position count in its mean
   */
  public GroupWindows(int[] groups, int reach) {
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
      int side = slot == 0 ? 0 : reach;
      order[place] = b;
      from[place] = Math.max(starts[slot], place - side);
      to[place] = Math.min(starts[slot + 1], place + side + 1);
    }
  }

  /** Returns each position's mean in some channels. */
  public float[][] means(float[][] in) {
    float[][] out = new float[in.length][order.length];
    // A running sum waits for its own last step, so a second one beside it costs next to nothing.
    for (int c = 0; c < in.length; c += 2) {
      int next = Math.min(c + 1, in.length - 1);
      means(in[c], in[next], out[c], out[next]);
    }
    return out;
  }

  private void means(float[] a, float[] b, float[] meansA, float[] meansB) {
    double sumA = 0;
    double sumB = 0;
    for (int i = 0, first = 0, end = 0; i != order.length; i++) {
      for (; end != to[i]; end++) {
        sumA += a[order[end]];
        sumB += b[order[end]];
      }
      for (; first != from[i]; first++) {
        sumA -= a[order[first]];
        sumB -= b[order[first]];
      }
      meansA[order[i]] = (float) sumA / (end - first);
      meansB[order[i]] = (float) sumB / (end - first);
    }
  }

  /** Returns each position's number of values in its mean. */
  public float[] sizes() {
    float[] sizes = new float[order.length];
    for (int i = 0; i < order.length; i++) {
      sizes[order[i]] = to[i] - from[i];
    }
    return sizes;
  }
}
