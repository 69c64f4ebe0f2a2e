package org.beatj.classify.guided;

import java.util.Collection;
import java.util.HashMap;
import java.util.Map;

/** The correlations between beats. Those of a beat that is asked about with all others are kept. */
final class Correlations {
  /** What a kept correlation of 1 is stored as. */
  static final float ONE = Character.MAX_VALUE;

  private static final BeatKernel[] KERNELS = BeatKernel.values();

  final BeatTraits traits;

  private final Map<Integer, char[][]> kept = new HashMap<>();
  private final float[] distances = new float[BeatTraits.TRAITS];

  Correlations(BeatTraits traits) {
    this.traits = traits;
  }

  /** Fills in the correlation of two beats, by kernel. */
  void between(int one, int other, float[] correlations) {
    traits.distances(one, other, distances);
    float minutes = traits.minutesBetween(one, other);
    for (int k = 0; k < KERNELS.length; k++) {
      correlations[k] = KERNELS[k].correlation(distances, minutes);
    }
  }

  /** Returns a beat's correlation with every beat, in units of {@link #ONE}. */
  char[] of(int beat, BeatKernel kernel) {
    return kept.computeIfAbsent(beat, this::withAll)[kernel.ordinal()];
  }

  /** Forgets the correlations of all beats but some. */
  void keepOnly(Collection<Integer> beats) {
    kept.keySet().retainAll(beats);
  }

  private char[][] withAll(int beat) {
    char[][] all = new char[KERNELS.length][traits.size()];
    float[] correlations = new float[KERNELS.length];
    for (int other = 0; other < traits.size(); other++) {
      between(beat, other, correlations);
      for (int k = 0; k < KERNELS.length; k++) {
        all[k][other] = (char) Math.min(ONE, correlations[k] * ONE + 0.5f);
      }
    }
    return all;
  }
}
