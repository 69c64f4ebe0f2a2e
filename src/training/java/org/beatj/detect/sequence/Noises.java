package org.beatj.detect.sequence;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.beatj.io.Recordings;
import org.beatj.training.Dice;

/** Spoils a clip as electrodes, muscles and recorders do. */
final class Noises {
  private static final double NOISE_RATE = 360;

  private final List<float[]> motion;
  private final List<float[]> muscle;
  private final List<float[]> wander;

  /** Reads the three noises of the Noise Stress Test Database. */
  Noises(Path nstdb) {
    motion = read(nstdb.resolve("em.hea"));
    muscle = read(nstdb.resolve("ma.hea"));
    wander = read(nstdb.resolve("bw.hea"));
  }

  /** Returns the leads without their mean, and with a power of 1. */
  private static List<float[]> read(Path file) {
    List<float[]> leads = new ArrayList<>();
    for (float[] x : Clip.samples(Recordings.open(file))) {
      double mean = IntStream.range(0, x.length).mapToDouble(i -> x[i]).sum() / x.length;
      double power = IntStream.range(0, x.length).mapToDouble(i -> x[i] * x[i]).sum() / x.length;
      for (int i = 0; i < x.length; i++) {
        x[i] = (float) ((x[i] - mean) / Math.sqrt(power - mean * mean));
      }
      leads.add(x);
    }
    return leads;
  }

  Clip spoil(Clip original, Dice dice) {
    Clip clip = original;
    float[] heights = new float[clip.leads().length];
    for (int lead = 0; lead < heights.length; lead++) {
      heights[lead] = clip.height(lead);
    }
    if (dice.chance(0.42)) {
      addNoise(clip, heights, dice);
    }
    if (dice.chance(0.12)) {
      addPops(clip, heights, dice);
    }
    if (dice.chance(0.08)) {
      overload(clip, heights, dice);
    }
    if (dice.chance(0.14)) {
      clip = loseSignal(clip, heights, dice);
    }
    if (dice.chance(0.06)) {
      for (int lead = 0; lead < heights.length; lead++) {
        round(clip.leads()[lead], heights[lead] / (float) dice.scale(8, 100));
      }
    }
    if (dice.chance(0.06)) {
      double step = clip.rate() / dice.between(50, 110);
      double[] positions = new double[(int) ((clip.length() - 1) / step)];
      Arrays.setAll(positions, i -> i * step);
      clip = clip.warp(positions, clip.rate() / step);
    }
    return clip;
  }

  /** Rounds as a coarse converter does. */
  private static float[] round(float[] x, float step) {
    for (int i = 0; i < x.length && step > 0; i++) {
      x[i] = step * (float) Math.rint(x[i] / step);
    }
    return x;
  }

  private void addNoise(Clip clip, float[] heights, Dice dice) {
    int kind = dice.chance(0.55) ? 0 : 1 + dice.below(4);
    double decibels = kind == 0 ? dice.between(-5, 14) : dice.between(-1, 20);
    boolean steady = dice.chance(0.35);
    double burst = dice.scale(1.5, 120);
    int count = 0;
    for (int from = 0; from < clip.length(); from += count) {
      count = steady ? clip.length() : clip.samples(burst * dice.between(0.5, 1.5));
      count = Math.min(count, clip.length() - from);
      boolean on = steady || dice.chance(0.55);
      for (int lead = 0; on && lead < heights.length; lead++) {
        // As in the stress test, the power of a signal is an eighth of its height squared.
        double level = decibels + (dice.chance(0.7) ? dice.between(-2, 2) : dice.between(-8, 15));
        double size = heights[lead] / Math.sqrt(8) * StrictMath.pow(10, -level / 20);
        add(noise(kind, clip.rate(), count, dice), size, clip.leads()[lead], from, clip.rate());
      }
    }
  }

  private static void add(float[] noise, double size, float[] x, int from, double rate) {
    for (int i = 0; i < noise.length; i++) {
      double fade = Math.min(1, Math.min(i + 1, noise.length - i) / (0.2 * rate));
      x[from + i] += (float) (size * fade * noise[i]);
    }
  }

  private float[] noise(int kind, double rate, int count, Dice dice) {
    return switch (kind) {
      case 0 -> recorded(dice.oneOf(motion), rate, count, dice);
      case 1, 2 -> recorded(dice.oneOf(muscle), rate, count, dice);
      case 3 -> dice.chance(0.7) ? coloured(rate, count, dice) : tremor(rate, count, dice);
      // The last bit of a converter whose lead is off.
      case 5 -> round(coloured(rate, count, dice), (float) dice.between(1.5, 6));
      default ->
          dice.chance(0.6)
              ? coloured(rate, count, dice)
              : recorded(dice.oneOf(wander), rate, count, dice);
    };
  }

