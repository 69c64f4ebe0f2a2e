package org.beatj.classify.atrial;

import org.beatj.training.Dice;
import org.beatj.training.augment.Clip;

/** Makes steadily conducted flutter, of which the databases hold little, out of sinus rhythm. */
final class FlutterWaves {
  private FlutterWaves() {}

  /** Replaces each P wave by a straight line, which leaves a junctional rhythm. */
  static void removeP(Clip clip) {
    int[] beats = clip.beats();
    for (float[] x : clip.leads()) {
      for (int b = 1; b < beats.length; b++) {
        int from = beats[b] - Math.min(clip.samples(0.28), (beats[b] - beats[b - 1]) * 2 / 5);
        int to = beats[b] - clip.samples(0.055);
        for (int i = from + 1; i < to; i++) {
          x[i] = x[from] + (x[to] - x[from]) * (i - from) / (to - from);
        }
      }
    }
  }

  /** Adds a sawtooth of about 280 a minute, with a whole number of waves from beat to beat. */
  static void add(Clip clip, Dice dice) {
    int[] beats = clip.beats();
    double cycle = clip.rate() * dice.between(0.19, 0.25);
    double interval = (beats[beats.length - 1] - beats[0]) / (beats.length - 1.0);
    cycle = interval / Math.max(2, Math.round(interval / cycle));
    for (int lead = 0; lead < clip.leads().length; lead++) {
      double height = dice.sign() * clip.height(lead) * dice.scale(0.025, 0.14);
      double rise = dice.between(0.2, 0.5);
      double busy = dice.chance(0.6) ? 1 : dice.between(0.55, 1);
      double start = dice.between(0, 1);
      for (int b = 1; b < beats.length; b++) {
        int length = beats[b] - beats[b - 1];
        long waves = Math.max(1, Math.round(length / cycle));
        for (int i = 0; i < length; i++) {
          double phase = Math.min(1, (start + (double) waves * i / length) % 1 / busy);
          double up = phase < rise ? phase / rise : (1 - phase) / (1 - rise);
          clip.leads()[lead][beats[b - 1] + i] += (float) (2 * height * up * up * (3 - 2 * up));
        }
      }
    }
  }
}
