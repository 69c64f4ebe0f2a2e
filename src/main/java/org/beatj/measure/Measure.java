package org.beatj.measure;

import org.beatj.beat.BeatClass;
import org.beatj.beat.EcgWave;

/** A number that describes a recording or a window of it. Tables have them in this order. */
public enum Measure {
  /** The length. */
  DURATION("duration_s", "Duration", "s", 3),
  /** The number of beats. */
  BEATS("beats", "Beats", "", 0),
  /** The number of N beats. */
  N_BEATS("n_beats", "Normal beats", "", 0),
  /** The number of S beats. */
  S_BEATS("s_beats", "Supraventricular beats", "", 0),
  /** The number of V beats. */
  V_BEATS("v_beats", "Ventricular beats", "", 0),
  /** The number of F beats. */
  F_BEATS("f_beats", "Fusion beats", "", 0),
  /** The number of Q beats. */
  Q_BEATS("q_beats", "Unknown beats", "", 0),
  /** The share of N beats. */
  N_SHARE("n_pct", "Normal share", "%", 2),
  /** The share of S beats. */
  S_SHARE("s_pct", "Supraventricular burden", "%", 2),
  /** The share of V beats. */
  V_SHARE("v_pct", "Ventricular burden", "%", 2),
  /** The share of F beats. */
  F_SHARE("f_pct", "Fusion burden", "%", 2),
  /** The share of Q beats. */
  Q_SHARE("q_pct", "Unknown share", "%", 2),
  /** The share of the time that is unreadable. */
  UNREADABLE("unreadable_pct", "Unreadable time", "%", 2),
  /** The heart rate of the mean RR interval. */
  MEAN_HR("mean_hr_bpm", "Mean heart rate", "bpm", 2),
  /** The lowest heart rate over eight intervals in a row. */
  MIN_HR("min_hr_bpm", "Lowest heart rate", "bpm", 2),
  /** The highest heart rate over eight intervals in a row. */
  MAX_HR("max_hr_bpm", "Highest heart rate", "bpm", 2),
  /** The longest RR interval. */
  LONGEST_RR("longest_rr_ms", "Longest RR interval", "ms", 1),
  /** The number of normal-to-normal intervals. */
  NN_INTERVALS("nn_intervals", "NN intervals", "", 0),
  /** Their mean. */
  MEAN_NN("mean_nn_ms", "Mean NN", "ms", 3),
  /** Their standard deviation. */
  SDNN("sdnn_ms", "SDNN", "ms", 3),
  /** The root mean square of their successive differences. */
  RMSSD("rmssd_ms", "RMSSD", "ms", 3),
  /** The share of successive differences above 50 ms. */
  PNN50("pnn50_pct", "pNN50", "%", 2),
  /** The share of successive differences above {@link Limits#pnnMs()}. */
  PNNX("pnnx_pct", "pNNx", "%", 2),
  /** The standard deviation of the means of five-minute segments. */
  SDANN("sdann_ms", "SDANN", "ms", 3),
  /** The mean of the standard deviations of five-minute segments. */
  SDNN_INDEX("sdnn_index_ms", "SDNN index", "ms", 3),
  /** The number of NN intervals over the height of their histogram. */
  TRIANGULAR_INDEX("triangular_index", "Triangular index", "", 3),
  /** The power at very low frequencies. */
  VLF("vlf_ms2", "VLF power", "ms²", 3),
  /** The power at low frequencies. */
  LF("lf_ms2", "LF power", "ms²", 3),
  /** The power at high frequencies. */
  HF("hf_ms2", "HF power", "ms²", 3),
  /** The ratio of LF to HF power. */
  LF_HF("lf_hf", "LF/HF", "", 3),
  /** The spread of the Poincaré plot across its diagonal. */
  SD1("sd1_ms", "SD1", "ms", 3),
  /** The spread of the Poincaré plot along its diagonal. */
  SD2("sd2_ms", "SD2", "ms", 3),
  /** Sample entropy, with m = 2 and r = 0.2 SDNN. */
  SAMPLE_ENTROPY("sample_entropy", "Sample entropy", "", 3),
  /** The exponent of detrended fluctuation over 4 to 16 beats. */
  DFA_ALPHA1("dfa_alpha1", "DFA α1", "", 3),
  /** The exponent of detrended fluctuation over 16 to 64 beats. */
  DFA_ALPHA2("dfa_alpha2", "DFA α2", "", 3),
  /** The number of ventricular couplets. */
  COUPLETS("couplets", "Couplets", "", 0),
  /** The number of ventricular runs. */
  VENTRICULAR_RUNS("v_runs", "Ventricular runs", "", 0),
  /** The number of supraventricular runs. */
  SUPRAVENTRICULAR_RUNS("s_runs", "Supraventricular runs", "", 0),
  /** The number of episodes of bigeminy. */
  BIGEMINY("bigeminy_episodes", "Bigeminy episodes", "", 0),
  /** The number of episodes of trigeminy. */
  TRIGEMINY("trigeminy_episodes", "Trigeminy episodes", "", 0),
  /** The number of pauses. */
  PAUSES("pauses", "Pauses", "", 0),
  /** The number of episodes of bradycardia. */
  BRADYCARDIA("bradycardia_episodes", "Bradycardia episodes", "", 0),
  /** The number of episodes of tachycardia. */
  TACHYCARDIA("tachycardia_episodes", "Tachycardia episodes", "", 0),
  /** The number of episodes of irregular rhythm. */
  IRREGULAR("irregular_episodes", "Irregular episodes", "", 0),
  /** The share of the time in irregular rhythm. */
  IRREGULAR_SHARE("irregular_pct", "Irregular time", "%", 2),
  /** The number of intervals from which a beat is missing. */
  BLOCKED_BEATS("blocked_beats", "Blocked beats", "", 0),
  /** The share of the time in atrial fibrillation or flutter. */
  AF_SHARE("af_pct", "Atrial fibrillation time", "%", 2),
  /** The share of the time in ventricular flutter or fibrillation. */
  VF_SHARE("vf_pct", "Ventricular fibrillation time", "%", 2),
  /** The number of episodes of atrial fibrillation or flutter. */
  AF_EPISODES("af_episodes", "Atrial fibrillation episodes", "", 0),
  /** The number of episodes of ventricular flutter or fibrillation. */
  VF_EPISODES("vf_episodes", "Ventricular fibrillation episodes", "", 0),
  /** The number of intervals between N beats that are implausible, whether left out or not. */
  SUSPECT_INTERVALS("suspect_intervals", "Suspect intervals", "", 0),
  /** The share of the spectrum's intervals that are interpolated. */
  BRIDGED("bridged_pct", "Bridged intervals", "%", 2),
  /** The power in all three bands. */
  TOTAL_POWER("total_power_ms2", "Total power", "ms²", 3),
  /** LF as a percentage of LF and HF. */
  LF_NU("lf_nu", "Normalised LF", "n.u.", 2),
  /** HF as a percentage of LF and HF. */
  HF_NU("hf_nu", "Normalised HF", "n.u.", 2),
  /** The frequency of the highest peak in the LF band. */
  LF_PEAK("lf_peak_hz", "LF peak", "Hz", 4),
  /** The frequency of the highest peak in the HF band. */
  HF_PEAK("hf_peak_hz", "HF peak", "Hz", 4),
  /** The breathing rate, from the height of the QRS complex. */
  BREATHING("breaths_per_min", "Breathing rate", "/min", 2),
  /** From P onset to QRS onset. This and the next are typical of the normal beats. */
  PR("pr_ms", "PR", "ms", 1),
  /** From QRS onset to its end. */
  QRS("qrs_ms", "QRS", "ms", 1),
  /** From QRS onset to T end. */
  QT("qt_ms", "QT", "ms", 1),
  /** QT, corrected by {@link MeasureSettings#QTC}. */
  QTC("qtc_ms", "QTc", "ms", 1),
  /** From P onset to its end. */
  P_DURATION("p_ms", "P duration", "ms", 1),
  /** From QRS end to T end. */
  JT("jt_ms", "JT", "ms", 1),
  /** From T peak to its end. */
  T_PEAK_TO_END("tpe_ms", "T peak to end", "ms", 1),
  /** The frontal axis of the P wave. */
  P_AXIS("p_axis_deg", "P axis", "°", 0),
  /** The frontal axis of the QRS complex. */
  QRS_AXIS("qrs_axis_deg", "QRS axis", "°", 0),
  /** The frontal axis of the T wave. */
  T_AXIS("t_axis_deg", "T axis", "°", 0),
  /** The number of beats behind {@link #PR}. */
  PR_BEATS("pr_beats", "Beats with PR", "", 0),
  /** The number of beats behind {@link #QRS}. */
  QRS_BEATS("qrs_beats", "Beats with QRS", "", 0),
  /** The number of beats behind {@link #QT}. */
  QT_BEATS("qt_beats", "Beats with QT", "", 0),
  /** A pulse's height. This and the next are the medians of the beats. */
  AMPLITUDE("pulse_amplitude", "Amplitude", "", 4),
  /** From 10% of a pulse's rise to its peak. */
  TIME_TO_PEAK("time_to_peak_ms", "Time to peak", "ms", 1),
  /** From a pulse's peak until it is halfway back. */
  RELAXATION_50("relax50_ms", "Time to 50% relaxation", "ms", 1),
  /** From a pulse's peak until it is 90% of the way back. */
  RELAXATION_90("relax90_ms", "Time to 90% relaxation", "ms", 1),
  /** A pulse's duration at half height. */
  HALF_WIDTH("half_width_ms", "Duration at half height", "ms", 1);

  private final String heading;
  private final String label;
  private final String unit;
  private final int decimals;

  Measure(String heading, String label, String unit, int decimals) {
    this.heading = heading;
    this.label = label;
    this.unit = unit;
    this.decimals = decimals;
  }

  /** Returns the number of beats of a class. */
  public static Measure countOf(BeatClass label) {
    return values()[N_BEATS.ordinal() + label.ordinal()];
  }

  /** Returns the share of the beats that are of a class. */
  public static Measure shareOf(BeatClass label) {
    return values()[N_SHARE.ordinal() + label.ordinal()];
  }

  /** Returns the frontal axis of a wave. */
  public static Measure axisOf(EcgWave wave) {
    return values()[P_AXIS.ordinal() + wave.ordinal()];
  }

  /** Returns the heading of its column, such as {@code sdnn_ms}. */
  public String heading() {
    return heading;
  }

  /** Returns its name for a reader, such as {@code Mean heart rate}. */
  public String label() {
    return label;
  }

  /** Returns the unit, or an empty string for a count or a ratio. */
  public String unit() {
    return unit;
  }

  /** Returns the number of decimal places that tables give. */
  public int decimals() {
    return decimals;
  }
}
