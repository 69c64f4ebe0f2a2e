package org.beatj.training.augment;

import java.util.Arrays;
import org.beatj.training.SeededRandom;
import org.beatj.training.augment.NoiseBank.Kind;

/** Spoils a clip as electrodes, muscles and recorders do. */
public final class RecordingFaults {
  private final NoiseBank noises;

  /** Takes the noises to use. */
  public RecordingFaults(NoiseBank noises) {
    this.noises = noises;
  }

  /** Returns a clip with some faults or none. It changes the samples of the original. */
  public Clip spoil(Clip original, SeededRandom random) {
    Clip clip = original;
    float[] heights = new float[clip.leads().length];
    for (int lead = 0; lead < heights.length; lead++) {
      heights[lead] = clip.height(lead);
    }
    if (random.chance(0.42)) {
      addNoise(clip, heights, random);
    }
    if (random.chance(0.12)) {
      addPops(clip, heights, random);
    }
    if (random.chance(0.08)) {
      overload(clip, heights, random);
    }
    if (random.chance(0.14)) {
      clip = loseSignal(clip, heights, random);
    }
    if (random.chance(0.06)) {
      for (int lead = 0; lead < heights.length; lead++) {
        NoiseBank.round(clip.leads()[lead], heights[lead] / (float) random.scale(8, 100));
      }
    }
    if (random.chance(0.06)) {
      double step = clip.rate() / random.between(50, 110);
      double[] positions = new double[(int) ((clip.length() - 1) / step)];
      Arrays.setAll(positions, i -> i * step);
      clip = clip.warp(positions, clip.rate() / step);
    }
    return clip;
  }

  private void addNoise(Clip clip, float[] heights, SeededRandom random) {
    Kind kind = random.chance(0.55) ? Kind.MOTION : otherKind(random);
    double decibels = kind == Kind.MOTION ? random.between(-5, 14) : random.between(-1, 20);
    boolean steady = random.chance(0.35);
    double burst = random.scale(1.5, 120);
    int count = 0;
    for (int from = 0; from < clip.length(); from += count) {
      count = steady ? clip.length() : clip.samples(burst * random.between(0.5, 1.5));
      count = Math.min(count, clip.length() - from);
      boolean on = steady || random.chance(0.55);
      for (int lead = 0; on && lead < heights.length; lead++) {
        // As in the stress test, the power of a signal is an eighth of its height squared.
        double level =
            decibels + (random.chance(0.7) ? random.between(-2, 2) : random.between(-8, 15));
        double size = heights[lead] / Math.sqrt(8) * StrictMath.pow(10, -level / 20);
        noises.add(kind, size, clip.leads()[lead], from, from + count, clip.rate(), random);
      }
    }
  }

  /** Returns a noise other than motion, and muscle noise half of the time. */
  private static Kind otherKind(SeededRandom random) {
    if (random.chance(0.5)) {
      return Kind.MUSCLE;
    }
    return random.chance(0.65) ? Kind.COLOURED : random.chance(0.43) ? Kind.TREMOR : Kind.WANDER;
  }

  /** Adds spikes, pulses and steps that decay, as from a knocked electrode. */
  private static void addPops(Clip clip, float[] heights, SeededRandom random) {
    int count = 1 + (int) (clip.length() / clip.rate() / random.scale(2, 40));
    for (int pop = 0; pop < count; pop++) {
      int at = random.below(clip.length());
      int hold = random.chance(0.6) ? 0 : clip.samples(random.scale(0.01, 1));
      double keep = StrictMath.exp(-1 / (clip.rate() * random.scale(0.001, 0.6)));
      boolean huge = random.chance(0.15);
      for (int lead = 0; lead < heights.length; lead++) {
        float[] x = clip.leads()[lead];
        double value =
            random.sign() * heights[lead] * (huge ? random.scale(8, 80) : random.scale(0.3, 5));
        int end = huge || random.chance(0.6) ? Math.min(x.length, at + hold + clip.samples(5)) : at;
        for (int i = at; i < end; i++) {
          x[i] += (float) value;
          value *= i - at < hold ? 1 : keep;
        }
      }
    }
  }

  /** Overloads a lead now and then: it jumps, and stays nearly deaf while it drifts back. */
  private static void overload(Clip clip, float[] heights, SeededRandom random) {
    for (int count = 1 + clip.length() / clip.samples(40); count > 0; count--) {
      int lead = random.below(heights.length);
      float[] x = clip.leads()[lead];
      int from = random.below(x.length);
      int to = Math.min(x.length - 1, from + clip.samples(random.scale(1, 8)));
      double jump = random.sign() * heights[lead] * random.between(0, 4);
      float heard = (float) random.scale(heights.length > 1 ? 0.005 : 0.06, 0.25);
      for (int i = from + 1; i < to; i++) {
        float done = (float) (i - from) / (to - from);
        float line = x[from] + (x[to] - x[from]) * done;
        double rise = Math.min(1, (i - from) / (0.04 * clip.rate()));
        x[i] = line + heard * (x[i] - line) + (float) (jump * rise * (1 - done) * (1 - done));
      }
    }
  }

  /** Replaces a stretch or all of the clip by noise, a gap or a flat line, in one lead or all. */
  private Clip loseSignal(Clip clip, float[] heights, SeededRandom random) {
    boolean whole = random.chance(0.35);
    int count = whole ? clip.length() : (int) (clip.length() * random.scale(0.03, 0.7));
    int from = random.chance(0.3) ? 0 : random.below(clip.length() - count + 1);
    int spared = heights.length > 1 && random.chance(0.4) ? random.below(heights.length) : -1;
    boolean silent = !whole && random.chance(0.2);
    boolean missing = silent && random.chance(0.5);
    Kind kind =
        random.chance(0.35) ? Kind.MOTION : random.chance(0.2) ? Kind.LAST_BIT : otherKind(random);
    double size = random.scale(0.01, 2);
    for (int lead = 0; lead < heights.length; lead++) {
      float[] x = clip.leads()[lead];
      if (lead != spared) {
        float level = missing ? Float.NaN : x[from];
        float[] noise = silent ? new float[count] : noises.draw(kind, clip.rate(), count, random);
        for (int i = 0; i < count; i++) {
          x[from + i] = level + (float) (size * heights[lead] * noise[i]);
        }
      }
    }
    return spared >= 0
        ? clip
        : clip.withBeats(
            Arrays.stream(clip.beats()).filter(s -> s < from || s >= from + count).toArray());
  }
}
