package org.beatj.classify.atrial;

import static org.beatj.nn.FastMath.clamp;
import static org.beatj.nn.FastMath.log;

import org.beatj.nn.NamedFeatures;

/**
 * Describes each interval among its neighbours. In fibrillation none foretells the next, whereas
 * premature beats, block and breathing repeat themselves.
 */
final class IrregularityFeatures {
  static final int COUNT = 14;

  /** The intervals either side of one that it is compared with. */
  private static final int REACH = 10;

  /** Changes of log interval below this are the jitter of a position. */
  private static final float JITTER = 0.008f;

  private static final float ALIKE = 0.03f;

  private IrregularityFeatures() {}

  /**
   * Returns the features.
   *
   * @param seconds the interval before each beat, or 0 if it is unknown
   * @param normal 1 for a beat of the normal shape, and else 0
   */
  static NamedFeatures of(float[] seconds, float[] normal) {
    NamedFeatures features = new NamedFeatures(seconds.length);
    float[] rr = features.of("rr");
    float[] known = features.of("rr_known");
    float[] plain = features.of("between_normal_beats");
    float last = 0.8f;
    for (int b = seconds.length - 1; b >= 0; b--) {
      // An unknown interval is taken from further on, which makes no pattern with its neighbours.
      known[b] = seconds[b] > 0 ? 1 : 0;
      rr[b] = log(seconds[b] > 0 ? clamp(seconds[b], 0.2f, 3) : last);
      last = b + 3 < seconds.length && seconds[b + 3] > 0 ? seconds[b + 3] : last;
      plain[b] = normal[b] * normal[Math.max(0, b - 1)];
    }
    describeChanges(rr, features);
    describeRepeats(rr, features);
    return features;
  }

  private static void describeChanges(float[] rr, NamedFeatures features) {
    float[] change = features.of("change");
    float[] step = features.of("step");
    float[] secondStep = features.of("step_over_two");
    float[] thirdStep = features.of("step_over_three");
    float[] bend = features.of("bend");
    float[] compensation = features.of("compensation");
    for (int b = 0; b < rr.length; b++) {
      float before = at(rr, b - 1);
      float after = at(rr, b + 1);
      change[b] = squash(rr[b] - before);
      step[b] = size(rr[b] - before);
      secondStep[b] = size(rr[b] - at(rr, b - 2));
      thirdStep[b] = size(rr[b] - at(rr, b - 3));
      bend[b] = size(rr[b] - (before + after) / 2);
      compensation[b] = size((rr[b] + after - before - at(rr, b + 2)) / 2);
    }
  }

  private static void describeRepeats(float[] rr, NamedFeatures features) {
    float[] toMean = features.of("rr_to_mean");
    float[] rank = features.of("rank");
    float[] alike = features.of("share_alike");
    float[] nearest = features.of("nearest");
    float[] nearestPair = features.of("nearest_pair");
    float[] earlier = new float[rr.length];
    for (int b = 0; b < rr.length; b++) {
      earlier[b] = at(rr, b - 1);
    }
    for (int b = 0; b < rr.length; b++) {
      int first = Math.max(0, Math.min(b - REACH, rr.length - 2 * REACH - 1));
      int end = Math.min(rr.length, first + 2 * REACH + 1);
      float sum = 0;
      float single = 1;
      float pair = 1;
      for (int other = first; other < end; other++) {
        float difference = rr[b] - rr[other];
        float distance = other == b ? 1 : Math.abs(difference);
        float both = distance + Math.abs(earlier[b] - earlier[other]);
        sum += difference;
        rank[b] += difference / (Math.abs(difference) + ALIKE);
        alike[b] += ALIKE * ALIKE / (distance * distance + ALIKE * ALIKE);
        single = distance < single ? distance : single;
        pair = both < pair ? both : pair;
      }
      int others = Math.max(1, end - first - 1);
      toMean[b] = squash(sum / others);
      rank[b] *= 2f / others;
      alike[b] *= 4f / others;
      // Fewer intervals lie further apart.
      nearest[b] = size(single * others / (2 * REACH));
      nearestPair[b] = size(pair * (float) Math.sqrt(others / (2.0 * REACH)));
    }
  }

  /** Mirrors the values at their ends. */
  private static float at(float[] values, int index) {
    int last = values.length - 1;
    return values[Math.max(0, Math.min(last, index > last ? 2 * last - index : Math.abs(index)))];
  }

  private static float size(float change) {
    return log(Math.abs(change) + JITTER);
  }

  private static float squash(float change) {
    return 3 * change / (Math.abs(change) + 0.3f);
  }
}
