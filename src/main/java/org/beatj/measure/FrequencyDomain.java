package org.beatj.measure;

import org.beatj.measure.Limits.Band;
import org.beatj.measure.MeasureSettings.Detrend;
import org.beatj.measure.MeasureSettings.Estimator;
import org.beatj.text.Decimals;

/** The spectrum of NN intervals, and the measures of its bands. */
final class FrequencyDomain {
  /** Less power than this, in ms², is rounding error. */
  private static final double NO_POWER = 1e-9;

  /** A peak is sought after smoothing over this share of its band. */
  private static final double SMOOTHING = 0.04;

  private static final double NOTABLE_BRIDGED_PERCENT = 20;

  final Spectrum spectrum;
  private final double bridgedPercent;

  FrequencyDomain(NnIntervals nn, MeasureSettings settings, Limits limits) {
    Estimator estimator = settings.get(MeasureSettings.SPECTRUM);
    boolean linear = settings.get(MeasureSettings.DETREND) != Detrend.NONE;
    if (estimator == Estimator.LOMB) {
      spectrum = LombScargle.spectrum(nn, limits, linear);
      bridgedPercent = 0;
    } else {
      Bridging bridging = new Bridging(nn);
      NnIntervals filled = bridging.intervals;
      Spectrum estimate =
          estimator == Estimator.WELCH
              ? Welch.of(filled, limits, linear)
              : LombScargle.spectrum(filled, limits, linear);
      spectrum = estimate.restored(bridging);
      bridgedPercent = 100.0 * bridging.added / filled.size();
    }
  }

  /** Fills in the measures, from detrended intervals. */
  static void fill(
      Sheet sheet, NnIntervals nn, MeasureSettings settings, Limits limits, Window window) {
    Moments all = nn.moments(0, nn.size());
    // With more holes than intervals, what is guessed outweighs what is measured.
    boolean dense = 2 * nn.size() >= window.end - window.first - 1;
    FrequencyDomain found = null;
    for (Band band : Band.values()) {
      if (TimeDomain.requireSeconds(sheet, all, window, limits.secondsFor(band), band.measure)
          && sheet.require(dense, "needs half of the intervals to be NN", band.measure)) {
        found = found == null ? new FrequencyDomain(nn, settings, limits) : found;
        String sparse = "needs a longer stretch of NN intervals";
        if (sheet.require(found.spectrum.size() > 0, sparse, band.measure)) {
          sheet.put(band.measure, found.spectrum.power(limits.from(band), limits.to(band)));
        }
      }
    }
    Spectrum spectrum = found == null || found.spectrum.size() == 0 ? null : found.spectrum;
    if (sheet.require(spectrum != null, "needs a spectrum", Measure.BRIDGED)) {
      found.fillBridged(sheet);
    }
    ratios(sheet);
    peak(sheet, spectrum, limits, Band.LF, Measure.LF_PEAK);
    peak(sheet, spectrum, limits, Band.HF, Measure.HF_PEAK);
  }

  private void fillBridged(Sheet sheet) {
    sheet.put(Measure.BRIDGED, bridgedPercent);
    if (bridgedPercent >= NOTABLE_BRIDGED_PERCENT) {
      sheet.warn(Decimals.format(bridgedPercent, 0) + "% of the spectrum's intervals are bridged.");
    }
  }

  private static void ratios(Sheet sheet) {
    double low = sheet.get(Measure.LF);
    double high = sheet.get(Measure.HF);
    String both = "needs LF and HF power";
    if (sheet.require(
        low >= 0 && high > NO_POWER, both, Measure.LF_HF, Measure.LF_NU, Measure.HF_NU)) {
      sheet.put(Measure.LF_HF, low / high);
      sheet.put(Measure.LF_NU, 100 * low / (low + high));
      sheet.put(Measure.HF_NU, 100 * high / (low + high));
    }
    double total = sheet.get(Measure.VLF) + low + high;
    if (sheet.require(total >= 0, "needs all three bands", Measure.TOTAL_POWER)) {
      sheet.put(Measure.TOTAL_POWER, total);
    }
  }

  private static void peak(Sheet sheet, Spectrum spectrum, Limits limits, Band band, Measure peak) {
    Bounds range = limits.band(band);
    boolean measured = spectrum != null && sheet.get(band.measure) > NO_POWER;
    double hz =
        measured ? spectrum.peak(range, SMOOTHING * (range.to() - range.from())) : Double.NaN;
    if (sheet.require(hz >= 0, "needs a peak in its band", peak)) {
      sheet.put(peak, hz);
    }
  }
}
