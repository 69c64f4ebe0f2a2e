package org.beatj.detect.sequence;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.beatj.beat.Beats;
import org.beatj.beat.Species;
import org.beatj.method.internal.Rates;
import org.beatj.signal.Recording;

/** Notices an ECG that plainly isn't of the chosen species, by trying excerpts as every species. */
final class SpeciesCheck {
  private static final int EXCERPTS = 3;
  private static final int EXCERPT = Track.samples(20);
  private static final int FEWEST_BEATS = 6;
  private static final float SURE = 5;

  /** Complexes whose curvature is this large against their slope are too narrow for the species. */
  private static final double TOO_SHARP = 0.95;

  private SpeciesCheck() {}

  /** Returns a warning if the beats found are odd for the species, and another species fits. */
  static Optional<String> warning(Recording recording, Species chosen, Beats found, Model model) {
    if (isOrdinary(found, chosen) || heartRate(recording, chosen, model) > 0) {
      return Optional.empty();
    }
    Species best = null;
    double bestRate = 0;
    for (Species other : Species.values()) {
      double rate = other == chosen ? 0 : heartRate(recording, other, model);
      if (rate > 0 && (best == null || oddness(rate, other) < oddness(bestRate, best))) {
        best = other;
        bestRate = rate;
      }
    }
    return best == null
        ? Optional.empty()
        : Optional.of(
            String.format(
                Locale.ROOT,
                "This looks like the ECG of a %s at about %d beats a minute, not of a %s."
                    + " Check the options species and rate.",
                best.key(),
                10 * Math.round(bestRate / 10),
                chosen.key()));
  }

  private static boolean isOrdinary(Beats found, Species species) {
    double rate = 60 * found.size() * found.rate() / found.length();
    return rate > 0.55 * species.typicalBpm() && rate < 2.1 * species.typicalBpm();
  }

  private static double oddness(double rate, Species species) {
    return Math.abs(StrictMath.log(rate / species.typicalBpm()));
  }

  /** Returns the heart rate of the first excerpt that suits a species, or 0 if none does. */
  private static double heartRate(Recording recording, Species species, Model model) {
    long length = Segment.reader(recording, species).length();
    long count = Math.min(length, EXCERPT);
    for (int i = 0; i < EXCERPTS && recording.rate() >= Rates.lowest(species); i++) {
      long first = (length - count) * (2 * i + 1) / (2 * EXCERPTS);
      Segment segment = new Segment(recording, species, first, first + count);
      List<Candidate> beats = Search.beats(segment, model);
      if (beats.size() >= FEWEST_BEATS && isClear(segment, beats)) {
        int cycle = medianInterval(beats);
        double rate = 60 * Track.RATE / species.waveScale() / cycle;
        if (isPossible(rate, species) && cycle * (beats.size() + 1L) > 0.75 * count) {
          return rate;
        }
      }
    }
    return 0;
  }

  private static int medianInterval(List<Candidate> beats) {
    int[] intervals = new int[beats.size() - 1];
    Arrays.setAll(intervals, i -> beats.get(i + 1).sample - beats.get(i).sample);
    Arrays.sort(intervals);
    return intervals[intervals.length / 2];
  }

  private static boolean isClear(Segment segment, List<Candidate> beats) {
    double logOdds = 0;
    double sharpness = 0;
    float[] shares = new float[segment.tracks.length];
    for (Candidate beat : beats) {
      logOdds += beat.logOdds;
      segment.shares(beat.frame, shares);
      for (int lead = 0; lead < shares.length; lead++) {
        sharpness += shares[lead] * sharpness(segment.tracks[lead].smooth, beat.sample);
      }
    }
    return logOdds > SURE * beats.size() && sharpness < TOO_SHARP * beats.size();
  }

  private static double sharpness(float[] s, int middle) {
    double slopes = Double.MIN_NORMAL;
    double curvatures = 0;
    for (int i = middle - Templates.REACH; i <= middle + Templates.REACH; i++) {
      double slope = s[i] - s[i - 1];
      double curvature = slope - (s[i + 1] - s[i]);
      slopes += slope * slope;
      curvatures += curvature * curvature;
    }
    return Math.sqrt(curvatures / slopes);
  }

  /** The limits are wide: they take in anaesthesia, heart block and tachycardia. */
  private static boolean isPossible(double rate, Species species) {
    switch (species) {
      case RABBIT:
        return rate >= 110 && rate <= 400;
      case RAT:
        return rate >= 170 && rate <= 560;
      case MOUSE:
        return rate >= 200 && rate <= 900;
      default:
        return rate <= 300;
    }
  }
}
