package org.beatj.imagej.chart;

import java.util.Arrays;
import org.beatj.signal.Recording;

/** How far a lead usually reaches below and above its baseline, in its own unit. */
final class LeadRange {
  private static final int WINDOWS = 15;
  private static final int MOST_SAMPLES = 20_000;
  private static final double WINDOW_SECONDS = 4;
  private static final double SLOW_WINDOW_SECONDS = 20;

  final double below;
  final double above;

  private LeadRange(double below, double above) {
    this.below = below;
    this.above = above;
  }

  /** Judges from short windows all over the recording, so a day costs no more than a minute. */
  static LeadRange of(Recording recording, int lead) {
    // A tachogram and a movie's trace swing slowly.
    boolean slow = recording.holdsIntervals() || recording.holdsPulse();
    double seconds = slow ? SLOW_WINDOW_SECONDS : WINDOW_SECONDS;
    long wanted = Math.max(2, Math.min(MOST_SAMPLES, (long) (seconds * recording.rate())));
    int count = (int) Math.min(wanted, recording.length());
    double[] below = new double[WINDOWS];
    double[] above = new double[WINDOWS];
    int found = 0;
    for (int window = 0; window < WINDOWS; window++) {
      long start = (recording.length() - count) * window / (WINDOWS - 1);
      float[] sorted = sortedFinite(recording.read(lead, start, count), 1);
      int outliers = sorted.length / 1000;
      if (sorted.length > 0 && sorted[0] < sorted[sorted.length - 1]) {
        double median = sorted[sorted.length / 2];
        below[found] = median - sorted[outliers];
        above[found++] = sorted[sorted.length - 1 - outliers] - median;
      }
    }
    Arrays.sort(below, 0, found);
    Arrays.sort(above, 0, found);
    return new LeadRange(below[found * 2 / 3], above[found * 2 / 3]);
  }

  /** Returns about the median of some samples, or NaN if all are missing. */
  static double baseline(float[] samples) {
    float[] sorted = sortedFinite(samples, 1 + samples.length / 500);
    sorted = sorted.length > 0 ? sorted : sortedFinite(samples, 1);
    return sorted.length > 0 ? sorted[sorted.length / 2] : Double.NaN;
  }

  double span() {
    return below + above;
  }

  private static float[] sortedFinite(float[] samples, int step) {
    float[] finite = new float[samples.length / step + 1];
    int count = 0;
    for (int i = 0; i < samples.length; i += step) {
      if (Float.isFinite(samples[i])) {
        finite[count++] = samples[i];
      }
    }
    finite = Arrays.copyOf(finite, count);
    Arrays.sort(finite);
    return finite;
  }
}
