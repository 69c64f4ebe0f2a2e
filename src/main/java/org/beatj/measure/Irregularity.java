package org.beatj.measure;

import java.util.ArrayList;
import java.util.List;

/**
 * Finds rhythm that is irregular without a pattern, as in atrial fibrillation. In sinus rhythm an
 * interval is like the one before, and with breathing or repeated ectopic beats it is like one a
 * few beats back. In fibrillation it is unlike the earlier ones at every lag. Intervals next to a
 * ventricular beat are left out. The constants were chosen on MIT-BIH DS1, the Supraventricular
 * Arrhythmia Database and a dog of PhysioZoo.
 */
final class Irregularity {
  private static final int WINDOW = 48;
  private static final int LAGS = 6;

  /** Two intervals are unlike if they differ by this share of their mean. */
  private static final double UNLIKE = 0.03;

  /** A window is irregular if this many of its intervals are unlike at each lag. */
  private static final int MIN_UNLIKE = 38;

  /** So many intervals at each end of an irregular window may belong to another rhythm. */
  private static final int MARGIN = 10;

  /** In an episode no lag has a mean difference below this share of that of all lags. */
  private static final double FLATNESS = 0.8;

  /** A missed beat counts as no more than this difference. */
  private static final double LARGEST_DIFFERENCE = 0.3;

  private static final double MIN_SECONDS = 30;

  private Irregularity() {}

  static List<RhythmEvent> find(RrSeries rhythm, Limits limits) {
    int[] beats = new int[rhythm.size()];
    double[] rr = new double[rhythm.size()];
    int count = 0;
    for (int i = 1; i < rhythm.size(); i++) {
      if (rhythm.follows(i) && !rhythm.isVentricular(i) && !rhythm.isVentricular(i - 1)) {
        beats[count] = i;
        rr[count++] = rhythm.rrMs[i];
      }
    }
    boolean[] irregular = irregularWindows(rr, count);
    List<RhythmEvent> events = new ArrayList<>();
    for (int first = 0; first < irregular.length; first++) {
      if (irregular[first]) {
        int last = first;
        for (int i = first; i < irregular.length && i <= last + WINDOW - 2 * MARGIN; i++) {
          last = irregular[i] ? i : last;
        }
        int from = first <= LAGS ? 0 : first + MARGIN;
        int to = last == irregular.length - 1 ? count - 1 : last + WINDOW - 1 - MARGIN;
        if (rhythm.times[beats[to]] - rhythm.times[beats[from]] >= limits.scale(MIN_SECONDS)
            && isAlikeAtAllLags(rr, from, to)) {
          addReadableParts(events, rhythm, beats[from] - 1, beats[to]);
        }
        first = last;
      }
    }
    return events;
  }

  /** Returns whether the window that starts at each interval is irregular. */
  private static boolean[] irregularWindows(double[] rr, int count) {
    boolean[] irregular = new boolean[Math.max(0, count - WINDOW + 1)];
    byte[] unlikeLags = new byte[count];
    int[] unlike = new int[LAGS];
    for (int i = LAGS; i < count; i++) {
      int leaving = i < WINDOW ? 0 : unlikeLags[i - WINDOW];
      int fewest = WINDOW;
      for (int lag = 0; lag < LAGS; lag++) {
        int differs = difference(rr[i], rr[i - lag - 1]) > UNLIKE ? 1 : 0;
        unlikeLags[i] |= (byte) (differs << lag);
        unlike[lag] += differs - (leaving >> lag & 1);
        fewest = Math.min(fewest, unlike[lag]);
      }
      if (fewest >= MIN_UNLIKE && i >= WINDOW - 1) {
        irregular[i - WINDOW + 1] = true;
      }
    }
    return irregular;
  }

  /** Tells fibrillation from deep sinus arrhythmia, where some lag predicts better than others. */
  private static boolean isAlikeAtAllLags(double[] rr, int from, int to) {
    double least = Double.POSITIVE_INFINITY;
    double total = 0;
    for (int lag = 1; lag <= LAGS; lag++) {
      double sum = 0;
      for (int i = from + LAGS; i <= to; i++) {
        sum += Math.min(LARGEST_DIFFERENCE, difference(rr[i], rr[i - lag]));
      }
      least = Math.min(least, sum);
      total += sum;
    }
    return least >= FLATNESS * total / LAGS;
  }

  private static double difference(double interval, double other) {
    return 2 * Math.abs(interval - other) / (interval + other);
  }

  private static void addReadableParts(
      List<RhythmEvent> events, RrSeries rhythm, int first, int last) {
    for (int from = first, i = first + 1; i <= last + 1; i++) {
      if (i > last || !rhythm.follows(i)) {
        if (i - 1 - from >= LAGS) {
          events.add(new RhythmEvent(RhythmEvent.Kind.IRREGULAR, rhythm, from, i - 1));
        }
        from = i;
      }
    }
  }
}
