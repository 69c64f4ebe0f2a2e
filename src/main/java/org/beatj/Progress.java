package org.beatj;

/** Hears how far long work has come, and may stop it. It can be called from any thread. */
@FunctionalInterface
public interface Progress {
  /** Ignores every report. */
  Progress NONE = fraction -> {};

  /**
   * Reports the share of the work that is done.
   *
   * @param fraction from 0 to 1
   * @throws java.util.concurrent.CancellationException to stop the work
   */
  void report(double fraction);

  /** Returns the progress of a step that fills the range {@code from} to {@code to} of this one. */
  default Progress part(double from, double to) {
    return fraction -> report(from + fraction * (to - from));
  }
}
