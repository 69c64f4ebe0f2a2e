package org.beatj.detect.sequence;

import static org.beatj.nn.FastMath.log;
import static org.beatj.nn.FastMath.sqrt;

import java.util.Arrays;
import org.beatj.nn.FastMath;
import org.beatj.nn.NamedFeatures;
import org.beatj.nn.Vectors;

/**
 * Describes the two seconds around each second of a lead. Fibrillation swings on at 3 to 8 Hz,
 * without a baseline and without steep complexes. No feature depends on unit or polarity.
 */
final class OscillationFeatures {
  static final int COUNT = 27 + BeatRegularity.COUNT;

  /** The samples of a window, which has every second one of the lead. */
  private static final int WINDOW = 128;

  /** The baseline is the mean of so many samples either side. */
  private static final int BASELINE = 20;

  /** The first bin of each band, and the end of the last. A bin is 0.47 Hz wide. */
  private static final int[] BANDS = {1, 4, 6, 8, 10, 13, 16, 20, 26, 34};

  private static final int BINS = BANDS[BANDS.length - 1];
  private static final float[][] FOURIER = fourier();
  private static final float TINY = 1e-4f;

  private final NamedFeatures features;
  private final int size;

  /** By sample and window, without the baseline and with a power of 1. */
  private final float[][] windows;

  private OscillationFeatures(int size) {
    this.size = size;
    features = new NamedFeatures(size);
    windows = new float[WINDOW][size];
  }

  /** Returns the features of the blocks from one up to, but without, another. */
  static NamedFeatures of(LeadEnvelope lead, Candidate[] beats, int from, int to) {
    OscillationFeatures described = new OscillationFeatures(to - from);
    described.cut(lead, from);
    described.describeEnvelope(lead, from);
    described.describeSpectrum();
    described.describeRepeats();
    described.describeValues("wave", described.windows);
    described.describeValues("slope", described.slopes());
    BeatRegularity.describe(lead, beats, from, described.features);
    return described.features;
  }

  private static float[][] fourier() {
    float[][] basis = new float[2 * BINS][WINDOW];
    for (int i = 0; i < WINDOW; i++) {
      double taper = StrictMath.sin(Math.PI * (i + 0.5) / WINDOW);
      for (int bin = 0; bin < BINS; bin++) {
        double phase = 2 * Math.PI * (bin * i % WINDOW) / WINDOW;
        basis[2 * bin][i] = (float) (taper * StrictMath.cos(phase) / 64);
        basis[2 * bin + 1][i] = (float) (taper * StrictMath.sin(phase) / 64);
      }
    }
    return basis;
  }

  private void cut(LeadEnvelope lead, int from) {
    float[] growth = features.of("growth");
    float[] hiss = features.of("hiss");
    float[] x = lead.smooth;
    float[] window = new float[WINDOW];
    double lastPower = 0;
    for (int w = 0; w < size; w++) {
      int first = (from + w) * LeadEnvelope.RATE + LeadEnvelope.RATE / 2 - WINDOW;
      double baseline = 0;
      for (int i = -BASELINE; i <= BASELINE; i++) {
        baseline += x[first + 2 * i];
      }
      double power = Double.MIN_NORMAL;
      double rest = 0;
      for (int i = 0, k = first; i < WINDOW; i++, k += 2) {
        window[i] = (float) (x[k] - baseline / (2 * BASELINE + 1));
        baseline += (double) x[k + 2 * BASELINE + 2] - x[k - 2 * BASELINE];
        double fast = lead.hums ? 0 : lead.raw[k] - x[k];
        power += (double) window[i] * window[i];
        rest += fast * fast;
      }
      double scale = Math.sqrt(WINDOW / (power + 1e-60));
      for (int i = 0; i < WINDOW; i++) {
        windows[i][w] = (float) (window[i] * scale);
      }
      hiss[w] = log((float) Math.min(1, rest / power) + 3e-3f);
      growth[w] = w == 0 ? 0 : (float) (3 * Math.abs(power - lastPower) / (power + lastPower));
      lastPower = power;
    }
  }

