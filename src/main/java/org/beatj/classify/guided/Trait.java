package org.beatj.classify.guided;

/** One respect in which beats may be alike. Each is scaled so that a difference of 1 is large. */
enum Trait {
  /** The slopes of the QRS complex, whatever its size. */
  QRS_SHAPE,
  /** The size of those slopes in each lead. */
  QRS_SIZE,
  QRS_WIDTH,
  /** The samples before the QRS complex, in units of their change from beat to beat. */
  P_WAVE,
  /** The classifier's last hidden layer. */
  EMBEDDING,
  /** The classifier's log-odds of S against N. */
  S_ODDS,
  /** Its probabilities of S and V for the beat before. */
  PREVIOUS_CLASS,
  RR,
  RR_TO_MEDIAN,
  RR_TO_SINUS,
  NEXT_TO_RR
}
