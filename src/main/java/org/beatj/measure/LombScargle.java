package org.beatj.measure;

import java.util.Arrays;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;

/**
 * The Lomb-Scargle periodogram in n log n time. Each uneven sample is spread over an even grid, by
 * the reverse of Lagrange interpolation, so that one Fourier transform gives the sums of sines and
 * cosines at every frequency (Press and Rybicki, Astrophys J 338:277, 1989).
 */
final class LombScargle {
  /** Grid points in a cycle of the highest frequency. The power there is then right to 0.5%. */
  private static final int POINTS_PER_CYCLE = 6;

  /** The fewest intervals of a segment. */
  static final int MIN_INTERVALS = 16;

  private static final double SEGMENT_SECONDS = 1800;
  private static final double MIN_SEGMENT_SECONDS = 600;
  private static final double OVERSAMPLING = 1.25;
  private static final int MIN_FREQUENCIES = 300;

  /** A hole of up to this many beats is spanned by the periodogram, and counts as measured time. */
  private static final double SPANNED_BEATS = 5;

  private LombScargle() {}

  /**
   * Returns the spectrum of intervals up to the top of the HF band. A long recording is cut into
   * segments of about 30 minutes (for a human), whose spectra are averaged.
   *
   * @param linear whether each segment loses its linear trend, and not only its mean
   */
  static Spectrum spectrum(NnIntervals nn, Limits limits, boolean linear) {
    if (nn.size() < MIN_INTERVALS) {
      return new Spectrum(1, new double[0]);
    }
    double span = nn.time(nn.size() - 1) - nn.time(0);
    double wanted = Math.max(limits.scale(SEGMENT_SECONDS), MIN_SEGMENT_SECONDS);
    int segments = (int) Math.max(1, Math.round(span / wanted));
    double length = span / segments;
    double top = limits.to(Limits.Band.HF);
    double[] values = nn.lengths();
    double step = Math.min(1 / (OVERSAMPLING * length), top / MIN_FREQUENCIES);
    double[] sum = new double[(int) (top / step) + 2];
    double seconds = 0;
    for (int i = 1, first = 0; i <= segments; i++) {
      int end = i == segments ? nn.size() : nn.indexFrom(nn.time(0) + i * length);
      if (end - first >= MIN_INTERVALS) {
        seconds += addSegment(nn, first, Arrays.copyOfRange(values, first, end), linear, step, sum);
      }
      first = end;
    }
    for (int k = 0; k < sum.length; k++) {
      sum[k] /= seconds;
    }
    return new Spectrum(step, Arrays.copyOf(sum, seconds > 0 ? sum.length : 0));
  }

  /** Adds the density of a segment, weighted by its measured seconds, and returns those. */
  private static double addSegment(
      NnIntervals nn, int first, double[] values, boolean linear, double step, double[] sum) {
    int count = values.length;
    double[] times = new double[count];
    double seconds = 0;
    double cycles = 0;
    for (int i = 0; i < count; i++) {
      times[i] = nn.time(first + i) - nn.time(first);
      double own = nn.ms(first + i) / 1000;
      double since = i == 0 ? own : times[i] - times[i - 1];
      seconds += since <= SPANNED_BEATS * own ? since : own;
      cycles += own;
    }
    LineFit.subtract(times, values, linear);
    // Above half the heart rate there are only mirror images of lower frequencies.
    int frequencies = (int) Math.min(sum.length, count / (2 * cycles) / step + 1);
    double[] power = periodogram(times, values, step, frequencies);
    double weight = 2 * seconds / count * seconds;
    for (int k = 0; k < frequencies; k++) {
      sum[k] += weight * power[k];
    }
    return seconds;
  }

  /**
   * Returns the periodogram at the frequencies 0, step, 2 step and so on. A sine of amplitude A in
   * n samples has a peak of n A² / 4.
   *
   * @param times seconds, from 0
   * @param values with a mean of 0
   */
  static double[] periodogram(double[] times, double[] values, double step, int frequencies) {
    int size = Integer.highestOneBit(2 * POINTS_PER_CYCLE * frequencies - 1);
    // Two real series share one complex transform: the values, and ones at twice the times.
    double[] real = new double[size];
    double[] imaginary = new double[size];
    for (int i = 0; i < times.length; i++) {
      double position = times[i] * step * size;
      spread(real, position, values[i]);
      spread(imaginary, 2 * position, 1);
    }
    FastFourierTransformer.transformInPlace(
        new double[][] {real, imaginary}, DftNormalization.STANDARD, TransformType.FORWARD);
    double[] power = new double[frequencies];
    for (int k = 1; k < frequencies; k++) {
      power[k] = power(real, imaginary, k, times.length);
    }
    return power;
  }

  /** Returns half the sum of squares that the best sine of frequency number k explains. */
  private static double power(double[] real, double[] imaginary, int k, int count) {
    int mirror = real.length - k;
    double cosine = (real[k] + real[mirror]) / 2;
    double sine = (imaginary[mirror] - imaginary[k]) / 2;
    double cosine2 = (imaginary[k] + imaginary[mirror]) / 2;
    double sine2 = (real[k] - real[mirror]) / 2;
    double n = count;
    // Even samples can't show a sine at half their rate: the fit is singular there.
    double determinant = Math.max(n * n - cosine2 * cosine2 - sine2 * sine2, 0.01 * n * n);
    double explained =
        cosine * cosine * (n - cosine2) + sine * sine * (n + cosine2) - 2 * cosine * sine * sine2;
    return Math.max(0, explained / determinant);
  }

  /** Adds a value to the six points around a position of a circular grid. */
  private static void spread(double[] grid, double position, double value) {
    int mask = grid.length - 1;
    int below = (int) position;
    double c = position - below;
    double a = c + 2;
    double b = c + 1;
    double d = c - 1;
    double e = c - 2;
    double f = c - 3;
    double left = value * a * b * c;
    double right = value * d * e * f;
    grid[(below - 2) & mask] -= b * c * right / 120;
    grid[(below - 1) & mask] += a * c * right / 24;
    grid[below & mask] -= a * b * right / 12;
    grid[(below + 1) & mask] += left * e * f / 12;
    grid[(below + 2) & mask] -= left * d * f / 24;
    grid[(below + 3) & mask] += left * d * e / 120;
  }
}
