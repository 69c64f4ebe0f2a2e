package org.beatj.beat;

/** The waves of a heartbeat, in order of time. */
public enum EcgWave {
  /** The excitation of the atria. */
  P,
  /** The excitation of the ventricles. */
  QRS,
  /** The recovery of the ventricles. */
  T;

  /** Returns the mark at which it starts. The T wave counts from the end of the QRS complex. */
  public WaveMark start() {
    return this == P ? WaveMark.P_ON : this == QRS ? WaveMark.QRS_ON : WaveMark.QRS_OFF;
  }

  /** Returns the mark at which it ends. */
  public WaveMark end() {
    return this == P ? WaveMark.P_OFF : this == QRS ? WaveMark.QRS_OFF : WaveMark.T_OFF;
  }
}
