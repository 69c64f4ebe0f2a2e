package org.beatj.training.augment;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.beatj.training.SeededRandom;

/**
 * Turns a clip into the ECG of another heart, with what the training records have too little of.
 */
public final class HeartVariation {
  private HeartVariation() {}

  /** Returns one to four varied leads of a clip that has two. */
  public static Clip vary(Clip original, EctopicGrafts ectopics, SeededRandom random) {
    Clip clip = otherLeads(original, random);
    if (random.chance(0.07)) {
      ectopics.takeOver(clip, random);
    } else if (random.chance(0.12)) {
      notch(clip, random);
    }
    addWaves(clip, random);
    return varyTimes(clip, ectopics, random);
  }

  private static void addWaves(Clip clip, SeededRandom random) {
    if (random.chance(0.08)) {
      shrinkComplexes(clip, random);
    }
    if (random.chance(0.13)) {
      double delay = random.between(0.17, 0.34);
      addWave(clip, random, delay, delay * random.between(0.1, 0.2), random.scale(0.4, 2.2));
    }
    if (random.chance(0.07)) {
      addWave(
          clip,
          random,
          -random.between(0.13, 0.28),
          random.between(0.015, 0.03),
          random.scale(0.1, 0.5));
    }
    if (random.chance(0.05)) {
      // The spikes of a pacemaker, in the ventricle and perhaps in the atrium too.
      addWave(clip, random, -random.between(0.02, 0.09), 0.003, random.scale(0.3, 3));
      if (random.chance(0.4)) {
        addWave(clip, random, -random.between(0.18, 0.28), 0.003, random.scale(0.2, 1.5));
      }
    }
  }

  private static Clip varyTimes(Clip original, EctopicGrafts ectopics, SeededRandom random) {
    Clip clip = original;
    if (random.chance(0.08)) {
      clip = block(clip, random);
    }
    if (random.chance(0.12)) {
      clip = retime(clip, random.chance(0.7) ? random.scale(1.4, 4) : random.scale(0.45, 0.8));
    }
    if (random.chance(0.35)) {
      clip = ectopics.graft(clip, random);
    }
    if (random.chance(0.1)) {
      changeGain(clip, random);
    }
    double pace =
        random.chance(0.3)
            ? random.scale(0.72, 1.7)
            : random.chance(0.05) ? random.scale(1.7, 2.6) : 1;
    return clip.withRate(clip.rate() * pace);
  }

  /** Returns one to four leads, each as recorded or seen from another angle. */
  private static Clip otherLeads(Clip clip, SeededRandom random) {
    int count = random.chance(0.52) ? 1 : random.chance(0.88) ? 2 : 3 + random.below(2);
    float[][] leads = new float[count][];
    int first = random.chance(0.65) ? 0 : 1;
    for (int lead = 0; lead < count; lead++) {
      leads[lead] = clip.leads()[(first + lead) % 2].clone();
      if (lead >= 2 || random.chance(0.25)) {
        float share = (float) random.between(-1.5, 1.5);
        float[] other = clip.leads()[(first + lead + 1) % 2];
        for (int i = 0; i < other.length; i++) {
          leads[lead][i] += share * other[i];
        }
      }
    }
    return clip.withLeads(leads);
  }

  /** Adds an echo to each lead, which widens and splits its complexes as a blocked branch does. */
  private static void notch(Clip clip, SeededRandom random) {
    int delay = clip.samples(random.between(0.015, 0.07));
    for (float[] x : clip.leads()) {
      float echo = (float) random.between(-0.9, 0.9);
      for (int i = x.length - 1; i >= 0; i--) {
        x[i] += echo * x[Math.max(0, i - delay)];
      }
    }
  }

