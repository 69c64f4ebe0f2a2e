package org.beatj.classify.learned;

import static org.beatj.classify.learned.LabelledEcg.RATE;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.beatj.beat.BeatClass;
import org.beatj.training.SeededRandom;

/**
 * Changes the QRS complexes of recorded beats, which keep their P waves, their timing and their
 * labels. So the network learns where a beat comes from even when its shape misleads.
 */
final class ConductionChanges {
  /** The samples before and after a beat's peak that its QRS complex fills. */
  private static final int ONSET = 12;

  private static final int END = 15;

  /** The samples after a beat's peak up to which its waves change. */
  private static final int LENGTH = 112;

  private final LabelledEcg ecg;
  private final List<TrueBeat> beats;
  private final SeededRandom random;

  /** Takes an ECG whose samples it may change. */
  ConductionChanges(LabelledEcg ecg, SeededRandom random) {
    this.ecg = ecg;
    this.random = random;
    beats = ecg.beats();
  }

  /** Lets a bundle branch fail for runs of beats. One that began early would look ventricular. */
  void blockBundleBranch() {
    double start = 1 / random.scale(4, 300);
    double stop = 1 / random.scale(6, 300);
    float[] degrees = new float[beats.size()];
    boolean failing = random.chance(start / (start + stop));
    for (int b = 0; b < degrees.length; b++) {
      boolean normal = beats.get(b).is(BeatClass.N);
      failing ^= normal && random.chance(failing ? stop : start);
      degrees[b] = failing && (normal || beats.get(b).is(BeatClass.S)) ? 1 : 0;
    }
    widen(degrees, 0.2, 1.8);
  }

  /** Lets the earliest of the atrial beats find a bundle branch not yet recovered. */
  void conductAberrantly() {
    int[] atrial =
        IntStream.range(1, beats.size()).filter(b -> beats.get(b).is(BeatClass.S)).toArray();
    double[] couplings = IntStream.of(atrial).mapToDouble(ecg::interval).sorted().toArray();
    double limit =
        atrial.length == 0 ? 0 : couplings[(int) (random.between(0.2, 1) * atrial.length)];
    float[] degrees = new float[beats.size()];
    for (int b : atrial) {
      double interval = ecg.interval(b);
      boolean aberrant = interval <= Math.min(limit, 0.62) && interval < 0.8 * ecg.interval(b - 1);
      degrees[b] = aberrant ? (float) random.between(0.5, 1) : 0;
    }
    widen(degrees, 0.12, 0.9);
  }

  /** Adds the slow wave of the ventricle that is reached late, and a T wave opposite to it. */
  private void widen(float[] degrees, double smallest, double largest) {
    double delay = random.between(0.025, 0.08);
    double width = random.between(0.012, 0.03);
    for (int lead = 0; lead < ecg.leads().length; lead++) {
      float[] x = ecg.leads()[lead];
      float[] wave = lateWave(delay, width, ecg.height(lead) * random.scale(smallest, largest));
      float lost =
          (float) (random.chance(0.6) ? random.between(-0.1, 0.3) : random.between(0.3, 1));
      for (int b = 0; b < degrees.length; b++) {
        int from = ecg.sample(b) - ONSET;
        if (degrees[b] > 0 && from >= 0) {
          shrink(x, from, from + ONSET + END, 1 - degrees[b] * lost);
          for (int i = 0; i < Math.min(wave.length, x.length - from); i++) {
            x[from + i] += degrees[b] * wave[i];
          }
        }
      }
    }
  }

  private float[] lateWave(double delay, double width, double height) {
    double size = random.sign() * height;
    double recovery = random.between(-0.4, 0) * size;
    float[] wave = new float[ONSET + LENGTH];
    for (int i = 0; i < wave.length; i++) {
      double time = (i - ONSET) / RATE;
      wave[i] = (float) (size * bell(time, delay, width) + recovery * bell(time, 0.29, 0.05));
    }
    return wave;
  }

  private static double bell(double time, double centre, double width) {
    return StrictMath.exp(-(time - centre) * (time - centre) / (2 * width * width));
  }

  /** Draws single, early ventricular beats towards a normal one, as from a focus in the septum. */
  void narrowVentricularBeats() {
    float[] kept = {(float) random.between(0.15, 0.6), (float) random.between(0.15, 0.6)};
    int model = -1;
    for (int b = 1; b < beats.size() - 1; b++) {
      boolean roomy = ecg.interval(b) > 0.3 && ecg.interval(b + 1) > 0.45;
      if (beats.get(b).is(BeatClass.N) && roomy && ecg.interval(b + 1) > 0.6) {
        model = b;
      }
      boolean early =
          ecg.interval(b) < 0.85 * ecg.interval(b - 1) && beats.get(b - 1).is(BeatClass.N);
      if (beats.get(b).is(BeatClass.V) && model >= 0 && roomy && early) {
        int length = (int) (Math.min(0.42, ecg.interval(b + 1) - 0.2) * RATE) + 2 * ONSET;
        for (int lead = 0; lead < ecg.leads().length; lead++) {
          blend(
              ecg.leads()[lead],
              ecg.sample(model) - 2 * ONSET,
              ecg.sample(b) - 2 * ONSET,
              length,
              kept[lead]);
        }
      }
    }
  }

  private static void blend(float[] x, int model, int from, int length, float kept) {
    shrink(x, from, from + length, kept);
    float first = x[model + ONSET / 2];
    for (int i = ONSET / 2; i < length; i++) {
      x[from + i] += (1 - kept) * (x[model + i] - first - (x[model + length] - first) * i / length);
    }
  }

  /** Takes away the QRS complex and T wave of every so many sinus beats, or of some by chance. */
  LabelledEcg blockBeats() {
    int period = 2 + (int) random.scale(1, 8);
    boolean periodic = random.chance(0.6);
    List<TrueBeat> kept = new ArrayList<>();
    for (int b = 0; b < beats.size(); b++) {
      double next = ecg.interval(b + 1);
      boolean steady = next > 0.5 && Math.abs(ecg.interval(b) - next) < 0.12 * next;
      boolean due = periodic ? b % period == 0 : random.chance(0.7 / period);
      if (due
          && steady
          && beats.subList(b - 1, b + 2).stream().allMatch(each -> each.is(BeatClass.N))) {
        int end = ecg.sample(b) + Math.min(LENGTH, (int) ((next - 0.22) * RATE));
        for (float[] x : ecg.leads()) {
          shrink(x, ecg.sample(b) - 18, end, 0);
        }
      } else {
        kept.add(beats.get(b));
      }
    }
    return new LabelledEcg(ecg.leads(), kept);
  }

  /** Keeps a share of how far the samples between two lie from the line that joins those. */
  static void shrink(float[] x, int from, int to, float kept) {
    for (int i = from + 1; from >= 0 && to < x.length && i < to; i++) {
      float line = x[from] + (x[to] - x[from]) * (i - from) / (to - from);
      x[i] = line + kept * (x[i] - line);
    }
  }
}
