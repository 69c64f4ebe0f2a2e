package org.beatj.classify.learned;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;
import org.beatj.io.Recordings;
import org.beatj.training.Dice;

/** The recorded noises of the MIT-BIH Noise Stress Test Database. */
final class Noises {
  /** Samples over which a burst fades in and out. */
  private static final float FADE = 60;

  /** A noise, its record, and how much more of it an ECG bears than of muscle noise. */
  enum Kind {
    WANDER("bw", 4),
    MOTION("em", 1.3),
    MUSCLE("ma", 1);

    private final String record;
    private final double gain;

    Kind(String record, double gain) {
      this.record = record;
      this.gain = gain;
    }

    static Kind any(Dice dice) {
      return dice.chance(0.15) ? WANDER : dice.chance(0.5) ? MOTION : MUSCLE;
    }
  }

  private final Map<Kind, float[][]> channels = new EnumMap<>(Kind.class);

  Noises(Path folder) {
    for (Kind kind : Kind.values()) {
      float[][] leads =
          TrainingRecord.samples(Recordings.open(folder.resolve(kind.record + ".hea")));
      for (float[] lead : leads) {
        standardise(lead, kind.gain);
      }
      channels.put(kind, leads);
    }
  }

  private static void standardise(float[] lead, double deviation) {
    double sum = 0;
    double squares = 0;
    for (float value : lead) {
      sum += value;
      squares += value * value;
    }
    double mean = sum / lead.length;
    double factor = deviation / Math.sqrt(squares / lead.length - mean * mean);
    for (int i = 0; i < lead.length; i++) {
      lead[i] = (float) ((lead[i] - mean) * factor);
    }
  }

  /** Adds a random stretch of a noise to some samples. */
  void add(Kind kind, double level, float[] samples, int from, int to, Dice dice) {
    float[] noise = channels.get(kind)[dice.below(2)];
    int offset = dice.below(noise.length - (to - from)) - from;
    float gain = (float) (dice.chance(0.5) ? level : -level);
    for (int i = from; i < to; i++) {
      int edge = Math.min(i - from, to - i);
      samples[i] += (edge < FADE ? gain * edge / FADE : gain) * noise[offset + i];
    }
  }
}
