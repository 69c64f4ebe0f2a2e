package org.beatj.measure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * NN intervals whose short holes are filled, so that a spectrum doesn't spread each hole over all
 * bands. A hole gets the values that best fit an autoregressive model of the intervals, and so
 * follows breathing through it, which a line or a spline does not.
 */
final class Bridging {
  /** The most intervals of a hole that is bridged. One ectopic beat leaves a hole of two. */
  static final int LONGEST = 5;

  private static final int ORDER = 10;

  /** Holes that lie close depend on each other, so all are solved several times. */
  private static final int SWEEPS = 3;

  /** The NN intervals with those that are filled in. */
  final NnIntervals intervals;

  /** The number of those that are filled in. */
  final int added;

  private final double[] ms;
  private final boolean[] follows;

  /** The first index and the size of each hole. */
  private final List<int[]> holes = new ArrayList<>();

  /** By lag, the summed covariance of what the bridges can't know. */
  private final double[] unknown = new double[LONGEST];

  Bridging(NnIntervals nn) {
    int size = nn.size();
    for (int i = 0; i < nn.size(); i++) {
      size += bridgeable(nn, i);
    }
    added = size - nn.size();
    double[] times = new double[size];
    ms = new double[size];
    follows = new boolean[size];
    for (int i = 0, at = 0; i < nn.size(); i++, at++) {
      int missing = bridgeable(nn, i);
      if (missing > 0) {
        holes.add(new int[] {at, missing});
      }
      for (int k = 1; k <= missing; k++, at++) {
        double hole = nn.time(i) - nn.ms(i) / 1000 - nn.time(i - 1);
        times[at] = nn.time(i - 1) + hole * k / missing;
        ms[at] = nn.ms(i - 1) + (nn.ms(i) - nn.ms(i - 1)) * k / (missing + 1);
        follows[at] = true;
      }
      times[at] = nn.time(i);
      ms[at] = nn.ms(i);
      follows[at] = nn.follows(i) || missing > 0;
    }
    if (added > 0) {
      refine();
    }
    intervals = new NnIntervals(times, ms, follows);
  }

  private static int bridgeable(NnIntervals nn, int index) {
    int missing = nn.missingBefore(index);
    return missing <= LONGEST ? missing : 0;
  }

  /** Moves the straight bridges to where the model's errors are least. */
  private void refine() {
    double[] steps = new double[ms.length];
    for (int i = 1; i < ms.length; i++) {
      steps[i] = follows[i] ? ms[i] - ms[i - 1] : 0;
    }
    Autoregression model = new Autoregression(steps, ORDER);
    double[] weights = model.weightsOfSums();
    double[][][] inverses = new double[LONGEST + 1][][];
    Arrays.setAll(inverses, size -> Autoregression.inverse(weights, size));
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      for (int[] hole : holes) {
        improve(hole[0], inverses[hole[1]], weights);
      }
    }
    for (int[] hole : holes) {
      for (int i = 0; i < hole[1]; i++) {
        for (int j = i; j < hole[1]; j++) {
          unknown[j - i] += model.errorVariance * inverses[hole[1]][i][j];
        }
      }
    }
  }

  private void improve(int first, double[][] inverse, double[] weights) {
    double[] slopes = new double[inverse.length];
    for (int i = 0; i < slopes.length; i++) {
      int before = first + i;
      int after = first + i;
      slopes[i] = weights[0] * ms[first + i];
      // Beyond a long hole or an end, the last interval stands for all.
      for (int lag = 1; lag < weights.length; lag++) {
        before -= follows[before] ? 1 : 0;
        after += after + 1 < ms.length && follows[after + 1] ? 1 : 0;
        slopes[i] += weights[lag] * (ms[before] + ms[after]);
      }
    }
    for (int i = 0; i < slopes.length; i++) {
      for (int j = 0; j < slopes.length; j++) {
        ms[first + i] -= inverse[i][j] * slopes[j];
      }
    }
  }

  /**
   * Adds to a spectrum the power that the model expects the bridges to lack. A bridge is smoother
   * than a heart, and without this HF would fall by about the share that is bridged.
   */
  void restore(double[] density, double step) {
    double seconds = intervals.moments(0, ms.length).mean() / 1000;
    for (int k = 1; added > 0 && k < density.length && 2 * k * step * seconds < 1; k++) {
      double cosine = Math.cos(2 * Math.PI * k * step * seconds);
      double power = unknown[0];
      double earlier = 1;
      double present = cosine;
      for (int lag = 1; lag < LONGEST; lag++) {
        power += 2 * unknown[lag] * present;
        double next = 2 * cosine * present - earlier;
        earlier = present;
        present = next;
      }
      density[k] += 2 * seconds * power / ms.length;
    }
  }
}
