package org.beatj.classify.guided;

import org.beatj.beat.Beats;
import org.beatj.beat.Species;

/** The {@link Trait}s and log-odds of a recording's beats, in about 150 bytes each. */
final class BeatTraits {
  static final int TRAITS = Trait.values().length;

  /** The steps to a difference of 1. A byte so reaches 4, which also tames outliers. */
  private static final float STEPS = 32;

  private final int[] widths = new int[TRAITS];

  /** By trait, the values of one beat after another. */
  private final byte[][] values = new byte[TRAITS][];

  /** By distinction and beat, what the default classifier makes of it. */
  private final float[][] logOdds;

  /** The minutes of a human's rhythm since the start. */
  private final float[] minutes;

  BeatTraits(Beats beats, Species species) {
    logOdds = new float[Distinction.values().length][beats.size()];
    minutes = new float[beats.size()];
    for (int i = 0; i < minutes.length; i++) {
      minutes[i] = (float) (beats.time(i) / 60 / species.rhythmScale());
    }
  }

  int size() {
    return minutes.length;
  }

  /** Sets a trait of a beat to some numbers, times a scale. */
  void put(Trait trait, int beat, double scale, float... numbers) {
    int t = trait.ordinal();
    if (values[t] == null) {
      widths[t] = numbers.length;
      values[t] = new byte[numbers.length * size()];
    }
    for (int k = 0; k < numbers.length; k++) {
      long steps = Math.round(numbers[k] * scale * STEPS);
      values[t][beat * numbers.length + k] = (byte) Math.max(-127, Math.min(127, steps));
    }
  }

  /** Takes a beat's probabilities by the ordinal of a class. */
  void putProbabilities(int beat, float[] probabilities) {
    for (Distinction distinction : Distinction.values()) {
      logOdds[distinction.ordinal()][beat] = distinction.logOdds(probabilities);
    }
  }

  float logOdds(Distinction distinction, int beat) {
    return logOdds[distinction.ordinal()][beat];
  }

  float minutesBetween(int one, int other) {
    return minutes[one] - minutes[other];
  }

  /** Fills in the squared distance between two beats, by trait. */
  void distances(int one, int other, float[] distances) {
    for (int t = 0; t < TRAITS; t++) {
      byte[] row = values[t];
      int width = widths[t];
      int sum = 0;
      for (int i = one * width, j = other * width, end = i + width; i < end; i++, j++) {
        int difference = row[i] - row[j];
        sum += difference * difference;
      }
      distances[t] = sum / (STEPS * STEPS);
    }
  }
}
