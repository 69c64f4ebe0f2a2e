package org.beatj.review;

import java.util.Comparator;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.beatj.beat.Beat;
import org.beatj.beat.Beats;

/**
 * Walks through the beats that no user has confirmed, from the least certain on. Beats that have no
 * confidence are ranked by how suddenly the RR interval changes at them, as it does at a missed or
 * a false beat.
 */
public final class LeastCertainWalk {
  // The place in the ranking is kept by value, since the beat there may be edited or deleted.
  private double certainty = Double.NEGATIVE_INFINITY;
  private long sample;

  /** Starts again from the least certain beat. */
  public void reset() {
    certainty = Double.NEGATIVE_INFINITY;
  }

  /** Returns the next beat, for a direction of 1, or the one before, for -1. */
  public OptionalInt step(Beats beats, int direction) {
    double[] certainties = new double[beats.size()];
    for (int i = 0; i < certainties.length; i++) {
      certainties[i] = certainty(beats, i);
    }
    Comparator<Integer> ranking =
        Comparator.<Integer>comparingDouble(i -> certainties[i]).thenComparing(i -> i);
    int found =
        IntStream.range(0, beats.size())
            .filter(i -> !beats.get(i).edited())
            .filter(i -> direction * compareWithPlace(certainties[i], beats.get(i)) > 0)
            .boxed()
            .min(direction > 0 ? ranking : ranking.reversed())
            .orElse(-1);
    if (found < 0) {
      return OptionalInt.empty();
    }
    certainty = certainties[found];
    sample = beats.get(found).sample();
    return OptionalInt.of(found);
  }

  private int compareWithPlace(double otherCertainty, Beat beat) {
    int order = Double.compare(otherCertainty, certainty);
    return order != 0 ? order : Long.compare(beat.sample(), sample);
  }

  private static double certainty(Beats beats, int index) {
    float confidence = beats.get(index).confidence();
    if (!Float.isNaN(confidence)) {
      return confidence;
    }
    double ratio = index == 0 ? Double.NaN : beats.rrMs(index) / beats.rrMs(index - 1);
    return Double.isNaN(ratio) ? 1 : Math.min(ratio, 1 / ratio);
  }
}
