package org.beatj.measure;

import java.util.Arrays;
import java.util.BitSet;
import org.beatj.beat.Beats;
import org.beatj.beat.Species;

/**
 * The normal-to-normal intervals of a recording: those between two N beats in a row, with nothing
 * unreadable between them, outside atrial fibrillation, and of a length that the species' heart can
 * have. A filter may leave out more.
 */
public final class NnIntervals {
  private final double[] times;
  private final double[] ms;
  private final boolean[] follows;

  NnIntervals(double[] times, double[] ms, boolean[] follows) {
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
    return of(beats, settings, 0, beats.length());
  }

  /** Returns the intervals that end from one sample up to, but without, another. */
  public static NnIntervals of(Beats beats, MeasureSettings settings, long start, long end) {
    NnSelection selection = new NnSelection(beats, settings);
    return of(selection.rhythm, selection.keptBeats(beats.indexFrom(start), beats.indexFrom(end)));
  }

  /** Returns the indices of the beats that end the {@link Measure#SUSPECT_INTERVALS}. */
  public static BitSet suspects(Beats beats, MeasureSettings settings) {
    return new NnSelection(beats, settings).suspect;
  }

  /** Returns the intervals that end on some beats. */
  static NnIntervals of(RrSeries rhythm, int[] beats) {
    double[] times = new double[beats.length];
    double[] ms = new double[beats.length];
    boolean[] follows = new boolean[beats.length];
    for (int i = 0; i < beats.length; i++) {
      times[i] = rhythm.times[beats[i]];
      ms[i] = rhythm.rrMs[beats[i]];
      follows[i] = i > 0 && beats[i - 1] == beats[i] - 1;
    }
    return new NnIntervals(times, ms, follows);
  }

  /** Returns other values at the same times. */
  NnIntervals withMs(double[] newMs) {
    return new NnIntervals(times, newMs, follows);
  }

  /** Returns a copy of the lengths. */
  double[] lengths() {
    return ms.clone();
  }

  /** Returns about how many intervals are left out before one. */
  int missingBefore(int index) {
    if (index == 0 || follows[index]) {
      return 0;
    }
    double holeMs = 1000 * (times[index] - times[index - 1]) - ms[index];
    return (int)
        Math.max(
            1, Math.min(Integer.MAX_VALUE, Math.rint(2 * holeMs / (ms[index - 1] + ms[index]))));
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
