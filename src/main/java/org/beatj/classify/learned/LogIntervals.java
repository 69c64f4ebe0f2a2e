package org.beatj.classify.learned;

import java.util.Arrays;
import org.beatj.nn.FastMath;
import org.beatj.prepare.SortedWindow;

/** The logarithms of the intervals between some beats, in a human's seconds. */
final class LogIntervals {
  private static final float SHORTEST = 0.15f;
  private static final float LONGEST = 4;

  /** What is assumed where no interval at all is known. */
  private static final float USUAL = 0.8f;

  /** Beats that share their baselines. */
  static final int BLOCK = 16;

  /** Beats either side of a block that count for its baselines. */
  private static final int REACH = 24;

  /** The most beats that count for a block's baselines. */
  static final int AROUND = BLOCK + 2 * REACH;

  /** The interval before each beat. An unknown one is the local median. */
  final Column before;

  /** The interval after each beat. */
  final Column after;

  /** The logarithm of the mean of the intervals before and after each beat. */
  final Column span;

  /** The median of them all. */
  final float overall;

  /** By beat, the local 15th percentile. */
  final Column low;

  /** By beat, the local median. */
  final Column median;

  /** By beat, the local 85th percentile. */
  final Column high;

  /** The interval of the slower parts, likely that of the sinus node at rest. */
  final float rest;

  /** Whether the interval before a beat is known. */
  final boolean[] joined;

  /** Takes the beats of a segment from one that follows no other up to, but without, another. */
  LogIntervals(EcgSegment segment, int from, int to) {
    int size = to - from;
    joined = Arrays.copyOfRange(segment.joined, from, to);
    Column known = Column.of(joined);
    Column seconds = new Column(steps(segment, from, to)).clamp(SHORTEST, LONGEST).times(known);
    float typical = seconds.typical(0.5f);
    typical = typical > 0 ? typical : USUAL;
    Column[] baselines = quantiles(seconds, joined, typical, 1, 0.15f, 0.5f, 0.85f);
    seconds = baselines[1].unless(known, seconds);
    float[] next = seconds.shifted(1).values;
    next[size - 1] = baselines[1].values[size - 1];
    overall = FastMath.log(typical);
    before = seconds.log();
    after = new Column(next).log();
    span = seconds.plus(new Column(next)).times(0.5f).log();
    low = baselines[0].log();
    median = baselines[1].log();
    high = baselines[2].log();
    rest = FastMath.log(baselines[1].typical(0.88f));
  }

  private static float[] steps(EcgSegment segment, int from, int to) {
    double[] positions = Arrays.copyOfRange(segment.positions, from, to);
    float[] seconds = new float[positions.length];
    for (int b = 1; b < seconds.length; b++) {
      seconds[b] = (float) ((positions[b] - positions[b - 1]) * segment.rhythmStep);
    }
    return seconds;
  }

  /**
   * Returns by beat some quantiles of the wanted values around its block, and then their number.
   *
   * @param fallback stands for the quantiles of fewer values than {@code fewest}
   */
  static Column[] quantiles(
      Column values, boolean[] wanted, float fallback, int fewest, float... shares) {
    int size = wanted.length;
    float[][] found = new float[shares.length + 1][size];
    SortedWindow window = new SortedWindow(only(wanted, values.values), AROUND);
    for (int first = 0; first < size; first += BLOCK) {
      int end = Math.min(size, first + BLOCK);
      window.moveTo(first - REACH, first + BLOCK + REACH);
      int count = window.size();
      for (int i = 0; i < shares.length; i++) {
        float value = count < fewest ? fallback : window.quantile(shares[i], fallback);
        Arrays.fill(found[i], first, end, value);
      }
      Arrays.fill(found[shares.length], first, end, count);
    }
    Column[] columns = new Column[found.length];
    for (int i = 0; i < columns.length; i++) {
      columns[i] = new Column(found[i]);
    }
    return columns;
  }

  private static float[] only(boolean[] wanted, float[] values) {
    float[] kept = new float[wanted.length];
    for (int b = 0; b < kept.length; b++) {
      kept[b] = wanted[b] ? values[b] : Float.NaN;
    }
    return kept;
  }
}
