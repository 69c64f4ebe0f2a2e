package org.beatj.beat;

import java.util.Locale;

/** A boundary or peak of a wave. The constants are in order of time. */
public enum WaveMark {
  /** The onset of the P wave. */
  P_ON(EcgWave.P, "P onset"),
  /** The peak of the P wave. */
  P_PEAK(EcgWave.P, "P peak"),
  /** The end of the P wave. */
  P_OFF(EcgWave.P, "P end"),
  /** The onset of the QRS complex. */
  QRS_ON(EcgWave.QRS, "QRS onset"),
  /** The end of the QRS complex, which is the J point. */
  QRS_OFF(EcgWave.QRS, "QRS end"),
  /** The peak of the T wave. */
  T_PEAK(EcgWave.T, "T peak"),
  /** The end of the T wave. */
  T_OFF(EcgWave.T, "T end");

  private final EcgWave wave;
  private final String label;

  WaveMark(EcgWave wave, String label) {
    this.wave = wave;
    this.label = label;
  }

  /** Returns the wave that it belongs to. */
  public EcgWave wave() {
    return wave;
  }

  /** Returns whether it is a peak, and no boundary. */
  public boolean isPeak() {
    return this == P_PEAK || this == T_PEAK;
  }

  /** Returns the name used in options and tables, such as {@code p_on}. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Returns its name for a reader, such as {@code P onset}. */
  public String label() {
    return label;
  }
}
