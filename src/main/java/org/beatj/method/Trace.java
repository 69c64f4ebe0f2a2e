package org.beatj.method;

import org.beatj.dsp.Wave;

/** Watches the stages inside a streaming method, to plot or study them. */
@FunctionalInterface
public interface Trace {
  /** Watches nothing, at no cost. */
  Trace NONE =
      new Trace() {
        @Override
        public void add(Stage stage, double seconds, double value) {}

        @Override
        public Wave watch(Stage stage, Wave wave) {
          return wave;
        }
      };

  /** Takes the value of a stage at a time of the recording, with filter delays taken out. */
  void add(Stage stage, double seconds, double value);

  /** Takes every sample of a wave as a value of a stage, and returns the wave. */
  default Wave watch(Stage stage, Wave wave) {
    wave.listen((seconds, value) -> add(stage, seconds, value));
    return wave;
  }
}
