package org.beatj.delineate;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.beatj.beat.EcgWave;
import org.beatj.beat.WaveMark;
import org.beatj.nn.FastMath;
import org.beatj.nn.Vectors;
import org.beatj.training.SeededRandom;
import org.beatj.training.augment.NoiseBank;
import org.beatj.training.augment.NoiseBank.Kind;

/** Makes a new beat of a marked one: with other times, heights and noise, or without its P wave. */
final class WaveAugmenter {
  private static final int LENGTH = DelineationInput.LENGTH;
  private static final List<Kind> NOISES =
      List.of(Kind.WANDER, Kind.MOTION, Kind.MUSCLE, Kind.MUSCLE, Kind.COLOURED);

  private final SeededRandom random;

  private final NoiseBank noises;

  WaveAugmenter(Path nstdb, SeededRandom random) {
    this.random = random;
    noises = new NoiseBank(nstdb);
  }

  /** Returns a variant whose windows have the network's length. */
  WaveExample vary(WaveExample beat) {
    WaveExample varied = reshaped(beat);
    double room = varied.time(WaveMark.T_OFF) - varied.time(WaveMark.QRS_OFF);
    if (room > 35 && room < 110 && random.chance(0.06)) {
      varied = RodentRecovery.graft(varied, random);
    }
    boolean drowned = random.chance(0.02);
    boolean alone = random.chance(drowned ? 0.7 : 0.08);
    List<BeatWindow> leads = new ArrayList<>();
    for (BeatWindow lead : varied.leads()) {
      int averaged = alone ? 1 : lead.averaged;
      double level = drowned ? random.scale(1, 8) : noiseLevel();
      spoil(lead.own, lead.mean, averaged, level * Math.abs(lead.signedHeight()));
      float[] mean = averaged == 1 ? lead.own : lead.mean;
      leads.add(
          new BeatWindow(
              lead.own, mean, lead.peak, averaged, lead.previous, lead.next, lead.irregularity));
    }
    varied = varied.withLeads(leads);
    return drowned ? varied.without(EcgWave.P).without(EcgWave.QRS).without(EcgWave.T) : varied;
  }

  private WaveExample reshaped(WaveExample beat) {
    BeatWarp warp = BeatWarp.draw(beat, random);
    BeatWarp others = random.chance(0.12) ? warp.varied(random) : warp;
    boolean hasP = !Double.isNaN(beat.time(WaveMark.P_ON));
    boolean lacksP = hasP && random.chance(0.025);
    boolean othersLackP = lacksP && random.chance(0.6);
    // A dog's sinus rhythm is as irregular as fibrillation.
    float irregularity =
        hasP && random.chance(0.1)
            ? (float) random.scale(0.03, 0.5)
            : beat.leads().get(0).irregularity;
    List<BeatWindow> leads = new ArrayList<>();
    for (BeatWindow old : beat.leads()) {
      float before = gain();
      float after = gain();
      float[] own = warp.levels(old.own, old.peak, before, after);
      float[] mean = others.levels(old.mean, old.peak, before, after);
      if (lacksP) {
        eraseP(own, beat, warp);
      }
      if (othersLackP) {
        eraseP(mean, beat, others);
      }
      leads.add(
          new BeatWindow(
              own,
              mean,
              DelineationInput.BEFORE,
              old.averaged,
              (float) warp.time(old.previous),
              (float) warp.time(old.next),
              irregularity));
    }
    WaveExample varied =
        new WaveExample(leads, warp.times(beat.times()), beat.presence(), beat.joint());
    return lacksP ? varied.without(EcgWave.P) : varied;
  }

  private float gain() {
    return (float) random.factor(0.45) * (random.chance(0.08) ? -1 : 1);
  }

  private double noiseLevel() {
    return random.chance(0.45)
        ? 0
        : random.chance(0.05) ? random.scale(0.12, 0.4) : random.scale(0.004, 0.12);
  }

  private static void eraseP(float[] levels, WaveExample beat, BeatWarp warp) {
    double end = Math.min(beat.time(WaveMark.P_OFF) + 4, beat.time(WaveMark.QRS_ON));
    int from = Math.max(0, index(warp.time(beat.time(WaveMark.P_ON) - 4)));
    int to = index(warp.time(Double.isNaN(end) ? beat.time(WaveMark.P_OFF) : end));
    erase(levels, from, to);
  }

  /** Replaces the levels between two by a line. */
  static void erase(float[] levels, int from, int to) {
    for (int i = from + 1; i < to; i++) {
      levels[i] = levels[from] + (levels[to] - levels[from]) * (i - from) / (to - from);
    }
  }

  private static int index(double time) {
    return (int) Math.round(time) + DelineationInput.BEFORE;
  }

  /** The mean gets its share of the beat's own noise, and that of the others if they are noisy. */
  private void spoil(float[] own, float[] mean, int averaged, double level) {
    if (level > 0) {
      Kind kind = random.oneOf(NOISES);
      float[] noise = noise(kind);
      Vectors.add((float) level, noise, own);
      Vectors.add((float) level / averaged, noise, mean);
      double others = random.between(0.2, 1.2) * Math.sqrt(averaged - 1) / averaged;
      Vectors.add((float) (level * others), noise(kind), mean);
    }
    if (random.chance(0.2)) {
      float share = (float) random.between(0.1, 0.55);
      smooth(own, share);
      smooth(mean, share);
    }
  }

  /** Returns a piece of a noise, scaled by its size above the frequencies of wander. */
  private float[] noise(Kind kind) {
    float[] source = noises.draw(kind, BeatWindow.RATE, LENGTH + 1, random);
    float[] noise = new float[LENGTH];
    float power = 1e-6f;
    for (int i = 25; i < LENGTH; i++) {
      power += (source[i] - source[i - 25]) * (source[i] - source[i - 25]) / (2 * LENGTH);
    }
    // Two samples are averaged, as in the slopes of what is recorded.
    float gain = 0.5f / FastMath.sqrt(power);
    for (int i = 0; i < LENGTH; i++) {
      noise[i] = gain * (source[i] + source[i + 1] - 2 * source[0]);
    }
    return noise;
  }

  /** Filters forwards and backwards, as a recorder of a narrower band would blur the waves. */
  private static void smooth(float[] levels, float share) {
    for (int i = 1; i < levels.length; i++) {
      levels[i] += share * (levels[i - 1] - levels[i]);
    }
    for (int i = levels.length - 2; i >= 0; i--) {
      levels[i] += share * (levels[i + 1] - levels[i]);
    }
  }
}