  /** Plays a recorded noise from anywhere, either way, upright or not, at a varied speed. */
  private static float[] recorded(float[] source, double rate, int count, Dice dice) {
    double step = NOISE_RATE / rate * (dice.chance(0.5) ? 1 : dice.scale(0.7, 1.8));
    step = Math.min(step, (source.length - 3.0) / count);
    double start = dice.between(0, source.length - 2 - step * count);
    boolean backward = dice.chance(0.3);
    int sign = dice.sign();
    float[] noise = new float[count];
    for (int i = 0; i < count; i++) {
      double at = start + step * (backward ? count - 1 - i : i);
      noise[i] = sign * Clip.at(source, at);
    }
    return noise;
  }

  /** Returns white noise, or noise that falls off above a frequency. */
  private static float[] coloured(double rate, int count, Dice dice) {
    double keep = dice.chance(0.5) ? 0 : StrictMath.exp(-2 * Math.PI * dice.scale(0.3, 30) / rate);
    double fresh = Math.sqrt(1 - keep * keep);
    float[] noise = new float[count];
    double value = 0;
    for (int i = 0; i < count; i++) {
      value = keep * value + fresh * dice.normal();
      noise[i] = (float) value;
    }
    return noise;
  }

  /** Returns a sine wave, steady or wavering, as of a tremor, atrial flutter or folded hum. */
  private static float[] tremor(double rate, int count, Dice dice) {
    float[] table = new float[257];
    for (int i = 0; i < table.length; i++) {
      table[i] = (float) StrictMath.sin(2 * Math.PI * i / 256);
    }
    double step = 256 * dice.scale(1, 25) / rate;
    double waver = dice.chance(0.5) ? 0 : dice.between(0, 1);
    float[] noise = new float[count];
    double phase = 0;
    for (int i = 0; i < count; i++) {
      phase += step * (1 + waver * dice.normal());
      phase -= 256 * Math.floor(phase / 256);
      noise[i] = 0.5f * Clip.at(table, phase);
    }
    return noise;
  }

  /** Adds spikes, pulses and steps that decay, as from a knocked electrode. */
  private static void addPops(Clip clip, float[] heights, Dice dice) {
    int count = 1 + (int) (clip.length() / clip.rate() / dice.scale(2, 40));
    for (int pop = 0; pop < count; pop++) {
      int at = dice.below(clip.length());
      int hold = dice.chance(0.6) ? 0 : clip.samples(dice.scale(0.01, 1));
      double keep = StrictMath.exp(-1 / (clip.rate() * dice.scale(0.001, 0.6)));
      boolean huge = dice.chance(0.15);
      for (int lead = 0; lead < heights.length; lead++) {
        float[] x = clip.leads()[lead];
        double value =
            dice.sign() * heights[lead] * (huge ? dice.scale(8, 80) : dice.scale(0.3, 5));
        int end = huge || dice.chance(0.6) ? Math.min(x.length, at + hold + clip.samples(5)) : at;
        for (int i = at; i < end; i++) {
          x[i] += (float) value;
          value *= i - at < hold ? 1 : keep;
        }
      }
    }
  }

  /** Overloads a lead now and then: it jumps, and stays nearly deaf while it drifts back. */
  private static void overload(Clip clip, float[] heights, Dice dice) {
    for (int count = 1 + clip.length() / clip.samples(40); count > 0; count--) {
      int lead = dice.below(heights.length);
      float[] x = clip.leads()[lead];
      int from = dice.below(x.length);
      int to = Math.min(x.length - 1, from + clip.samples(dice.scale(1, 8)));
      double jump = dice.sign() * heights[lead] * dice.between(0, 4);
      float heard = (float) dice.scale(heights.length > 1 ? 0.005 : 0.06, 0.25);
      for (int i = from + 1; i < to; i++) {
        float done = (float) (i - from) / (to - from);
        float line = x[from] + (x[to] - x[from]) * done;
        double rise = Math.min(1, (i - from) / (0.04 * clip.rate()));
        x[i] = line + heard * (x[i] - line) + (float) (jump * rise * (1 - done) * (1 - done));
      }
    }
  }

  /** Replaces a stretch or all of the clip by noise, a gap or a flat line, in one lead or all. */
  private Clip loseSignal(Clip clip, float[] heights, Dice dice) {
    boolean whole = dice.chance(0.35);
    int count = whole ? clip.length() : (int) (clip.length() * dice.scale(0.03, 0.7));
    int from = dice.chance(0.3) ? 0 : dice.below(clip.length() - count + 1);
    int spared = heights.length > 1 && dice.chance(0.4) ? dice.below(heights.length) : -1;
    int kind = dice.chance(0.2) ? 0 : dice.below(whole ? 6 : 8);
    double size = dice.scale(0.01, 2);
    for (int lead = 0; lead < heights.length; lead++) {
      float[] x = clip.leads()[lead];
      if (lead != spared) {
        Arrays.fill(x, from, from + count, kind == 7 ? Float.NaN : x[from]);
        if (kind < 6) {
          add(noise(kind, clip.rate(), count, dice), size * heights[lead], x, from, 1);
        }
      }
    }
    return spared >= 0
        ? clip
        : clip.withBeats(
            Arrays.stream(clip.beats()).filter(s -> s < from || s >= from + count).toArray());
  }
}
