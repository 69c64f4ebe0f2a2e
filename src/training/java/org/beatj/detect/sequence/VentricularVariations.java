package org.beatj.detect.sequence;

import java.util.Arrays;
import java.util.List;
import org.beatj.training.SeededRandom;
import org.beatj.training.augment.Clip;
import org.beatj.training.augment.NoiseBank;
import org.beatj.training.augment.NoiseBank.Kind;

/** Makes ECGs that fibrillate, and others that only look as if they did. Each changes its clip. */
final class VentricularVariations {
  private static final List<Kind> NOISES =
      List.of(Kind.MOTION, Kind.MOTION, Kind.MUSCLE, Kind.WANDER, Kind.COLOURED);

  private final NoiseBank noises;
  private final SeededRandom random;

  VentricularVariations(NoiseBank noises, SeededRandom random) {
    this.noises = noises;
    this.random = random;
  }

  /** Adds a little noise to half of the ten-second stretches, by the size of their own waves. */
  void roughen(float[] x, double rate) {
    int count = (int) (10 * rate);
    int lag = (int) (0.08 * rate);
    for (int from = 0; from + count <= x.length; from += count) {
      double power = 0;
      for (int i = from + lag; i < from + count; i++) {
        float change = x[i] - x[i - lag];
        power += Float.isNaN(change) ? 0 : change * change / count;
      }
      if (random.chance(0.5)) {
        double size = Math.sqrt(power) * random.scale(0.03, 0.5);
        noises.add(random.oneOf(NOISES), size, x, from, from + count, rate, random);
      }
    }
  }

  /** Adds heavy noise or a tremor, through which the beats go on. */
  void bury(Clip clip) {
    boolean tremor = random.chance(0.25);
    double size = clip.height(0) * random.scale(0.1, tremor ? 0.6 : 0.9);
    Kind kind = tremor ? Kind.TREMOR : random.oneOf(NOISES);
    noises.add(kind, size, clip.leads()[0], 0, clip.length(), clip.rate(), random);
  }

  /** Returns noise alone, which may reach the limits of the recorder. */
  float[] noise(double rate, int count) {
    float[] x =
        noises.draw(random.chance(0.1) ? Kind.LAST_BIT : random.oneOf(NOISES), rate, count, random);
    float limit = random.chance(0.3) ? (float) random.scale(0.1, 1) : Float.MAX_VALUE;
    for (int i = 0; i < count; i++) {
      x[i] = Math.max(-limit, Math.min(limit, x[i]));
    }
    return x;
  }

  /** Widens the complexes by a moving mean over some seconds. */
  static void widen(Clip clip, double seconds) {
    float[] x = clip.leads()[0];
    float[] sharp = x.clone();
    int width = clip.samples(seconds);
    double sum = 0;
    for (int i = 0; i < x.length; i++) {
      sum += sharp[i] - (i >= width ? sharp[i - width] : 0);
      x[i] = (float) (sum / Math.min(i + 1, width));
    }
  }

  /** Stops the ventricles between two samples, and leaves the waves of the atria or faint noise. */
  void arrest(Clip clip, int from, int to) {
    float height = clip.height(0);
    float[] x = clip.leads()[0];
    Arrays.fill(x, from, to, x[from]);
    oscillate(x, from, to, random.scale(1, 7) / clip.rate(), height * random.scale(0.003, 0.05));
    noises.add(
        random.oneOf(NOISES), height * random.scale(0.003, 0.04), x, from, to, clip.rate(), random);
  }

  /** Replaces the samples between two by flutter or fibrillation. */
  void fibrillate(Clip clip, int from, int to) {
    float height = clip.height(0);
    float[] x = clip.leads()[0];
    Arrays.fill(x, from, to, x[from]);
    oscillate(x, from, to, random.scale(3.4, 7.5) / clip.rate(), height * random.scale(0.12, 0.9));
    noises.add(
        random.oneOf(NOISES), height * random.scale(0.005, 0.05), x, from, to, clip.rate(), random);
  }

  /** Adds a wave of some cycles a sample, with a harmonic, whose pace and size may wander. */
  private void oscillate(float[] x, int from, int to, double frequency, double size) {
    double unrest = random.chance(0.35) ? 0.02 : random.between(0.05, 0.25);
    double harmonic = random.between(0, 0.35);
    double shift = random.between(0, 2 * Math.PI);
    double pace = 1;
    double gain = 1;
    double phase = 0;
    double wantedPace = 1;
    double wantedGain = 1;
    for (int i = from; i < to; i++) {
      phase += frequency * pace;
      if (phase >= 1) {
        phase -= 1;
        wantedPace = random.factor(unrest);
        wantedGain = StrictMath.pow(wantedGain, 0.7) * random.factor(1.5 * unrest);
      }
      pace += 4 * frequency * (wantedPace - pace);
      gain += 4 * frequency * (wantedGain - gain);
      double angle = 2 * Math.PI * phase;
      x[i] +=
          (float)
              (size
                  * gain
                  * (StrictMath.sin(angle) + harmonic * StrictMath.sin(2 * angle + shift)));
    }
  }
}
