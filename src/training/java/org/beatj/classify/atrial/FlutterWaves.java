package org.beatj.classify.atrial;

import org.beatj.signal.Recording;
import org.beatj.training.SeededRandom;
import org.beatj.training.augment.Clip;

/** Makes steadily conducted flutter, of which the databases hold little, out of sinus beats. */
final class FlutterWaves {
  /** Seconds from the start of a QRS complex to its beat, and to its end. */
  private static final double ONSET = 0.06;

  private static final double QRS = 0.14;

  private FlutterWaves() {}

  /**
   * Returns the QRS complexes and T waves of a clip at a steady pace, and without P waves.
   *
   * @param flutters whether they get a sawtooth, or else stay a junctional rhythm or tachycardia
   */
  static Recording conduct(Clip clip, boolean flutters, SeededRandom random) {
    int block = random.chance(0.5) ? 2 : 3 + random.below(2);
    int interval = clip.samples(block * random.between(0.19, 0.25));
    float[][] leads = new float[clip.leads().length][interval * (clip.beats().length - 2)];
    for (int lead = 0; lead < leads.length; lead++) {
      for (int b = 1; b + 1 < clip.beats().length; b++) {
        copy(clip, lead, b, leads[lead], interval);
      }
      if (flutters) {
        double height = random.sign() * clip.height(lead) * random.scale(0.06, 0.3);
        addSawtooth(leads[lead], (double) interval / block, height, random);
      }
      float noise = (float) (clip.height(lead) * random.scale(0.002, 0.02));
      for (int i = 0; i < leads[lead].length; i++) {
        leads[lead][i] += noise * random.normal();
      }
    }
    return Recording.of(clip.rate(), leads);
  }

  /** Copies a beat so that it starts and ends at 0, and so that its T wave fits the new pace. */
  private static void copy(Clip clip, int lead, int b, float[] out, int interval) {
    float[] x = clip.leads()[lead];
    int start = clip.beats()[b] - clip.samples(ONSET);
    int qrs = clip.samples(QRS);
    double oldLength = 0.53 * Math.sqrt(clip.rate() * (clip.beats()[b + 1] - clip.beats()[b]));
    double length = Math.min(interval, 0.53 * Math.sqrt(clip.rate() * interval));
    double drift = Clip.at(x, start + oldLength) - Clip.at(x, start);
    for (int i = 0; i < length; i++) {
      double old = i < qrs ? i : qrs + (i - qrs) * (oldLength - qrs) / (length - qrs);
      double level = Clip.at(x, start) + drift * old / oldLength;
      out[(b - 1) * interval + i] = (float) (Clip.at(x, start + old) - level);
    }
  }

  private static void addSawtooth(float[] x, double cycle, double height, SeededRandom random) {
    double rise = random.between(0.2, 0.5);
    double busy = random.chance(0.6) ? 1 : random.between(0.55, 1);
    double start = random.between(0, 1);
    for (int i = 0; i < x.length; i++) {
      double phase = Math.min(1, (start + i / cycle) % 1 / busy);
      double up = phase < rise ? phase / rise : (1 - phase) / (1 - rise);
      x[i] += (float) (height * up * up * (3 - 2 * up));
    }
  }
}
