package org.beatj.beat;

/** The waves of a heartbeat, in order of time. */
public enum EcgWave {
  /** The excitation of the atria. */
  P,
  /** The excitation of the ventricles. */
  QRS,
  /** The recovery of the ventricles. */
  T
}
