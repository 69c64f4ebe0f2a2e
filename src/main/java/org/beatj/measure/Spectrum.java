package org.beatj.measure;

import java.util.Arrays;
import org.beatj.beat.Species;
import org.beatj.measure.Limits.Band;

/**
 * The power spectral density of NN intervals, by the Lomb-Scargle periodogram, which needs no
 * interpolation over ectopic beats. A long recording is cut into segments of about 30 minutes (for
 * a human), whose spectra are averaged. Each segment loses its linear trend.
 */
public final class Spectrum {
  private static final double SEGMENT_SECONDS = 1800;
  private static final double MIN_SEGMENT_SECONDS = 600;
  private static final int MIN_INTERVALS = 16;
  private static final double OVERSAMPLING = 1.25;
  private static final int MIN_FREQUENCIES = 300;

  /** A hole of up to this many beats is bridged by the periodogram, and counts as measured time. */
  private static final double BRIDGED_BEATS = 5;

  private final double step;
  private final double[] density;

  private Spectrum(double step, double[] density) {
    this.step = step;
    this.density = density;
  }

  /** Returns the spectrum up to the top of the HF band. It is empty if the intervals are few. */
  public static Spectrum of(NnIntervals nn, Species species) {
    return of(nn, MeasureSettings.of(species));
  }

  /** Returns the spectrum with settings. */
  public static Spectrum of(NnIntervals nn, MeasureSettings settings) {
    return of(nn, settings.limits());
  }

  private static Spectrum of(NnIntervals nn, Limits limits) {
    if (nn.size() < MIN_INTERVALS) {
      return new Spectrum(1, new double[0]);
    }
    double span = nn.time(nn.size() - 1) - nn.time(0);
    double wanted = Math.max(limits.scale(SEGMENT_SECONDS), MIN_SEGMENT_SECONDS);
    int segments = (int) Math.max(1, Math.round(span / wanted));
    double length = span / segments;
    double top = limits.to(Band.HF);
    double step = Math.min(1 / (OVERSAMPLING * length), top / MIN_FREQUENCIES);
    double[] sum = new double[(int) (top / step) + 2];
    double seconds = 0;
    for (int i = 1, first = 0; i <= segments; i++) {
      int end = i == segments ? nn.size() : nn.indexFrom(nn.time(0) + i * length);
      if (end - first >= MIN_INTERVALS) {
        seconds += addSegment(nn, first, end, step, sum);
      }
      first = end;
    }
    for (int k = 0; k < sum.length; k++) {
      sum[k] /= seconds;
    }
    return new Spectrum(step, Arrays.copyOf(sum, seconds > 0 ? sum.length : 0));
  }

  /** Adds the density of a segment, weighted by its measured seconds, and returns those. */
  private static double addSegment(NnIntervals nn, int first, int end, double step, double[] sum) {
    int count = end - first;
    double[] times = new double[count];
    double[] values = new double[count];
    LineFit trend = new LineFit();
    double seconds = 0;
    double cycles = 0;
    for (int i = 0; i < count; i++) {
      times[i] = nn.time(first + i) - nn.time(first);
      values[i] = nn.ms(first + i);
      trend.add(times[i], values[i]);
      double own = values[i] / 1000;
      double since = i == 0 ? own : times[i] - times[i - 1];
      seconds += since <= BRIDGED_BEATS * own ? since : own;
      cycles += own;
    }
    double slope = trend.slope();
    double intercept = trend.intercept();
    for (int i = 0; i < count; i++) {
      values[i] -= intercept + slope * times[i];
    }
    // Above half the heart rate there are only mirror images of lower frequencies.
    int frequencies = (int) Math.min(sum.length, count / (2 * cycles) / step + 1);
    double[] power = LombScargle.periodogram(times, values, step, frequencies);
    double weight = 2 * seconds / count * seconds;
    for (int k = 0; k < frequencies; k++) {
      sum[k] += weight * power[k];
    }
    return seconds;
  }

  static void fill(Sheet sheet, NnIntervals nn, Limits limits, Window window) {
    Moments all = nn.moments(0, nn.size());
    // With more holes than intervals, the floor that the holes add outweighs what is measured.
    boolean dense = 2 * nn.size() >= window.end - window.first - 1;
    Spectrum spectrum = null;
    for (Band band : Band.values()) {
      if (TimeDomain.requireSeconds(sheet, all, window, limits.secondsFor(band), band.measure)
          && sheet.require(dense, "needs half of the intervals to be NN", band.measure)) {
        spectrum = spectrum == null ? of(nn, limits) : spectrum;
        String sparse = "needs " + MIN_INTERVALS + " NN intervals in a segment";
        if (sheet.require(spectrum.size() > 0, sparse, band.measure)) {
          sheet.put(band.measure, spectrum.power(limits.from(band), limits.to(band)));
        }
      }
    }
    double low = sheet.get(Measure.LF);
    double high = sheet.get(Measure.HF);
    if (sheet.require(low >= 0 && high > 1e-9, "needs LF and HF power", Measure.LF_HF)) {
      sheet.put(Measure.LF_HF, low / high);
    }
  }

  /** Returns the number of frequencies. */
  public int size() {
    return density.length;
  }

  /** Returns a frequency in Hz. They rise evenly from 0. */
  public double frequency(int index) {
    return index * step;
  }

  /** Returns the density at a frequency in ms²/Hz. */
  public double density(int index) {
    return density[index];
  }

  /** Returns the power between two frequencies in ms². */
  public double power(double fromHz, double toHz) {
    double power = 0;
    int end = (int) Math.min(density.length, toHz / step + 2);
    for (int k = (int) Math.max(0, fromHz / step); k < end; k++) {
      double width = Math.min(toHz, (k + 0.5) * step) - Math.max(fromHz, (k - 0.5) * step);
      power += density[k] * Math.max(0, width);
    }
    return power;
  }
}
