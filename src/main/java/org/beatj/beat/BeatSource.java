package org.beatj.beat;

import java.util.Optional;

/** What beats were taken from, which decides what can be said of them. */
public enum BeatSource {
  /** An ECG. */
  ECG(null),
  /**
   * A smooth signal such as brightness, motion, calcium or a pulse wave. Its beats are all N, and
   * no species' limits apply to them.
   */
  PULSE("needs an ECG, and these are the beats of a pulse signal"),
  /** A file of intervals or beat times. The heart is a species', but there is no signal. */
  INTERVALS("needs an ECG, and the file holds only the times of beats");

  private final String whyNoEcg;

  BeatSource(String whyNoEcg) {
    this.whyNoEcg = whyNoEcg;
  }

  /** Returns why what needs an ECG is left empty, in words that follow its name; not for ECG. */
  public Optional<String> whyNoEcg() {
    return Optional.ofNullable(whyNoEcg);
  }
}
