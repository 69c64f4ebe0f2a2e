package org.beatj.measure;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.beatj.beat.Beat;
import org.beatj.beat.BeatClass;
import org.beatj.beat.BeatSource;
import org.beatj.beat.Beats;

/** What differs for beats that come from no ECG: the measures of pulses, and those left empty. */
final class MeasuresWithoutEcg {
  /** Why other beats have no measures of pulses, which is too plain for a note. */
  static final String NO_PULSES = "only for the detector pulse";

  /** A pulse's interval is a pause from this many times the median of those around it. */
  private static final double PAUSE = 1.75;

  private static final int PAUSE_CONTEXT = 8;

  private MeasuresWithoutEcg() {}

  /** Comes last, since it takes back what would only say that nothing was sought. */
  static void fill(Sheet sheet, RrSeries rhythm, Window window) {
    Beats beats = rhythm.beats;
    median(sheet, Measure.AMPLITUDE, beats, window, Beat::amplitude);
    median(sheet, Measure.TIME_TO_PEAK, beats, window, beat -> beat.pulse().timeToPeakMs());
    median(sheet, Measure.RELAXATION_50, beats, window, beat -> beat.pulse().relaxation50Ms());
    median(sheet, Measure.RELAXATION_90, beats, window, beat -> beat.pulse().relaxation90Ms());
    median(sheet, Measure.HALF_WIDTH, beats, window, beat -> beat.pulse().halfWidthMs());
    beats
        .source()
        .whyNoEcg()
        .ifPresent(why -> needingEcg(sheet).forEach(measure -> sheet.clear(measure, why)));
    if (beats.source() == BeatSource.PULSE) {
      sheet.clear(Measure.BRADYCARDIA, "a pulse has no limits of rate");
      sheet.clear(Measure.TACHYCARDIA, "a pulse has no limits of rate");
    }
  }

  /**
   * Returns the breathing rate, and the counts of ectopic beats unless a user has labelled some.
   */
  private static Set<Measure> needingEcg(Sheet sheet) {
    Set<Measure> measures = EnumSet.of(Measure.BREATHING);
    if (sheet.get(Measure.S_BEATS) + sheet.get(Measure.V_BEATS) + sheet.get(Measure.F_BEATS) == 0) {
      for (BeatClass label : EnumSet.range(BeatClass.S, BeatClass.F)) {
        measures.add(Measure.countOf(label));
        measures.add(Measure.shareOf(label));
      }
      measures.addAll(EnumSet.range(Measure.COUPLETS, Measure.TRIGEMINY));
    }
    return measures;
  }

  private static void median(
      Sheet sheet, Measure measure, Beats beats, Window window, ToDoubleFunction<Beat> value) {
    if (sheet.require(beats.source() == BeatSource.PULSE, NO_PULSES, measure)) {
      double median =
          median(
              IntStream.range(window.first, window.end)
                  .mapToDouble(i -> value.applyAsDouble(beats.get(i)))
                  .toArray());
      sheet.require(!Double.isNaN(median), "no beat shows it", measure);
      sheet.put(measure, median);
    }
  }

  /** Returns the milliseconds from which a pulse's interval is a pause, by the rhythm around it. */
  static double pauseMs(RrSeries rhythm, int beat) {
    int end = Math.min(rhythm.size(), beat + PAUSE_CONTEXT + 1);
    return PAUSE * median(Arrays.copyOfRange(rhythm.rrMs, Math.max(0, beat - PAUSE_CONTEXT), end));
  }

  private static double median(double[] values) {
    double[] known = Arrays.stream(values).filter(Double::isFinite).sorted().toArray();
    return known.length == 0
        ? Double.NaN
        : (known[(known.length - 1) / 2] + known[known.length / 2]) / 2;
  }
}
