package org.beatj.cli;

import org.beatj.analysis.Analysis;
import org.beatj.analysis.Settings;
import org.beatj.beat.Beats;
import org.beatj.beat.Species;
import org.beatj.measure.Measures;
import org.beatj.signal.Recording;

/**
 * Analyses a few made-up beats while the command line is parsed. That finds the plugins and loads
 * the classes and models on a core that would be idle.
 */
final class WarmUp extends Thread {
  private static final int RATE = 360;
  private static final int SECONDS = 20;
  private static final int HALF_WIDTH = 10;

  private WarmUp() {
    super("BeatJ warm-up");
    setDaemon(true);
    // The real work meets any fault again, and reports it.
    setUncaughtExceptionHandler((thread, fault) -> {});
  }

  /** Starts it, if there is a second core. */
  static void begin() {
    if (Runtime.getRuntime().availableProcessors() > 1) {
      new WarmUp().start();
    }
  }

  @Override
  public void run() {
    float[] pulses = new float[SECONDS * RATE];
    for (int peak = RATE / 2; peak < pulses.length; peak += RATE) {
      for (int i = -HALF_WIDTH; i <= HALF_WIDTH; i++) {
        pulses[peak + i] = HALF_WIDTH - Math.abs(i);
      }
    }
    Analysis analysis = new Analysis(Settings.defaults()).withThreads(1);
    Beats beats = analysis.analyze(Recording.of(RATE, pulses)).beats();
    Measures.of(beats, Species.HUMAN);
  }
}
