package org.beatj.measure;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.beatj.beat.BeatClass;
import org.beatj.beat.Beats;
import org.beatj.beat.EcgWave;
import org.beatj.beat.WaveMarks;

/** The intervals and axes that are typical of a window's normal beats. */
final class WaveMeasures {
  static final String NOT_ASKED = "needs the waves to be measured";

  private static final Measure[] ALL =
      EnumSet.range(Measure.PR, Measure.QT_BEATS).toArray(new Measure[0]);

  /** Where fewer of the beats have a P wave, those few are likelier wrong than typical. */
  private static final double LEAST_SHARE_WITH_P = 0.25;

  private static final int LEAST_BEATS = 3;

  private WaveMeasures() {}

  static void fill(Sheet sheet, RrSeries rhythm, MeasureSettings settings, Window window) {
    Beats beats = rhythm.beats;
    if (!sheet.require(rhythm.hasWaves, NOT_ASKED, ALL)) {
      return;
    }
    // A premature beat changes the intervals of the beat after it too.
    int[] normal =
        IntStream.range(window.first, window.end)
            .filter(i -> rhythm.labels[i] == BeatClass.N)
            .filter(i -> !rhythm.follows(i) || rhythm.labels[i - 1] == BeatClass.N)
            .toArray();
    if (normal.length < LEAST_BEATS) {
      normal =
          IntStream.range(window.first, window.end)
              .filter(i -> rhythm.labels[i] == BeatClass.N)
              .toArray();
    }
    for (WaveInterval interval : WaveInterval.values()) {
      double[] ms = values(normal, i -> interval.ms(beats, i, settings));
      boolean atrial = interval == WaveInterval.PR || interval == WaveInterval.P;
      boolean enough =
          ms.length >= Math.max(LEAST_BEATS, atrial ? LEAST_SHARE_WITH_P * normal.length : 0);
      String reason =
          atrial
              ? "needs P waves in 3 normal beats, and in a quarter of all"
              : "needs the marks of 3 normal beats";
      if (sheet.require(enough, reason, interval.measure())) {
        sheet.put(interval.measure(), interquartileMean(ms));
      }
      if (interval.compareTo(WaveInterval.QTC) < 0) {
        sheet.put(after(Measure.PR_BEATS, interval.ordinal()), ms.length);
      }
    }
    for (EcgWave wave : EcgWave.values()) {
      double[] degrees = values(normal, i -> WaveMarks.of(beats, i).axis(wave));
      boolean seen = wave != EcgWave.P || !Double.isNaN(sheet.get(Measure.P_DURATION));
      if (sheet.require(
          seen && degrees.length >= LEAST_BEATS,
          "needs the wave in two limb leads",
          Measure.axisOf(wave))) {
        sheet.put(Measure.axisOf(wave), typicalAngle(degrees));
      }
    }
  }

  private static Measure after(Measure first, int count) {
    return Measure.values()[first.ordinal() + count];
  }

  static double[] values(int[] indices, IntToDoubleFunction value) {
    return IntStream.of(indices).mapToDouble(value).filter(Double::isFinite).toArray();
  }

  static double interquartileMean(double[] values) {
    Arrays.sort(values);
    int cut = (values.length + 1) / 4;
    return Arrays.stream(values, cut, values.length - cut).average().orElse(Double.NaN);
  }

  /** Angles are taken around their mean direction, so that 179° and -179° lie together. */
  private static double typicalAngle(double[] degrees) {
    double x = Arrays.stream(degrees).map(d -> StrictMath.cos(Math.toRadians(d))).sum();
    double y = Arrays.stream(degrees).map(d -> StrictMath.sin(Math.toRadians(d))).sum();
    double mean = Math.toDegrees(StrictMath.atan2(y, x));
    double[] around = Arrays.stream(degrees).map(d -> Math.IEEEremainder(d - mean, 360)).toArray();
    return Math.IEEEremainder(mean + interquartileMean(around), 360);
  }
}
