package org.beatj.measure;

import org.beatj.beat.Beats;
import org.beatj.beat.WaveMark;
import org.beatj.beat.WaveMarks;

/** The time between two marks of a beat. Tables have them in this order. */
public enum WaveInterval {
  /** From P onset to QRS onset. */
  PR(Measure.PR, WaveMark.P_ON, WaveMark.QRS_ON),
  /** From QRS onset to its end. */
  QRS(Measure.QRS, WaveMark.QRS_ON, WaveMark.QRS_OFF),
  /** From QRS onset to T end. */
  QT(Measure.QT, WaveMark.QRS_ON, WaveMark.T_OFF),
  /** QT, corrected for the RR interval before the beat. */
  QTC(Measure.QTC, WaveMark.QRS_ON, WaveMark.T_OFF),
  /** From P onset to its end. */
  P(Measure.P_DURATION, WaveMark.P_ON, WaveMark.P_OFF),
  /** From QRS end to T end. */
  JT(Measure.JT, WaveMark.QRS_OFF, WaveMark.T_OFF),
  /** From T peak to its end. */
  T_PEAK_TO_END(Measure.T_PEAK_TO_END, WaveMark.T_PEAK, WaveMark.T_OFF);

  private final Measure measure;
  private final WaveMark from;
  private final WaveMark to;

  WaveInterval(Measure measure, WaveMark from, WaveMark to) {
    this.measure = measure;
    this.from = from;
    this.to = to;
  }

  /** Returns the measure that sums it up, which has its heading and its name. */
  public Measure measure() {
    return measure;
  }

  /** Returns whether both of its marks are there. */
  public boolean isMarkedIn(WaveMarks waves) {
    return waves.has(from) && waves.has(to);
  }

  /** Returns the milliseconds in a beat, counted from 0, or NaN if it lacks a mark. */
  public double ms(Beats beats, int index, MeasureSettings settings) {
    WaveMarks waves = WaveMarks.of(beats, index);
    double ms = (waves.offset(to) - waves.offset(from)) * 1000 / beats.rate();
    return this == QTC
        ? settings.get(MeasureSettings.QTC).correct(ms, beats.rrMs(index), settings.species())
        : ms;
  }

  /**
   * Returns the milliseconds that are typical of some beats, or NaN if none has the marks. That is
   * the mean of the middle half, which is as robust as a median and finer than a sample.
   */
  public double typicalMs(Beats beats, int[] indices, MeasureSettings settings) {
    return WaveMeasures.interquartileMean(
        WaveMeasures.values(indices, i -> ms(beats, i, settings)));
  }
}
