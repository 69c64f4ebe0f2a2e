package org.beatj.measure;

import java.util.Arrays;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.interpolation.SplineInterpolator;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;
import org.beatj.measure.Limits.Band;

/**
 * Welch's spectrum: a cubic spline through the intervals is sampled evenly, and the periodograms of
 * Hann windows that overlap by half or more are averaged. No window spans a hole.
 */
final class Welch {
  /** Samples in a cycle at the top of the HF band, which gives the usual 4 Hz for a human. */
  private static final int SAMPLES_PER_CYCLE = 10;

  /** A shorter run than this share of a window is left out. */
  private static final double LEAST_SHARE = 0.19;

  private final double rate;
  private final int window;
  private final int size;
  private final boolean linear;
  private final double[] sum;
  private double samples;

  private Welch(Limits limits, boolean linear) {
    this.linear = linear;
    rate = Math.max(4, SAMPLES_PER_CYCLE * limits.to(Band.HF));
    window = (int) (windowSeconds(limits) * rate);
    size = 4 * Integer.highestOneBit(window);
    sum = new double[(int) (limits.to(Band.HF) * size / rate) + 2];
  }

  /** Returns the length of a window: what the VLF band needs. */
  private static double windowSeconds(Limits limits) {
    return Math.max(limits.secondsFor(Band.VLF), limits.secondsFor(Band.LF));
  }

  /** Returns the spectrum, of windows that lose their mean or their linear trend. */
  static Spectrum of(NnIntervals nn, Limits limits, boolean linear) {
    Welch welch = new Welch(limits, linear);
    for (int first = 0, end; first < nn.size(); first = end) {
      end = nn.endOfRun(first);
      if (end - first >= LombScargle.MIN_INTERVALS) {
        welch.addRun(nn, first, end);
      }
    }
    double[] density = new double[welch.samples > 0 ? welch.sum.length : 0];
    Arrays.setAll(density, k -> welch.sum[k] / welch.samples);
    return new Spectrum(welch.rate / welch.size, density);
  }

  private void addRun(NnIntervals nn, int first, int end) {
    double[] times = new double[end - first];
    double[] ms = new double[end - first];
    Arrays.setAll(times, i -> nn.time(first + i) - nn.time(first));
    Arrays.setAll(ms, i -> nn.ms(first + i));
    int count = (int) (times[times.length - 1] * rate);
    if (count < LEAST_SHARE * window) {
      return;
    }
    UnivariateFunction spline = new SplineInterpolator().interpolate(times, ms);
    int length = Math.min(count, window);
    int windows = 1 + (int) Math.ceil(2.0 * (count - length) / length);
    for (int w = 0; w < windows; w++) {
      long start = (long) (count - length) * w / Math.max(1, windows - 1);
      double[] values = new double[length];
      Arrays.setAll(values, i -> spline.value((start + i) / rate));
      addWindow(values, (double) count / windows);
    }
    samples += count;
  }

  private void addWindow(double[] values, double weight) {
    double[] places = new double[values.length];
    Arrays.setAll(places, i -> i);
    LineFit.subtract(places, values, linear);
    double[] real = new double[size];
    double[] imaginary = new double[size];
    double squares = 0;
    for (int i = 0; i < values.length; i++) {
      double hann = 0.5 - 0.5 * Math.cos(2 * Math.PI * (i + 0.5) / values.length);
      real[i] = hann * values[i];
      squares += hann * hann;
    }
    FastFourierTransformer.transformInPlace(
        new double[][] {real, imaginary}, DftNormalization.STANDARD, TransformType.FORWARD);
    for (int k = 1; k < sum.length; k++) {
      sum[k] += weight * 2 * (real[k] * real[k] + imaginary[k] * imaginary[k]) / (rate * squares);
    }
  }
}
