package org.beatj.measure;

import java.util.Arrays;
import java.util.BitSet;
import org.beatj.beat.BeatClass;
import org.beatj.beat.BeatSource;
import org.beatj.beat.Beats;
import org.beatj.text.Words;

/**
 * Which intervals of a recording count as NN, and which are suspect: they lie between two N beats,
 * but outside the NN limits or far from their neighbours, as a missed or an extra beat leaves them.
 * Each is told by the beat that ends it.
 */
final class NnSelection {
  /** An interval is compared with the median of itself and so many on each side. */
  private static final int REACH = 5;

  private static final double NOTABLE_RISE = 1.5;

  final RrSeries rhythm;
  final MeasureSettings settings;
  final Limits limits;
  private final BitSet kept = new BitSet();
  final BitSet suspect = new BitSet();

  /** Whether the suspects within the NN limits are left out too. */
  private final boolean filtered;

  NnSelection(Beats beats, MeasureSettings settings) {
    this.settings = settings;
    rhythm = new RrSeries(beats);
    limits = settings.limits();
    filtered = settings.get(MeasureSettings.FILTER) == MeasureSettings.Filter.MEDIAN;
    boolean unlimited =
        beats.source() == BeatSource.PULSE && !settings.get(MeasureSettings.NN).isPresent();
    for (int i = 1; i < rhythm.size(); i++) {
      if (isNormal(i)) {
        (unlimited || limits.nnMs().contains(rhythm.rrMs[i]) ? kept : suspect).set(i);
      }
    }
    markOutliers(limits.suspectPercent() / 100);
    if (filtered) {
      kept.andNot(suspect);
    }
  }

  private boolean isNormal(int beat) {
    return rhythm.follows(beat)
        && rhythm.labels[beat] == BeatClass.N
        && rhythm.labels[beat - 1] == BeatClass.N
        && !rhythm.fibrillates(beat);
  }

  private void markOutliers(double share) {
    double[] rr = rhythm.rrMs;
    int[] beats = keptBeats(0, rr.length);
    double[] sorted = new double[Math.min(beats.length, 2 * REACH + 1)];
    for (int i = 0; i < sorted.length; i++) {
      sorted[i] = rr[beats[i]];
    }
    Arrays.sort(sorted);
    for (int i = 0; i < beats.length; i++) {
      if (i > REACH && i + REACH < beats.length) {
        exchange(sorted, rr[beats[i - REACH - 1]], rr[beats[i + REACH]]);
      }
      double median = sorted[sorted.length / 2];
      int beat = beats[i];
      if (Math.abs(rr[beat] - median) > share * median
          || isPart(beat, beat - 1, median)
          || isPart(beat, beat + 1, median)) {
        suspect.set(beat);
      }
    }
  }

  /** An extra beat near a true one leaves a part so long that only the other part betrays it. */
  private boolean isPart(int beat, int other, double median) {
    return other < rhythm.size()
        && rhythm.rrMs[other] < median / 2
        && isNormal(other)
        && Math.abs(rhythm.rrMs[beat] + rhythm.rrMs[other] - median)
            < Math.abs(rhythm.rrMs[beat] - median);
  }

  /** Puts one value of a sorted array in the place of another. */
  private static void exchange(double[] sorted, double out, double in) {
    int at = 0;
    for (double value : sorted) {
      at += value < out ? 1 : 0;
    }
    for (; at > 0 && sorted[at - 1] > in; at--) {
      sorted[at] = sorted[at - 1];
    }
    for (; at + 1 < sorted.length && sorted[at + 1] < in; at++) {
      sorted[at] = sorted[at + 1];
    }
    sorted[at] = in;
  }

  /** Returns the beats that end the NN intervals from a first beat to before another. */
  int[] keptBeats(int first, int end) {
    int[] beats = new int[kept.get(first, end).cardinality()];
    for (int i = 0, beat = first - 1; i < beats.length; i++) {
      beat = kept.nextSetBit(beat + 1);
      beats[i] = beat;
    }
    return beats;
  }

  /** Counts the suspects of a window, and warns if those that are kept raise RMSSD by much. */
  void fill(Sheet sheet, Window window) {
    int count = suspect.get(window.first, window.end).cardinality();
    sheet.put(Measure.SUSPECT_INTERVALS, count);
    if (count == 0 || filtered) {
      return;
    }
    Moments all = new Moments();
    Moments plausible = new Moments();
    for (int i = window.first + 1; i < window.end; i++) {
      if (kept.get(i) && kept.get(i - 1)) {
        double difference = rhythm.rrMs[i] - rhythm.rrMs[i - 1];
        all.add(difference);
        if (!suspect.get(i) && !suspect.get(i - 1)) {
          plausible.add(difference);
        }
      }
    }
    if (all.rootMeanSquare() > NOTABLE_RISE * plausible.rootMeanSquare()) {
      sheet.warn(
          ("RMSSD is " + Words.rounded(all.rootMeanSquare()) + " ms, but ")
              + (Words.rounded(plausible.rootMeanSquare()) + " ms without ")
              + Words.count(count, "suspect interval")
              + ": correct the beats, or set nn_filter=median.");
    }
  }
}
