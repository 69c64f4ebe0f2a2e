package org.beatj.measure;

import org.beatj.beat.BeatClass;
import org.beatj.beat.Beats;
import org.beatj.beat.RhythmEpisode.Kind;
import org.beatj.beat.WaveMarks;

/** The beats as arrays, which the many passes over them read faster. */
final class RrSeries {
  /** A heart rate is the mean over this many intervals: an even number, so bigeminy is steady. */
  static final int RATE_INTERVALS = 8;

  final Beats beats;
  final boolean hasWaves;
  final BeatClass[] labels;
  final double[] times;

  /** The interval that ends on each beat, or NaN. */
  final double[] rrMs;

  /** The heart rate over the intervals up to each beat, or NaN if one of them is missing. */
  final double[] bpm;

  RrSeries(Beats beats) {
    this.beats = beats;
    hasWaves = WaveMarks.areMeasured(beats);
    labels = new BeatClass[beats.size()];
    times = new double[beats.size()];
    rrMs = new double[beats.size()];
    bpm = new double[beats.size()];
    int unbroken = 0;
    for (int i = 0; i < labels.length; i++) {
      labels[i] = beats.get(i).label();
      times[i] = beats.time(i);
      rrMs[i] = beats.rrMs(i);
      unbroken = Double.isNaN(rrMs[i]) ? 0 : unbroken + 1;
      bpm[i] = unbroken < RATE_INTERVALS ? Double.NaN : bpm(i - RATE_INTERVALS, i);
    }
  }

  int size() {
    return labels.length;
  }

  /** Returns the mean heart rate from one beat to a later one. */
  double bpm(int first, int last) {
    long samples = beats.get(last).sample() - beats.get(first).sample();
    return 60 * beats.rate() * (last - first) / samples;
  }

  /** Returns whether a beat exists and follows the one before with nothing unreadable between. */
  boolean follows(int index) {
    return index < labels.length && !Double.isNaN(rrMs[index]);
  }

  /** Returns whether the interval that ends on a beat touches atrial fibrillation. */
  boolean fibrillates(int index) {
    long end = beats.get(index).sample() + 1;
    return beats.hasEpisode(Kind.ATRIAL_FIBRILLATION, beats.get(index - 1).sample(), end);
  }

  /** Returns whether a beat starts in the ventricles, wholly or in part. */
  boolean isVentricular(int index) {
    return labels[index] == BeatClass.V || labels[index] == BeatClass.F;
  }
}
