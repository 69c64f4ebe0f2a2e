package org.beatj.training.augment;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.beatj.beat.BeatClass;
import org.beatj.beat.Beats;
import org.beatj.training.SeededRandom;

/**
 * Grafts foreign beats into a clip: other patients' ventricular beats, and made-up ones. Without
 * them a model learns that a shape which it has never seen is noise.
 */
public final class EctopicGrafts {
  private static final double RATE = 360;

  /** The samples of a shape before its beat, and in all. */
  private static final int BEFORE = 45;

  private static final int LENGTH = 200;

  /** For each patient, some beats of two leads. */
  private final List<List<float[][]>> patients = new ArrayList<>();

  /** Keeps those of a record's ventricular beats that no other beat disturbs. */
  public void collect(Clip record, Beats reference) {
    List<float[][]> shapes = new ArrayList<>();
    for (int i = 1; i < reference.size() - 1; i++) {
      boolean apart = reference.rrMs(i) > 450 && reference.rrMs(i + 1) > 600;
      if (apart && reference.get(i).label() == BeatClass.V) {
        float[][] shape = new float[2][LENGTH];
        for (int lead = 0; lead < 2; lead++) {
          for (int k = 0; k < LENGTH; k++) {
            double at = reference.get(i).sample() + (k - BEFORE) * record.rate() / RATE;
            shape[lead][k] = Clip.at(record.leads()[lead], at);
          }
          level(shape[lead]);
        }
        shapes.add(shape);
      }
    }
    if (shapes.size() >= 5) {
      patients.add(shapes);
    }
  }

  /** Makes a shape start and end at 0. */
  private static void level(float[] shape) {
    float first = shape[0];
    float last = shape[LENGTH - 1];
    for (int k = 0; k < LENGTH; k++) {
      float fade = Math.min(1, Math.min(k, LENGTH - 1 - k) / 15f);
      shape[k] = fade * (shape[k] - first - (last - first) * k / (LENGTH - 1));
    }
  }

  /** Replaces single beats and runs of beats, or puts early beats between them. */
  Clip graft(Clip clip, SeededRandom random) {
    List<float[][]> kinds = new ArrayList<>();
    for (int count = 1 + random.below(random.chance(0.5) ? 2 : 12); count > 0; count--) {
      kinds.add(kind(clip, source(random), random));
    }
    double share = random.scale(0.01, 0.3);
    double inRuns = random.chance(0.35) ? random.scale(0.1, 1) : 0;
    int[] beats = clip.beats();
    IntStream.Builder kept = IntStream.builder();
    for (int i = 0; i < beats.length; i++) {
      kept.add(beats[i]);
      int count = random.chance(inRuns) ? (int) random.scale(2, 25) : 1;
      int cycle = clip.samples(random.between(0.26, 0.55));
      int first = beats[i] + clip.samples(random.between(0.3, 0.6));
      int next = i + 1;
      int end = first + (count - 1) * cycle + clip.samples(0.4);
      while (next < beats.length && beats[next] < end) {
        next++;
      }
      if (next < beats.length && random.chance(share)) {
        erase(clip, i, next, random);
        float[][] kind = random.oneOf(kinds);
        for (int k = 0; k < count; k++) {
          int at = first + k * cycle + (k > 0 ? clip.samples(random.between(-0.02, 0.02)) : 0);
          add(
              clip,
              random.chance(0.15) ? random.oneOf(kinds) : kind,
              at,
              Math.min(1, cycle / (0.36 * clip.rate())),
              random);
          kept.add(at);
        }
        i = next - 1;
      }
    }
    return clip.withBeats(kept.build().toArray());
  }

  /** Gives all beats, or those of long spells, one foreign shape, as a pacemaker does. */
  void takeOver(Clip clip, SeededRandom random) {
    float[][] kind = kind(clip, random.chance(0.6) ? paced(random) : source(random), random);
    double change = random.chance(0.5) ? 0 : random.scale(0.01, 0.3);
    int[] beats = clip.beats();
    boolean taken = true;
    for (int i = 0; i < beats.length; i++) {
      int next = i + 1 < beats.length ? beats[i + 1] - clip.samples(0.14) : clip.length() - 1;
      if (taken) {
        int from = Math.max(0, beats[i] - clip.samples(0.09));
        clip.erase(from, Math.min(next, beats[i] + clip.samples(0.44)), random);
        add(clip, kind, beats[i], 1, random);
      }
      taken ^= random.chance(change);
    }
  }