  private void describeEnvelope(LeadEnvelope lead, int from) {
    float[] live = features.of("live");
    float[] clearance = features.of("clearance");
    float[] crest = features.of("crest");
    float[] faintness = features.of("faintness");
    for (int w = 0; w < size; w++) {
      int first = (from + w) * LeadEnvelope.BLOCK;
      int last = first + LeadEnvelope.BLOCK - 1;
      live[w] = 2 * lead.live(first, last);
      clearance[w] = FastMath.clamp(lead.level[from + w] - lead.noise(first, last), -2, 9);
      crest[w] = FastMath.clamp(lead.peak(first, last) - lead.noise(first, last), 0, 9);
      // Without it, the waves of the atria during a pause would pass for fibrillation.
      faintness[w] = FastMath.clamp(lead.usualLevel - lead.peak(first, last) - 3, 0, 8) / 2;
    }
  }

  private void describeSpectrum() {
    float[][] parts = new float[2 * BINS][size];
    for (int part = 2; part < parts.length; part++) {
      Vectors.addWeighted(FOURIER[part], windows, parts[part]);
    }
    float[][] powers = new float[BINS][size];
    float[] total = Vectors.filled(size, TINY);
    for (int bin = 1; bin < BINS; bin++) {
      Vectors.addProduct(parts[2 * bin], parts[2 * bin], powers[bin]);
      Vectors.addProduct(parts[2 * bin + 1], parts[2 * bin + 1], powers[bin]);
      Vectors.add(1, powers[bin], total);
    }
    for (int band = 0; band + 1 < BANDS.length; band++) {
      float[] share = features.of("band_" + band);
      for (int bin = BANDS[band]; bin < BANDS[band + 1]; bin++) {
        Vectors.add(1, powers[bin], share);
      }
      for (int w = 0; w < size; w++) {
        share[w] = log(share[w] / total[w] + 0.003f);
      }
    }
    float[] frequency = features.of("peak_frequency");
    float[] purity = features.of("peak_share");
    for (int w = 0; w < size; w++) {
      int peak = 3;
      for (int bin = peak + 1; bin < BINS - 1; bin++) {
        peak = powers[bin][w] > powers[peak][w] ? bin : peak;
      }
      frequency[w] = 2 * log(peak);
      purity[w] = 4 * (powers[peak - 1][w] + powers[peak][w] + powers[peak + 1][w]) / total[w];
    }
  }

  /** Finds the lag, from 0.1 to 0.8 s, after which a window is most like itself. */
  private void describeRepeats() {
    float[] best = features.of("repeat");
    float[] period = features.of("repeat_lag");
    float[] trough = features.of("trough");
    float[] sums = new float[size];
    for (int lag = 3; lag <= 48; lag++) {
      Arrays.fill(sums, 0);
      for (int i = 0; i + lag < WINDOW; i += 2) {
        Vectors.addProduct(windows[i], windows[i + lag], sums);
      }
      for (int w = 0; w < size; w++) {
        float likeness = 8 * sums[w] / (WINDOW - lag / 2f);
        trough[w] = Math.min(trough[w], likeness);
        if (likeness > best[w] && trough[w] < 0) {
          best[w] = likeness;
          period[w] = lag / 10f;
        }
      }
    }
  }

  private float[][] slopes() {
    float[][] slopes = new float[WINDOW - 1][];
    for (int i = 0; i < slopes.length; i++) {
      slopes[i] = windows[i + 1].clone();
      Vectors.add(-1, windows[i], slopes[i]);
    }
    return slopes;
  }

  /** Describes how the values of each window are spread. */
  private void describeValues(String name, float[][] values) {
    float[] squares = Vectors.filled(size, TINY);
    float[] skew = features.of(name + "_skew");
    float[] kurtosis = features.of(name + "_kurtosis");
    float[] fullness = features.of(name + "_fullness");
    // The wave has a power of 1, so only that of the slopes, which come last, is kept.
    float[] roughness = features.of("roughness");
    for (float[] row : values) {
      addPowers(row, fullness, squares, skew, kurtosis);
    }
    int count = values.length;
    for (int w = 0; w < size; w++) {
      float power = squares[w] / count;
      skew[w] = log(Math.abs(skew[w]) / count / (power * sqrt(power)) + 0.2f);
      kurtosis[w] = 2 * log(kurtosis[w] / count / (power * power) + 0.1f);
      fullness[w] *= 8f / count / sqrt(power);
      roughness[w] = log(power + 0.01f);
    }
  }

  private static void addPowers(
      float[] x, float[] sizes, float[] squares, float[] cubes, float[] fourths) {
    for (int w = 0; w < x.length; w++) {
      float square = x[w] * x[w];
      sizes[w] += Math.abs(x[w]);
      squares[w] += square;
      cubes[w] += square * x[w];
      fourths[w] += square * square;
    }
  }
}
