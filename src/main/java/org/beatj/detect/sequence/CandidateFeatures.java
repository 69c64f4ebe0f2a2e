package org.beatj.detect.sequence;

/** What one {@link ScoringPass} sees of the candidates of a segment. */
interface CandidateFeatures {
  /**
   * Writes a row of features for each lead that has a say.
   *
   * @return the number of rows, which is 0 if no lead has signal there
   */
  int describe(Candidate candidate, float[][] rows);
}