  /** Returns two leads of a spike and the slow, wide complex that follows it. */
  private static float[][] paced(SeededRandom random) {
    float[][] leads = new float[2][LENGTH];
    double half = random.between(0.02, 0.075);
    for (float[] shape : leads) {
      addBell(shape, -half, random.scale(0.002, 0.009), random.sign() * random.scale(0.3, 3));
      addBell(shape, -half + 0.03, random.between(0.012, 0.025), random.between(-0.9, 0.5));
      addBell(shape, half, random.between(0.02, 0.04), 1);
      addBell(shape, random.between(0.25, 0.32), 0.06, -random.between(0.2, 0.7));
      level(shape);
    }
    return leads;
  }

  private float[][] source(SeededRandom random) {
    return random.chance(0.55)
        ? random.oneOf(random.oneOf(patients))
        : new float[][] {madeUp(random), madeUp(random)};
  }

  /** Erases the beats between two that stay. */
  private static void erase(Clip clip, int before, int after, SeededRandom random) {
    if (after > before + 1) {
      int[] beats = clip.beats();
      int from =
          Math.max(beats[before + 1] - clip.samples(0.2), (beats[before] + beats[before + 1]) / 2);
      int to = Math.max(beats[after] - clip.samples(0.24), (beats[after - 1] + beats[after]) / 2);
      clip.erase(from, Math.min(to, beats[after - 1] + clip.samples(0.55)), random);
    }
  }

  /** Returns a shape for each lead, at a size that suits the clip. */
  private float[][] kind(Clip clip, float[][] source, SeededRandom random) {
    double size = random.scale(0.3, 2);
    double stretch = random.scale(0.8, 1.25);
    float[][] kind = new float[clip.leads().length][LENGTH];
    for (int lead = 0; lead < kind.length; lead++) {
      double angle = random.between(0, 2 * Math.PI);
      double cos = StrictMath.cos(angle);
      double sin = StrictMath.sin(angle);
      float peak = 1e-9f;
      for (int k = 0; k < LENGTH; k++) {
        double at = BEFORE + (k - BEFORE) / stretch;
        float fade = Math.min(1, (LENGTH - 1 - k) / 30f);
        kind[lead][k] =
            fade * (float) (cos * Clip.at(source[0], at) + sin * Clip.at(source[1], at));
        peak = Math.max(peak, Math.abs(kind[lead][k]));
      }
      float scale = (float) (size * random.scale(0.6, 1.5) * clip.height(lead) / peak);
      for (int k = 0; k < LENGTH; k++) {
        kind[lead][k] *= scale;
      }
    }
    return kind;
  }

  /** Returns a notched complex of a few bells, and a T wave against its area. */
  private static float[] madeUp(SeededRandom random) {
    float[] shape = new float[LENGTH];
    double spread = random.between(0.015, 0.055);
    double area = 0;
    for (int count = 2 + random.below(3), i = 0; i < count; i++) {
      double height = i == 0 ? 1 : random.between(-0.9, 0.9);
      double width = random.between(0.006, 0.012 + 0.35 * spread);
      addBell(shape, random.between(-spread, spread) / (i == 0 ? 3 : 1), width, height);
      area += height * width;
    }
    double width = random.between(0.04, 0.07);
    addBell(shape, random.between(0.2, 0.3), width, -area / width * random.between(0.3, 1.3));
    level(shape);
    return shape;
  }

  private static void addBell(float[] shape, double seconds, double width, double height) {
    for (int k = 0; k < LENGTH; k++) {
      double t = ((k - BEFORE) / RATE - seconds) / width;
      shape[k] += (float) (height * StrictMath.exp(-t * t / 2));
    }
  }

  /** Adds a shape, with the part after its complex shortened by a factor. */
  private static void add(
      Clip clip, float[][] kind, int beat, double shortened, SeededRandom random) {
    int from = Math.max(0, beat - clip.samples(BEFORE / RATE));
    int to = Math.min(clip.length(), beat + clip.samples((LENGTH - BEFORE) / RATE));
    for (int lead = 0; lead < kind.length; lead++) {
      float gain = (float) random.between(0.85, 1.15);
      for (int i = from; i < to; i++) {
        double at = (i - beat) * RATE / clip.rate();
        at += Math.max(0, at - 25) * (1 / (shortened * shortened) - 1);
        clip.leads()[lead][i] += gain * Clip.at(kind[lead], BEFORE + at);
      }
    }
  }
}
