package org.beatj.classify.published;

import org.beatj.beat.Beat;
import org.beatj.beat.BeatClass;

/** Where a QRS complex starts and ends in a filtered wave, and how large it is. */
final class Qrs {
  /** The first sample, in the wave that was delineated. */
  final long onset;

  /** The last sample. */
  final long offset;

  final double widthMs;

  /** The peak-to-peak height in the unfiltered lead, as {@link Beat#amplitude()} has it. */
  final double amplitude;

  Qrs(long onset, long offset, double widthMs, double amplitude) {
    this.onset = onset;
    this.offset = offset;
    this.widthMs = widthMs;
    this.amplitude = amplitude;
  }

  /** Returns the beat that has this complex. */
  Beat beat(long sample, BeatClass label, int cluster) {
    return new Beat(sample, label).withCluster(cluster).withSize(widthMs, amplitude);
  }
}
