package org.beatj.measure;

import org.beatj.beat.Species;

/** The power spectral density of NN intervals, by the estimator that the settings name. */
public final class Spectrum {
  private final double step;
  private final double[] density;

  Spectrum(double step, double[] density) {
    this.step = step;
    this.density = density;
  }

  /** Returns the spectrum up to the top of the HF band. It is empty if the intervals are few. */
  public static Spectrum of(NnIntervals nn, Species species) {
    return of(nn, MeasureSettings.of(species));
  }

  /** Returns the spectrum with settings. */
  public static Spectrum of(NnIntervals nn, MeasureSettings settings) {
    Limits limits = settings.limits();
    return new FrequencyDomain(SmoothnessPriors.apply(nn, settings, limits), settings, limits)
        .spectrum;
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

  /** Returns the mean density around a frequency, over a width in Hz. */
  public double meanDensity(double hz, double width) {
    return power(hz - width / 2, hz + width / 2) / width;
  }

  /**
   * Returns the frequency of the highest peak in a band, or NaN if it has none. A periodogram is
   * ragged, so it is first smoothed over a width in Hz.
   */
  double peak(Bounds band, double width) {
    double best = Double.NaN;
    double highest = 0;
    double pace = width / 4;
    double before = smoothed(band.from() - pace, width);
    double here = smoothed(band.from(), width);
    for (int i = 0; band.from() + i * pace <= band.to(); i++) {
      double hz = band.from() + i * pace;
      double after = smoothed(hz + pace, width);
      if (here > highest && here >= before && here > after) {
        highest = here;
        best = hz + pace * (after - before) / (2 * (2 * here - before - after));
      }
      before = here;
      here = after;
    }
    return Math.max(band.from(), Math.min(band.to(), best));
  }

  /** Returns the density under a triangle that is as wide as given at half its height. */
  private double smoothed(double hz, double width) {
    double reach = Math.max(width, 2 * step);
    double sum = 0;
    int end = (int) Math.min(density.length, (hz + reach) / step + 1);
    for (int k = (int) Math.max(0, Math.ceil((hz - reach) / step)); k < end; k++) {
      sum += density[k] * (1 - Math.abs(k * step - hz) / reach);
    }
    return sum * step / reach;
  }

  /** Returns this spectrum with the power that bridges lack. */
  Spectrum restored(Bridging bridging) {
    double[] more = density.clone();
    bridging.restore(more, step);
    return new Spectrum(step, more);
  }
}
