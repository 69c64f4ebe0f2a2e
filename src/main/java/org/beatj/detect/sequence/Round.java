package org.beatj.detect.sequence;

/** The rounds in which candidates are judged. Each takes up what the one before left in doubt. */
enum Round {
  OUTLINE(Float.POSITIVE_INFINITY),
  SHAPE(6),
  TIMING(6);

  /** Log-odds further from 0 than this are settled before the round. */
  private final float doubt;

  Round(float doubt) {
    this.doubt = doubt;
  }

  boolean takesUp(Candidate candidate) {
    // An outline can't vouch for a shape that the recording doesn't usually have.
    return Math.abs(candidate.logOdds) < doubt || this == SHAPE && candidate.unusual;
  }

  boolean rulesOut(Candidate candidate) {
    return candidate.logOdds <= -doubt;
  }
}
