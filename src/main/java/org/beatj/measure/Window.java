package org.beatj.measure;

import org.beatj.beat.Beats;

/** A stretch of a recording to be measured, in samples, in seconds and in beats. */
final class Window {
  final long fromSample;
  final long toSample;
  final double start;
  final double duration;

  /** The index of its first beat. */
  final int first;

  /** The index after its last beat. */
  final int end;

  Window(Beats beats, long fromSample, long toSample) {
    this.fromSample = fromSample;
    this.toSample = toSample;
    start = fromSample / beats.rate();
    duration = (toSample - fromSample) / beats.rate();
    first = beats.indexFrom(fromSample);
    end = beats.indexFrom(toSample);
  }

  /** Returns the percentage of this window that a range of samples covers. */
  double percentCovered(long from, long to) {
    long overlap = Math.min(to, toSample) - Math.max(from, fromSample);
    return 100.0 * Math.max(0, overlap) / (toSample - fromSample);
  }
}
