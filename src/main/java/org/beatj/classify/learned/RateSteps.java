package org.beatj.classify.learned;

import java.util.Arrays;
import org.beatj.prepare.OrderStatistics;

/**
 * Cuts the rhythm where its pace jumps and stays changed. Single early beats and pauses don't cut
 * it. All intervals are logarithms, and all arrays are by beat.
 */
final class RateSteps {
  /** The change of pace, within a few beats, that starts a new episode. */
  private static final float JUMP = 0.2f;

  /** Beats either side of a jump whose intervals show its size. */
  private static final int EDGE = 7;

  /** The median of the five intervals around a beat. */
  final Column levels;

  /** How much longer the intervals were before the beat's episode than at its start. */
  final float[] entries;

  /** How much longer the intervals are after the beat's episode than at its end. */
  final float[] exits;

  /** The interval at the start of the beat's episode, from which the pace may have glided. */
  final float[] starts;

  /** The number of beats in the beat's episode. */
  final float[] lengths;

  /** The mean change from one interval to the next in the beat's episode. */
  final float[] unrest;

  private final float[] rr;

  RateSteps(Column intervals) {
    rr = intervals.values;
    levels = medianOfFive(intervals);
    entries = new float[rr.length];
    exits = new float[rr.length];
    starts = new float[rr.length];
    lengths = new float[rr.length];
    unrest = new float[rr.length];
    Column step = levels.minus(levels.shifted(-1)).abs().times(2);
    float[] jumps = levels.shifted(1).minus(levels.shifted(-2)).abs().min(step).values;
    float[] changes = intervals.minus(intervals.shifted(-1)).abs().clamp(0, JUMP).values;
    int start = 0;
    float changed = 0;
    for (int b = 1; b < rr.length; b++) {
      if (jumps[b] > JUMP && b - start > 2) {
        describe(start, b, changed);
        start = b;
        changed = 0;
      } else {
        changed += changes[b];
      }
    }
    describe(start, rr.length, changed);
  }

  private static Column medianOfFive(Column middle) {
    Column a = middle.shifted(-2);
    Column b = middle.shifted(-1);
    Column c = middle.shifted(1);
    Column d = middle.shifted(2);
    // The lowest and the highest of four values can't be the median of five.
    Column one = a.min(b).max(c.min(d));
    Column other = a.max(b).min(c.max(d));
    return one.min(other).max(one.max(other).min(middle));
  }

  private void describe(int from, int to, float changed) {
    float start = median(from, Math.min(to, from + EDGE));
    Arrays.fill(starts, from, to, start);
    if (from > 0) {
      Arrays.fill(entries, from, to, median(from - EDGE, from) - start);
    }
    if (to < rr.length) {
      Arrays.fill(exits, from, to, median(to, to + EDGE) - median(Math.max(from, to - EDGE), to));
    }
    Arrays.fill(lengths, from, to, to - from);
    Arrays.fill(unrest, from, to, changed / Math.max(1, to - from - 1));
  }

  private float median(int from, int to) {
    float[] some = Arrays.copyOfRange(rr, Math.max(0, from), Math.min(rr.length, to));
    return OrderStatistics.median(some, some.length);
  }
}
