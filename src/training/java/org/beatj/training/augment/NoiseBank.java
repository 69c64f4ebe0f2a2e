package org.beatj.training.augment;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.beatj.io.Recordings;
import org.beatj.training.SeededRandom;

/** Recorded and made-up noises, at any sampling rate. */
public final class NoiseBank {
  private static final double NOISE_RATE = 360;
  private static final double FADE_SECONDS = 0.2;

  /** A kind of noise. */
  public enum Kind {
    MOTION,
    MUSCLE,
    WANDER,
    COLOURED,
    TREMOR,
    /** The last bit of a converter whose lead is off. */
    LAST_BIT
  }

  private final List<float[]> motion;
  private final List<float[]> muscle;
  private final List<float[]> wander;

  /** Reads the three noises of the Noise Stress Test Database. */
  public NoiseBank(Path nstdb) {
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

  /** Adds a burst of about a standard deviation to some samples. It fades in and out. */
  public void add(
      Kind kind, double deviation, float[] x, int from, int to, double rate, SeededRandom random) {
    float[] noise = draw(kind, rate, to - from, random);
    float fade = (float) (FADE_SECONDS * rate);
    for (int i = 0; i < noise.length; i++) {
      int edge = Math.min(i + 1, noise.length - i);
      x[from + i] += (float) deviation * (edge < fade ? edge / fade : 1) * noise[i];
    }
  }

  /** Returns some samples of a noise with a power of about 1. */
  public float[] draw(Kind kind, double rate, int count, SeededRandom random) {
    return switch (kind) {
      case MOTION -> recorded(random.oneOf(motion), rate, count, random);
      case MUSCLE -> recorded(random.oneOf(muscle), rate, count, random);
      case WANDER -> recorded(random.oneOf(wander), rate, count, random);
      case COLOURED -> coloured(rate, count, random);
      case TREMOR -> tremor(rate, count, random);
      case LAST_BIT -> round(coloured(rate, count, random), (float) random.between(1.5, 6));
    };
  }

  /** Rounds as a coarse converter does. */
  static float[] round(float[] x, float step) {
    for (int i = 0; i < x.length && step > 0; i++) {
      x[i] = step * (float) Math.rint(x[i] / step);
    }
    return x;
  }

  /** Plays a recorded noise from anywhere, either way, upright or not, at a varied speed. */
  private static float[] recorded(float[] source, double rate, int count, SeededRandom random) {
    double step = NOISE_RATE / rate * (random.chance(0.5) ? 1 : random.scale(0.7, 1.8));
    step = Math.min(step, (source.length - 3.0) / count);
    double start = random.between(0, source.length - 2 - step * count);
    boolean backward = random.chance(0.3);
    int sign = random.sign();
    float[] noise = new float[count];
    for (int i = 0; i < count; i++) {
      double at = start + step * (backward ? count - 1 - i : i);
      noise[i] = sign * Clip.at(source, at);
    }
    return noise;
  }

  /** Returns white noise, or noise that falls off above a frequency. */
  private static float[] coloured(double rate, int count, SeededRandom random) {
    double keep =
        random.chance(0.5) ? 0 : StrictMath.exp(-2 * Math.PI * random.scale(0.3, 30) / rate);
    double fresh = Math.sqrt(1 - keep * keep);
    float[] noise = new float[count];
    double value = 0;
    for (int i = 0; i < count; i++) {
      value = keep * value + fresh * random.normal();
      noise[i] = (float) value;
    }
    return noise;
  }

  /** Returns a sine wave, steady or wavering, as of a tremor, atrial flutter or folded hum. */
  private static float[] tremor(double rate, int count, SeededRandom random) {
    float[] table = new float[257];
    for (int i = 0; i < table.length; i++) {
      table[i] = (float) StrictMath.sin(2 * Math.PI * i / 256);
    }
    double step = 256 * random.scale(1, 25) / rate;
    double waver = random.chance(0.5) ? 0 : random.between(0, 1);
    float[] noise = new float[count];
    double phase = 0;
    for (int i = 0; i < count; i++) {
      phase += step * (1 + waver * random.normal());
      phase -= 256 * Math.floor(phase / 256);
      noise[i] = 0.5f * Clip.at(table, phase);
    }
    return noise;
  }
}
