package org.beatj.io;

import java.util.Arrays;
import org.beatj.beat.Beat;
import org.beatj.beat.BeatSource;
import org.beatj.beat.Beats;
import org.beatj.text.Decimals;

/** The columns of the beat table, in order. The CSV file and ImageJ's table both follow them. */
public enum BeatColumn {
  /** The sample of the main peak, from 0. */
  SAMPLE("sample", 0),
  /** The time of the main peak. */
  TIME("time_s", 4),
  /** The class, which is the only column of text. */
  LABEL("label", 0),
  /** The time since the beat before. */
  RR("rr_ms", 2),
  /** The number that beats of one shape share. */
  CLUSTER("cluster", 0),
  /** How sure the classifier is, from 0 to 1. */
  CONFIDENCE("confidence", 3),
  /** The width of the QRS complex. */
  QRS_WIDTH("qrs_width_ms", 1),
  /** The peak-to-peak height of the QRS complex. */
  AMPLITUDE("amplitude", 4),
  /** 1 if a user added, moved or relabelled the beat, and else 0. */
  EDITED("edited", 0),
  /** 1 if the label follows from a user's answers about other beats, and else 0. */
  INFERRED("inferred", 0),
  /** The number that ties the table to its recording. */
  RECORDING_ID("recording_id", 0),
  /** The fraction of a sample by which the peak comes after its sample. */
  OFFSET("offset", 3),
  /** A pulse's time from 10% of its rise to its peak. */
  TIME_TO_PEAK("time_to_peak_ms", 1),
  /** A pulse's time from its peak until it is halfway back. */
  RELAXATION_50("relax50_ms", 1),
  /** A pulse's time from its peak until it is 90% of the way back. */
  RELAXATION_90("relax90_ms", 1),
  /** A pulse's duration at half height. */
  HALF_WIDTH("half_width_ms", 1);

  private final String heading;
  private final int decimals;

  BeatColumn(String heading, int decimals) {
    this.heading = heading;
    this.decimals = decimals;
  }

  /** Returns the columns that a table has: only that of pulses has those of their time course. */
  public static BeatColumn[] of(BeatSource source) {
    return source == BeatSource.PULSE ? values() : Arrays.copyOf(values(), TIME_TO_PEAK.ordinal());
  }

  /** Returns the heading, such as {@code rr_ms}. */
  public String heading() {
    return heading;
  }

  /** Returns the number of decimal places to show. */
  public int decimals() {
    return decimals;
  }

  /** Returns whether the cells are text, to be read with {@link #text}. */
  public boolean isText() {
    return this == LABEL;
  }

  /** Returns the number in a beat's cell, or NaN if the cell is empty or text. */
  public double value(Beats beats, int index) {
    Beat beat = beats.get(index);
    switch (this) {
      case SAMPLE:
        return beat.sample();
      case TIME:
        return beats.time(index);
      case RR:
        return beats.rrMs(index);
      case CLUSTER:
        return beat.cluster() == Beat.NO_CLUSTER ? Double.NaN : beat.cluster();
      case CONFIDENCE:
        return beat.confidence();
      case QRS_WIDTH:
        return beat.widthMs();
      case AMPLITUDE:
        return beat.amplitude();
      case OFFSET:
        return beat.offset();
      case EDITED:
        return beat.edited() ? 1 : 0;
      case INFERRED:
        return beat.inferred() ? 1 : 0;
      case RECORDING_ID:
        return beats.recordingId() == Beats.NO_RECORDING_ID ? Double.NaN : beats.recordingId();
      case TIME_TO_PEAK:
        return beat.pulse().timeToPeakMs();
      case RELAXATION_50:
        return beat.pulse().relaxation50Ms();
      case RELAXATION_90:
        return beat.pulse().relaxation90Ms();
      case HALF_WIDTH:
        return beat.pulse().halfWidthMs();
      default:
        return Double.NaN;
    }
  }

  /** Returns a beat's cell as the CSV file has it. */
  public String text(Beats beats, int index) {
    return isText()
        ? beats.get(index).label().name()
        : Decimals.format(value(beats, index), decimals);
  }
}
