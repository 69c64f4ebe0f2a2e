package org.beatj.review;

import java.util.Arrays;
import org.beatj.beat.Beat;
import org.beatj.beat.BeatClass;
import org.beatj.beat.Beats;

/** A whole recording's heart rate and beat counts, in columns of equal time. */
public final class Trend {
  private final long length;
  private final double[] lowest;
  private final double[] highest;
  private final double[] sumMs;
  private final int[] intervals;
  private final int[][] counts;

  /** Sums up beats. A column that an RR interval covers takes its rate, with or without a beat. */
  public Trend(Beats beats, int columns) {
    length = beats.length();
    lowest = new double[columns];
    highest = new double[columns];
    sumMs = new double[columns];
    intervals = new int[columns];
    counts = new int[BeatClass.values().length][columns];
    Arrays.fill(lowest, Double.POSITIVE_INFINITY);
    int previous = 0;
    for (int i = 0; i < beats.size(); i++) {
      Beat beat = beats.get(i);
      int column = column(beat.sample());
      counts[beat.label().ordinal()][column]++;
      double rr = beats.rrMs(i);
      for (int c = Math.min(previous + 1, column); c <= column && rr > 0; c++) {
        lowest[c] = Math.min(lowest[c], 60_000 / rr);
        highest[c] = Math.max(highest[c], 60_000 / rr);
        sumMs[c] += rr;
        intervals[c]++;
      }
      previous = column;
    }
  }

  /** Returns the number of columns. */
  public int columns() {
    return intervals.length;
  }

  /** Returns the column of a sample. */
  public int column(long sample) {
    return (int) (sample * columns() / length);
  }

  /** Returns the mean rate in beats a minute, or NaN if the column has no interval. */
  public double meanBpm(int column) {
    return 60_000.0 * intervals[column] / sumMs[column];
  }

  /** Returns the rate of the longest interval, or NaN. */
  public double lowestBpm(int column) {
    return intervals[column] == 0 ? Double.NaN : lowest[column];
  }

  /** Returns the rate of the shortest interval, or NaN. */
  public double highestBpm(int column) {
    return intervals[column] == 0 ? Double.NaN : highest[column];
  }

  /** Returns the number of beats with a label. */
  public int count(BeatClass label, int column) {
    return counts[label.ordinal()][column];
  }
}
