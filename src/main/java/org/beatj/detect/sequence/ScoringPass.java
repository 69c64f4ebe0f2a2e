package org.beatj.detect.sequence;

import java.util.List;

/** The passes in which candidates are scored. Each takes up what the one before left in doubt. */
enum ScoringPass {
  ENVELOPE(EnvelopeFeatures.NAMES, Float.POSITIVE_INFINITY),
  WAVEFORM(WaveformFeatures.NAMES, 6),
  INTERVALS(IntervalFeatures.NAMES, 6);

  /** The names of its features, in their order. */
  final List<String> features;

  /** Log-odds further from 0 than this are settled before the pass. */
  private final float doubt;

  ScoringPass(List<String> features, float doubt) {
    this.features = features;
    this.doubt = doubt;
  }

  boolean takesUp(Candidate candidate) {
    // An envelope can't vouch for a shape that the recording doesn't usually have.
    return Math.abs(candidate.logOdds) < doubt || this == WAVEFORM && candidate.unusual;
  }

  boolean rulesOut(Candidate candidate) {
    return candidate.logOdds <= -doubt;
  }
}
