package org.beatj.method;

import org.beatj.dsp.Wave;

/** Watches the stages inside a streaming method, to plot or study them. */
@FunctionalInterface
public interface Trace {
  /** Watches nothing, at no cost. */
  Trace NONE = of(null, (seconds, value) -> {});

  /** Returns a trace that hears of one stage alone, and costs nothing for the others. */
  static Trace of(Stage wanted, Wave.Listener listener) {
    return new Trace() {
      @Override
      public void add(Stage stage, double seconds, double value) {
        if (stage == wanted) {
          listener.accept(seconds, value);
        }
      }

      @Override
      public Wave watch(Stage stage, Wave wave) {
        return stage == wanted ? Trace.super.watch(stage, wave) : wave;
      }
    };
  }

  /** Takes the value of a stage at a time of the recording, with filter delays taken out. */
  void add(Stage stage, double seconds, double value);

  /** Takes every sample of a wave as a value of a stage, and returns the wave. */
  default Wave watch(Stage stage, Wave wave) {
    wave.listen((seconds, value) -> add(stage, seconds, value));
    return wave;
  }
}
