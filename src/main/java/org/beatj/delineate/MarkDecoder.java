package org.beatj.delineate;

import static org.beatj.beat.WaveMark.P_OFF;
import static org.beatj.beat.WaveMark.P_ON;
import static org.beatj.beat.WaveMark.P_PEAK;
import static org.beatj.beat.WaveMark.QRS_OFF;
import static org.beatj.beat.WaveMark.QRS_ON;
import static org.beatj.beat.WaveMark.T_OFF;
import static org.beatj.beat.WaveMark.T_PEAK;

import java.util.Arrays;
import java.util.List;
import org.beatj.beat.EcgWave;
import org.beatj.beat.WaveMark;

/** Chooses the times of a beat's marks from their scores, in order and between the beats around. */
final class MarkDecoder {
  /** No QRS complex reaches further from its main peak, in samples. */
  private static final int WIDEST = 60;

  /** No P or T wave comes nearer to another beat's main peak. */
  private static final int CLEAR = 5;

  // Log-odds of a P wave.
  private static final double USUAL_P = -0.75;
  private static final double FAINT_P = -2;
  private static final double PLAIN_P = 2.5;

  // A mark that is more uncertain than so many samples would be a guess.
  private static final double VAGUE_P = 24;
  private static final double VAGUE_T = 27;

  /** Noise of this roughness is about as high as a P wave, and the network grows too sure in it. */
  private static final double ROUGH = 0.12;

  private MarkDecoder() {}

  /** Returns the times of a beat without marks. */
  static double[] none() {
    double[] times = new double[WaveMark.values().length];
    Arrays.fill(times, Double.NaN);
    return times;
  }

  /**
   * Returns by mark its time in the window, or NaN.
   *
   * @param leads the beat's window in each lead
   * @param usualP the mean log-odds of a P wave in the beats around that have this one's label
   */
  static double[] decode(MarkScores scores, List<BeatWindow> leads, double usualP) {
    BeatWindow window = leads.get(0);
    double[] times = none();
    double onset = scores.locate(QRS_ON, Math.max(-WIDEST, window.previous), 0);
    double end = scores.locate(QRS_OFF, 0, Math.min(WIDEST, window.next));
    if (!(onset < end)) {
      return times;
    }
    times[QRS_ON.ordinal()] = onset;
    times[QRS_OFF.ordinal()] = end;
    if (leads.stream().noneMatch(lead -> lead.roughness() < ROUGH)) {
      return times;
    }
    if (showsP(scores, usualP)) {
      double peak = scores.locate(P_PEAK, window.previous + BeatWindow.HALF_QRS, onset - 2);
      double from = scores.locate(P_ON, window.previous + CLEAR, peak - 1);
      double to = scores.locate(P_OFF, peak + 1, onset);
      if (from < to) {
        times[P_ON.ordinal()] = from;
        times[P_PEAK.ordinal()] = peak;
        times[P_OFF.ordinal()] = to;
      }
    }
    if (scores.logOdds[EcgWave.T.ordinal()] > 0 && scores.uncertainty(T_OFF) < VAGUE_T) {
      double to = scores.locate(T_OFF, end + CLEAR, window.next - CLEAR);
      double peak = scores.locate(T_PEAK, end + 1, to - 2);
      if (peak < to) {
        times[T_PEAK.ordinal()] = peak;
        times[T_OFF.ordinal()] = to;
      }
    }
    return times;
  }

  /**
   * A faint P wave counts where its neighbours have one too. Among beats without, only a plain one
   * does, since a wave of fibrillation now and then looks like one.
   */
  private static boolean showsP(MarkScores scores, double usualP) {
    double logOdds = scores.logOdds[EcgWave.P.ordinal()];
    return logOdds > (usualP > USUAL_P ? FAINT_P : PLAIN_P) && scores.uncertainty(P_PEAK) < VAGUE_P;
  }
}
