package org.beatj.report.hrv;

import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.beatj.beat.BeatSource;
import org.beatj.beat.Species;
import org.beatj.measure.Bounds;
import org.beatj.measure.Limits;
import org.beatj.measure.Limits.Band;
import org.beatj.measure.Measure;
import org.beatj.measure.MeasureSettings;
import org.beatj.measure.MeasureSettings.Estimator;
import org.beatj.measure.Measures;
import org.beatj.text.Decimals;
import org.beatj.text.Words;

/** Measures and their settings in words for a reader. */
public final class MeasureText {
  private MeasureText() {}

  /** Returns the measures of HRV, under the headings of their groups. */
  public static Map<String, Set<Measure>> groups(MeasureSettings settings) {
    Set<Measure> time = EnumSet.range(Measure.NN_INTERVALS, Measure.TRIANGULAR_INDEX);
    time.add(Measure.SUSPECT_INTERVALS);
    if (settings.limits().pnnMs() == 50) {
      time.remove(Measure.PNNX);
    }
    Set<Measure> spectral = EnumSet.range(Measure.VLF, Measure.LF_HF);
    spectral.addAll(EnumSet.range(Measure.BRIDGED, Measure.BREATHING));
    Map<String, Set<Measure>> groups = new LinkedHashMap<>();
    groups.put("Time domain", time);
    groups.put("Frequency domain", spectral);
    groups.put("Non-linear", EnumSet.range(Measure.SD1, Measure.DFA_ALPHA2));
    return groups;
  }

  /** Returns a measure's name, that of pNNx with its threshold. */
  public static String label(Measure measure, MeasureSettings settings) {
    return measure == Measure.PNNX
        ? "pNN" + Words.plain(settings.limits().pnnMs())
        : measure.label();
  }

  /** Returns a measure to about three digits and with its unit, or a dash. */
  public static String value(Measures measures, Measure measure) {
    double value = measures.get(measure);
    if (Double.isNaN(value)) {
      return "–";
    }
    String number = measure.decimals() == 0 ? Decimals.format(value, 0) : Words.rounded(value);
    number = measure.unit().equals("Hz") ? Decimals.format(value, 3) : number;
    return measure.unit().isEmpty() ? number : number + " " + measure.unit();
  }

  /** Returns what a methods section must say of HRV, with what to cite. */
  public static String methods(MeasureSettings settings, BeatSource source) {
    boolean limited = source != BeatSource.PULSE || settings.get(MeasureSettings.NN).isPresent();
    Limits limits = settings.limits();
    boolean filtered = settings.get(MeasureSettings.FILTER) == MeasureSettings.Filter.MEDIAN;
    return "NN intervals lie between two N beats"
        + (limited ? " and last " + range(limits.nnMs()) + " ms" : "")
        + ", after the Task"
        + " Force of the ESC and NASPE (Circulation 93:1043, 1996). Those over "
        + (Words.plain(limits.suspectPercent()) + "% from the median of 11 are suspect, and are ")
        + (filtered ? "left out. " : "kept. ")
        + (detrending(settings)
            + estimator(settings.get(MeasureSettings.SPECTRUM))
            + bands(settings))
        + " Sample entropy with m = 2 and r = 0.2 SDNN (Richman and Moorman, Am J Physiol"
        + " 278:H2039, 2000). Detrended fluctuation analysis (Peng et al., Chaos 5:82, 1995).";
  }

  private static String range(Bounds bounds) {
    return Words.plain(bounds.from()) + "–" + Words.plain(bounds.to());
  }

  private static String detrending(MeasureSettings settings) {
    switch (settings.get(MeasureSettings.DETREND)) {
      case SMOOTHNESS_PRIORS:
        return "Detrended by smoothness priors (Tarvainen et al., IEEE Trans Biomed Eng 49:172,"
            + (" 2002) with a cut-off of " + Words.plain(settings.limits().detrendHz()) + " Hz. ");
      case LINEAR:
        return "The spectrum's segments lose their linear trend. ";
      default:
        return "Nothing is detrended. ";
    }
  }

  private static String estimator(Estimator estimator) {
    String bridged = "Holes of up to 5 intervals are bridged by autoregressive interpolation. ";
    return (estimator == Estimator.LOMB ? "Holes are not bridged. " : bridged)
        + (estimator == Estimator.WELCH
            ? "Welch's spectrum of a cubic spline, in Hann windows that overlap by half or more,"
            : "Lomb-Scargle spectrum (Press and Rybicki, Astrophys J 338:277, 1989)");
  }

  private static String bands(MeasureSettings settings) {
    Species species = settings.species();
    StringJoiner bands = new StringJoiner(", ", " with the bands ", " Hz");
    boolean published = species != Species.HUMAN;
    for (Band band : Band.values()) {
      bands.add(band + " " + range(settings.limits().band(band)));
      published &= settings.limits().band(band).equals(Limits.of(species).band(band));
    }
    String source = species == Species.RAT ? "9:1001" : "9:1390";
    return bands + (published ? " (Behar et al., Front Physiol " + source + ", 2018)." : ".");
  }
}
