package org.beatj.classify.learned;

import java.util.ArrayList;
import java.util.List;
import org.beatj.training.SeededRandom;

/** Draws the P waves of an imagined patient: those of the sinus node, and of two ectopic foci. */
final class PWaveModel {
  private static final int FOCI = 3;
  private static final int FEWEST_BEATS = 4;

  /** The seconds before a beat's peak from which, and up to which, its P wave is cut out. */
  private static final double FROM = 0.32;

  private static final double TO = 0.055;
  private static final double FADE = 0.03;

  private interface Focus {
    void draw(ConductionModel.PWave wave, int lead, float[] samples);
  }

  private final List<Focus> foci = new ArrayList<>();

  /** Takes the patient's own P waves in most cases, where it has calm sinus beats. */
  PWaveModel(LabelledEcg ecg, SeededRandom random) {
    List<Double> calm = calmBeats(ecg);
    boolean recorded = calm.size() >= FEWEST_BEATS && random.chance(0.6);
    double[] sizes = {random.scale(0.015, 0.14), random.scale(0.01, 0.12)};
    double[][] sinus = heights(sizes, true, random);
    double delay = 0.1 + random.scale(0.04, 0.18);
    for (int f = 0; f < FOCI; f++) {
      // Some ectopic foci lie close to the sinus node.
      double change = f == 0 ? 0 : random.chance(0.3) ? 0.3 : 1;
      double shift = change * random.between(-0.05, 0.04);
      if (recorded) {
        foci.add(recorded(ecg, calm, change, shift, random));
      } else {
        double[][] own = heights(sizes, false, random);
        foci.add(drawn(sinus, own, change, delay + shift, random.between(0.035, 0.055)));
      }
    }
  }

  void draw(ConductionModel.PWave wave, int lead, float[] samples) {
    foci.get(wave.focus()).draw(wave, lead, samples);
  }

  /** Returns the times of the normal beats that end three long and equal intervals. */
  private static List<Double> calmBeats(LabelledEcg ecg) {
    List<TrueBeat> marks = ecg.beats();
    List<Double> times = new ArrayList<>();
    double last = 0;
    int run = 0;
    for (int b = 1; b < marks.size(); b++) {
      double interval = marks.get(b).time() - marks.get(b - 1).time();
      boolean normal = "NLR".indexOf(marks.get(b).symbol()) >= 0;
      run = normal && interval > 0.66 && Math.abs(interval - last) < 0.06 * last ? run + 1 : 0;
      last = interval;
      if (run >= 3) {
        times.add(marks.get(b).time());
      }
    }
    return times;
  }

  /** Returns the height of each atrium's bump, by lead. */
  private static double[][] heights(double[] sizes, boolean sinus, SeededRandom random) {
    double[][] heights = new double[2][2];
    for (int lead = 0; lead < 2; lead++) {
      double common = sinus ? 0.7 : 0.6 * random.normal();
      for (int bump = 0; bump < 2; bump++) {
        heights[lead][bump] = sizes[lead] * (common + 0.45 * random.normal());
      }
    }
    return heights;
  }

  private static Focus drawn(
      double[][] sinus, double[][] own, double change, double delay, double width) {
    return (wave, lead, samples) -> {
      for (int bump = 0; bump < 2; bump++) {
        double centre = (wave.time() - delay + (bump - 0.5) * 0.035) * LabelledEcg.RATE;
        double reach = width * LabelledEcg.RATE;
        double height = wave.size() * ((1 - change) * sinus[lead][bump] + change * own[lead][bump]);
        int end = Math.min(samples.length, (int) (centre + reach));
        for (int i = (int) (centre - reach) + 1; i < end; i++) {
          double x = (i - centre) / reach;
          samples[i] += (float) (height * (1 - x * x) * (1 - x * x));
        }
      }
    };
  }

  /** An ectopic focus gives the recorded waves, seen from another side. */
  private static Focus recorded(
      LabelledEcg ecg, List<Double> calm, double change, double shift, SeededRandom random) {
    double[][] mix = new double[2][2];
    for (int lead = 0; lead < 2; lead++) {
      for (int source = 0; source < 2; source++) {
        double kept = lead == source ? 1 - change : 0;
        mix[lead][source] = (kept + change * 0.7 * random.normal()) / ecg.height(source);
      }
    }
    int first = random.below(calm.size());
    return (wave, lead, samples) -> {
      double peak = calm.get((first + (int) (wave.time() * 2)) % calm.size());
      for (int source = 0; source < 2; source++) {
        double gain = wave.size() * mix[lead][source];
        paste(ecg.leads()[source], peak, gain, wave.time() - shift, samples);
      }
    };
  }

  private static void paste(float[] from, double peak, double gain, double time, float[] into) {
    double first = BeatLibrary.at(from, peak - FROM);
    double last = BeatLibrary.at(from, peak - TO - FADE / 2);
    int end = Math.min(into.length, (int) ((time - TO) * LabelledEcg.RATE));
    for (int i = (int) ((time - FROM) * LabelledEcg.RATE) + 1; i < end; i++) {
      double before = time - i / LabelledEcg.RATE;
      double baseline = last + (first - last) * (before - TO) / (FROM - TO);
      double fade = Math.min(1, Math.min(FROM - before, before - TO) / FADE);
      into[i] += (float) (gain * fade * (BeatLibrary.at(from, peak - before) - baseline));
    }
  }
}
