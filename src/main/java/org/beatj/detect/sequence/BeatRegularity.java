package org.beatj.detect.sequence;

import static org.beatj.nn.FastMath.log;

import org.beatj.nn.FastMath;
import org.beatj.nn.NamedFeatures;

/**
 * Describes the beats that the search took from the two seconds around each second. Those that it
 * takes from fibrillation are unsure, and differ in shape and interval.
 */
final class BeatRegularity {
  static final int COUNT = 5;

  /** Samples either side of a beat that are compared. */
  private static final int REACH = LeadEnvelope.samples(0.15);

  private static final float SURE = 4;

  private BeatRegularity() {}

  /** Adds the features of the blocks from one on. */
  static void describe(LeadEnvelope lead, Candidate[] beats, int from, NamedFeatures features) {
    float[] count = features.of("beats");
    float[] sure = features.of("sure_beats");
    float[] odds = features.of("beat_odds");
    float[] unlikeness = features.of("beat_unlikeness");
    float[] unrest = features.of("beat_unrest");
    for (int b = 0; b < beats.length; b++) {
      int at = beats[b].sample;
      int first = (at + LeadEnvelope.RATE / 2) / LeadEnvelope.RATE - 1 - from;
      if (first >= -1 && first < count.length) {
        int before = beats[b > 0 ? b - 1 : Math.min(1, beats.length - 1)].sample;
        int after = beats[b + 1 < beats.length ? b + 1 : Math.max(0, b - 1)].sample;
        float difference = log((float) (1.02 - likeness(lead.smooth, at, before)));
        float change = change(Math.abs(at - before), Math.abs(after - at));
        for (int w = Math.max(0, first); w < Math.min(count.length, first + 2); w++) {
          count[w] += 0.5f;
          sure[w] += beats[b].logOdds > SURE ? 0.5f : 0;
          odds[w] += FastMath.clamp(beats[b].logOdds, 2 * SURE) / 2;
          unlikeness[w] += difference;
          unrest[w] += change;
        }
      }
    }
    for (int w = 0; w < count.length; w++) {
      float share = 1 / (2 * count[w] + 0.2f);
      odds[w] *= share;
      unlikeness[w] *= share;
      unrest[w] *= share;
    }
  }

  private static float change(int interval, int next) {
    return log((Math.abs(interval - next) + 1f) / (interval + next + 1));
  }

  /** Returns how alike the slopes around two samples are, up to 1, at the best of a few lags. */
  private static double likeness(float[] x, int one, int other) {
    double best = -1;
    for (int moved = other - 2; moved <= other + 2; moved++) {
      double products = 0;
      double squares = Double.MIN_NORMAL;
      for (int i = -REACH; i <= REACH; i += 2) {
        double own = x[one + i + 1] - x[one + i - 1];
        double theirs = x[moved + i + 1] - x[moved + i - 1];
        products += own * theirs;
        squares += own * own + theirs * theirs;
      }
      best = Math.max(best, 2 * products / squares);
    }
    return best;
  }
}
