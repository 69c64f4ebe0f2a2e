package org.beatj.detect;

/** One run of a {@link StreamingDetector}. What it finds must not depend on when it gets turns. */
public interface BeatFinder {
  /** Takes a turn: looks at the samples that have come since the last one. */
  void advance();

  /** Returns the most seconds of signal that pass between a beat and its report. */
  double delay();

  /** Returns the seconds by which the first beats may be later still, while it learns. */
  double learningTime();
}
