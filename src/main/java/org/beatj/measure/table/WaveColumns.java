package org.beatj.measure.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.beatj.beat.Beats;
import org.beatj.beat.EcgWave;
import org.beatj.beat.WaveMark;
import org.beatj.beat.WaveMarks;
import org.beatj.measure.Measure;
import org.beatj.measure.MeasureSettings;
import org.beatj.measure.WaveInterval;

/** A beat's marks, intervals and axes, as the wave table and ImageJ's Results both have them. */
public final class WaveColumns {
  /** The headings. */
  public static final List<String> HEADINGS = headings();

  private static final WaveMark[] MARKS = WaveMark.values();
  private static final WaveInterval[] INTERVALS = WaveInterval.values();

  private WaveColumns() {}

  private static List<String> headings() {
    List<String> headings = new ArrayList<>();
    for (WaveMark mark : WaveMark.values()) {
      headings.add(mark.key());
    }
    for (WaveInterval interval : WaveInterval.values()) {
      headings.add(interval.measure().heading());
    }
    for (EcgWave wave : EcgWave.values()) {
      headings.add(Measure.axisOf(wave).heading());
    }
    headings.add("corrected");
    return Collections.unmodifiableList(headings);
  }

  /** Returns the number of decimal places of a column, counted from 0. */
  public static int decimals(int column) {
    return column >= MARKS.length && column < MARKS.length + INTERVALS.length ? 1 : 0;
  }

  /** Returns a beat's numbers, with NaN for an empty cell. */
  public static double[] values(Beats beats, int index, MeasureSettings settings) {
    WaveMarks waves = WaveMarks.of(beats, index);
    double[] values = new double[HEADINGS.size()];
    int column = 0;
    for (WaveMark mark : MARKS) {
      values[column++] = beats.get(index).sample() + waves.offset(mark);
    }
    for (WaveInterval interval : INTERVALS) {
      values[column++] = interval.ms(beats, index, settings);
    }
    for (EcgWave wave : EcgWave.values()) {
      values[column++] = waves.axis(wave);
    }
    values[column] = waves.isCorrected() ? 1 : 0;
    return values;
  }
}
