package org.beatj.synthetic;

import java.util.Arrays;
import java.util.List;
import org.beatj.beat.BeatClass;

/** A bell-shaped swing of the heart's dipole, with the times of a human at rest. */
enum DipoleWave {
  P(Part.ATRIAL, -0.16, 0.022, 0.022, 0.07, 0.12, 0.07),
  ECTOPIC_P(Part.ATRIAL, -0.125, 0.017, 0.017, 0.03, -0.11, 0.05),
  Q(Part.QRS, -0.025, 0.007, 0.007, -0.1, -0.06, 0.2),
  R(Part.QRS, 0, 0.0105, 0.0095, 0.85, 0.9, 0.25),
  S(Part.QRS, 0.026, 0.009, 0.011, -0.15, -0.22, -0.8),
  T(Part.RECOVERY, 0.27, 0.058, 0.038, 0.95, 0.84, 0.9),
  WIDE_ONSET(Part.QRS, -0.046, 0.016, 0.014, 0.1, 0.2, 0.15),
  WIDE_R(Part.QRS, 0, 0.024, 0.022, 0.1, 1.7, 0.95),
  WIDE_S(Part.QRS, 0.068, 0.018, 0.03, -0.35, -0.25, 0.1),
  WIDE_T(Part.RECOVERY, 0.27, 0.08, 0.05, -0.15, -2.4, -1.3);

  /** What a wave's timing and height follow. */
  enum Part {
    /** Its lead time shortens with the heart rate. */
    ATRIAL,
    /** It keeps its width at any heart rate. */
    QRS,
    /** It comes sooner and is narrower at a higher rate, and has a settable height. */
    RECOVERY
  }

  private static final List<DipoleWave> NORMAL = Arrays.asList(P, Q, R, S, T);
  private static final List<DipoleWave> ATRIAL = Arrays.asList(ECTOPIC_P, Q, R, S, T);
  private static final List<DipoleWave> VENTRICULAR =
      Arrays.asList(WIDE_ONSET, WIDE_R, WIDE_S, WIDE_T);

  final Part part;

  /** Seconds from the beat's main peak to this wave's. */
  final double offset;

  /** The standard deviation of the rising flank in seconds. */
  final double rise;

  /** The standard deviation of the falling flank in seconds. */
  final double fall;

  private final double left;
  private final double down;
  private final double front;

  DipoleWave(
      Part part, double offset, double rise, double fall, double left, double down, double front) {
    this.part = part;
    this.offset = offset;
    this.rise = rise;
    this.fall = fall;
    this.left = left;
    this.down = down;
    this.front = front;
  }

  static List<DipoleWave> of(BeatClass label) {
    if (label == BeatClass.V) {
      return VENTRICULAR;
    }
    return label == BeatClass.S ? ATRIAL : NORMAL;
  }

  /** Returns the height in a lead in mV, with T waves at a height relative to lead II's R wave. */
  double height(LeadAxis lead, double tWave) {
    double height = lead.project(left, down, front);
    if (part != Part.RECOVERY) {
      return height;
    }
    return height * (this == T ? tWave : 0.2);
  }
}
