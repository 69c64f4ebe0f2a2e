package org.beatj.wave;

import static org.beatj.beat.WaveMark.P_OFF;
import static org.beatj.beat.WaveMark.P_ON;
import static org.beatj.beat.WaveMark.QRS_OFF;
import static org.beatj.beat.WaveMark.QRS_ON;
import static org.beatj.beat.WaveMark.T_OFF;
import static org.beatj.beat.WaveMark.T_PEAK;

import org.beatj.beat.EcgWave;
import org.beatj.beat.Species;
import org.beatj.beat.WaveMarks;
import org.beatj.signal.Lead;

/**
 * One lead of a single or an average beat, with its marks. Levels are in millivolts if the lead is
 * a voltage, and are NaN where a mark or a sample is missing.
 */
public final class MarkedTrace {
  /** What is measured in each lead. */
  public enum Amplitude {
    P("p_amplitude"),
    Q("q_amplitude"),
    R("r_amplitude"),
    S("s_amplitude"),
    T("t_amplitude"),
    ST("st_level");

    /** The heading of its column. */
    public final String heading;

    Amplitude(String heading) {
      this.heading = heading;
    }
  }

  /** A human's seconds either side of a place over which a slow wave's level is averaged. */
  private static final double SMOOTHING = 0.008;

  /** A human's seconds from the end of the QRS complex to where the ST level is taken. */
  private static final double ST_DELAY = 0.06;

  /** A rise by less than this share of the complex's height is no R wave. */
  private static final double LEAST_R = 0.04;

  private final float[] samples;
  private final int peak;
  private final WaveMarks marks;
  private final Species species;
  private final double humanSecond;
  private final int half;
  private final double gain;
  private final double isoelectric;

  /**
   * Takes samples, without copying them.
   *
   * @param peak the index of the beat's main peak
   * @param rate the sampling rate in Hz
   */
  MarkedTrace(float[] samples, int peak, WaveMarks marks, Lead lead, double rate, Species species) {
    this.samples = samples;
    this.peak = peak;
    this.marks = marks;
    this.species = species;
    humanSecond = rate * species.waveScale();
    half = (int) Math.round(SMOOTHING * humanSecond);
    gain = lead.millivoltsPerUnit().orElse(1);
    isoelectric = level(marks.offset(QRS_ON) - half, half);
  }

  /** Returns an amplitude. A deflection that the QRS complex lacks is 0. */
  public double get(Amplitude amplitude) {
    switch (amplitude) {
      case P:
        return extreme(marks.offset(P_ON), marks.offset(P_OFF), aroundP());
      case T:
        double rise =
            Math.max(marks.offset(QRS_OFF), 2 * marks.offset(T_PEAK) - marks.offset(T_OFF));
        return extreme(rise, marks.offset(T_OFF), isoelectric);
      case ST:
        double at = marks.offset(QRS_OFF) + Math.rint(ST_DELAY * humanSecond);
        return species.isRodent() ? Double.NaN : level(at, half) - isoelectric;
      default:
        return deflection(amplitude);
    }
  }

  /** Returns the net area of a wave, in levels times samples. */
  double area(EcgWave wave) {
    double from = marks.offset(wave.start());
    double to = marks.offset(wave.end());
    double baseline = wave == EcgWave.P ? aroundP() : isoelectric;
    double area = from <= to ? 0 : Double.NaN;
    for (int at = (int) from; at <= to; at++) {
      area += level(at, 0) - baseline;
    }
    return area;
  }

  private double aroundP() {
    return (level(marks.offset(P_ON), half) + level(marks.offset(P_OFF), half)) / 2;
  }

  /** Q comes before the first rise and S after it, so that an rSR' complex has no Q. */
  private double deflection(Amplitude amplitude) {
    if (Double.isNaN(isoelectric + level(marks.offset(QRS_OFF), 0))) {
      return Double.NaN;
    }
    int from = peak + (int) marks.offset(QRS_ON);
    int to = peak + (int) marks.offset(QRS_OFF);
    double high = Math.max(0, extremum(from, to, 1));
    if (amplitude == Amplitude.R || Double.isNaN(high)) {
      return high;
    }
    double least = LEAST_R * (high - Math.min(0, extremum(from, to, -1)));
    int rise = from;
    while (rise <= to && !(gain * samples[rise] - isoelectric > least)) {
      rise++;
    }
    return Math.min(
        0, amplitude == Amplitude.Q ? extremum(from, rise - 1, -1) : extremum(rise, to, -1));
  }

  /** Returns the highest (1) or lowest (-1) level from one index to another. */
  private double extremum(int from, int to, int sign) {
    float most = Float.NEGATIVE_INFINITY;
    for (int i = from; i <= to; i++) {
      most = Math.max(most, sign * samples[i]);
    }
    return sign * gain * most - isoelectric;
  }

  private double extreme(double from, double to, double baseline) {
    double extreme = from <= to ? 0 : Double.NaN;
    for (int at = (int) from; at <= to && !Double.isNaN(extreme); at += Math.max(1, half / 2)) {
      double level = level(at, half) - baseline;
      extreme = Math.abs(level) <= Math.abs(extreme) ? extreme : level;
    }
    return extreme;
  }

  /** Returns the mean level within so many samples of an offset from the main peak. */
  private double level(double offset, int reach) {
    if (!(peak + offset - reach >= 0 && peak + offset + reach < samples.length)) {
      return Double.NaN;
    }
    double sum = 0;
    for (int i = -reach; i <= reach; i++) {
      sum += samples[peak + (int) offset + i];
    }
    return gain * sum / (2 * reach + 1);
  }
}
