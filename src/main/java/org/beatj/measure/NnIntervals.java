package org.beatj.measure;

import java.util.Arrays;
import org.beatj.beat.BeatClass;
import org.beatj.beat.Beats;
import org.beatj.beat.Species;

/**
 * The normal-to-normal intervals of a recording: those between two N beats in a row, with nothing
 * unreadable between them, outside atrial fibrillation, and of a length that the species' heart can
 * have.
 */
public final class NnIntervals {
  private final double[] times;
  private final double[] ms;
  private final boolean[] follows;

  private NnIntervals(double[] times, double[] ms, boolean[] follows) {
    this.times = times;
    this.ms = ms;
    this.follows = follows;
  }

  /** Returns the intervals of a whole recording. */
  public static NnIntervals of(Beats beats, Species species) {
    return of(beats, MeasureSettings.of(species));
  }

  /** Returns the intervals of a whole recording, with settings. */
  public static NnIntervals of(Beats beats, MeasureSettings settings) {
    return of(new RrSeries(beats), settings.limits(), 0, beats.size());
  }

  /** Returns the intervals that end on the beats from {@code first} to before {@code end}. */
  static NnIntervals of(RrSeries rhythm, Limits limits, int first, int end) {
    double[] times = new double[end - first];
    double[] ms = new double[end - first];
    boolean[] follows = new boolean[end - first];
    double shortest = limits.nnMs().from();
    double longest = limits.nnMs().to();
    int size = 0;
    boolean unbroken = false;
    for (int i = Math.max(1, first); i < end; i++) {
      double rr = rhythm.rrMs[i];
      boolean normal =
          rhythm.labels[i] == BeatClass.N
              && rhythm.labels[i - 1] == BeatClass.N
              && rr >= shortest
              && rr <= longest
              && !rhythm.fibrillates(i);
      if (normal) {
        times[size] = rhythm.times[i];
        ms[size] = rr;
        follows[size++] = unbroken;
      }
      unbroken = normal;
    }
    return new NnIntervals(
        Arrays.copyOf(times, size), Arrays.copyOf(ms, size), Arrays.copyOf(follows, size));
  }

  /** Returns the number of intervals. */
  public int size() {
    return ms.length;
  }

  /** Returns the time in seconds of the beat that ends an interval. */
  public double time(int index) {
    return times[index];
  }

  /** Returns the length of an interval in milliseconds. */
  public double ms(int index) {
    return ms[index];
  }

  /** Returns whether an interval starts on the beat that ends the one before. */
  public boolean follows(int index) {
    return follows[index];
  }

  /** Returns the index of the first interval that ends at or after a time. */
  int indexFrom(double time) {
    int found = Arrays.binarySearch(times, time);
    return found >= 0 ? found : -found - 1;
  }

  /** Returns the index after the last of the intervals that follow one without a break. */
  int endOfRun(int first) {
    int end = first + 1;
    while (end < ms.length && follows[end]) {
      end++;
    }
    return end;
  }

  /** Returns the moments of the intervals from {@code first} to before {@code end}. */
  Moments moments(int first, int end) {
    Moments moments = new Moments();
    for (int i = first; i < end; i++) {
      moments.add(ms[i]);
    }
    return moments;
  }
}