  /** Makes the QRS complexes small next to the P and T waves and the noise. */
  private static void shrinkComplexes(Clip clip, SeededRandom random) {
    int reach = clip.samples(0.085);
    for (float[] x : clip.leads()) {
      float kept = (float) random.scale(0.15, 0.7);
      for (int beat : clip.beats()) {
        int from = Math.max(0, beat - reach);
        int to = Math.min(x.length - 1, beat + reach);
        for (int i = from + 1; i < to; i++) {
          float line = x[from] + (x[to] - x[from]) * (i - from) / (to - from);
          x[i] = line + kept * (x[i] - line);
        }
      }
    }
  }

  /** Adds a bell of some seconds' deviation at a delay from every beat. */
  private static void addWave(
      Clip clip, SeededRandom random, double delay, double width, double height) {
    int reach = clip.samples(3.5 * width);
    double lopsided = random.between(0.65, 1);
    for (int lead = 0; lead < clip.leads().length; lead++) {
      double size = random.sign() * height * clip.height(lead) * random.between(0.5, 1);
      float[] wave = new float[2 * reach + 1];
      for (int i = 0; i < wave.length; i++) {
        double t = (i - reach) / clip.rate() / (i > reach ? lopsided * width : width);
        wave[i] = (float) (size * StrictMath.exp(-t * t / 2));
      }
      float[] x = clip.leads()[lead];
      for (int beat : clip.beats()) {
        int from = beat + clip.samples(delay) - reach;
        for (int i = Math.max(0, -from); i < Math.min(wave.length, x.length - from); i++) {
          x[from + i] += wave[i];
        }
      }
    }
  }

  /** Erases the QRS complex and T wave of single beats or of runs, and leaves their P waves. */
  private static Clip block(Clip clip, SeededRandom random) {
    double start = random.scale(0.02, 0.4);
    double goOn = random.chance(0.3) ? 0.8 : 0;
    int[] beats = clip.beats();
    IntStream.Builder kept = IntStream.builder();
    boolean blocked = false;
    for (int i = 0; i < beats.length; i++) {
      int from = beats[i] - clip.samples(0.08);
      int to = beats[i] + clip.samples(0.46);
      boolean fits = from > 0 && i + 1 < beats.length && to < beats[i + 1] - clip.samples(0.15);
      blocked = fits && random.chance(blocked ? goOn : start);
      if (blocked) {
        clip.erase(from, to, random);
      } else {
        kept.add(beats[i]);
      }
    }
    return clip.withBeats(kept.build().toArray());
  }

  /** Runs through the time between the QRS complexes at another speed. */
  private static Clip retime(Clip clip, double speed) {
    int[] beats = clip.beats();
    DoubleStream.Builder positions = DoubleStream.builder();
    int next = 0;
    for (double at = 0; at < clip.length() - 1; ) {
      positions.add(at);
      while (next < beats.length && beats[next] < at) {
        next++;
      }
      double since = next > 0 ? (at - beats[next - 1]) / clip.rate() : 1;
      double until = next < beats.length ? (beats[next] - at) / clip.rate() : 1;
      boolean inComplex = since < 0.09 || until < 0.07;
      at += inComplex ? 1 : since < 0.4 ? Math.sqrt(speed) : speed;
    }
    return clip.warp(positions.build().toArray(), clip.rate());
  }

  /** Lets each lead's gain drift to a new value now and then. */
  private static void changeGain(Clip clip, SeededRandom random) {
    for (float[] x : clip.leads()) {
      float[] sorted = Arrays.copyOf(x, Math.min(x.length, clip.samples(3)));
      Arrays.sort(sorted);
      float baseline = sorted[sorted.length / 2];
      double gain = 1;
      for (int i = 0; i < x.length; ) {
        double target = random.chance(0.5) ? 1 : random.scale(0.1, 2);
        int end = Math.min(x.length, i + clip.samples(random.scale(1, 40)));
        for (; i < end; i++) {
          gain += (target - gain) * 3 / clip.rate();
          baseline += (float) ((x[i] - baseline) / clip.rate());
          x[i] = baseline + (float) (gain * (x[i] - baseline));
        }
      }
    }
  }
}
