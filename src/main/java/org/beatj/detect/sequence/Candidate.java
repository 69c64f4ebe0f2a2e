package org.beatj.detect.sequence;

/** A peak that may be a beat, and what is believed of it so far. */
final class Candidate {
  final int frame;

  /** The energy of all leads together, where 1 is that of the beats around. */
  final float height;

  /** The middle of the complex. */
  int sample;

  /** The natural logarithm of the odds that it is a beat. */
  float logOdds;

  /** Whether it looks more like another of the recording's shapes than like the commonest. */
  boolean unusual;

  Candidate(int frame, int sample, float height) {
    this.frame = frame;
    this.sample = sample;
    this.height = height;
  }
}
