package org.beatj.measure;

/**
 * Takes from NN intervals the trend that is closest to them at a price on its second differences
 * (Tarvainen et al., IEEE Trans Biomed Eng 49:172, 2002). The trend runs through the holes, which
 * have no weight.
 */
final class SmoothnessPriors {
  /** A longer hole counts as this many intervals, after which the trend is as free. */
  private static final int LONGEST_HOLE = 500;

  private SmoothnessPriors() {}

  /** Returns the intervals as the settings have them: with their mean in place of the trend. */
  static NnIntervals apply(NnIntervals nn, MeasureSettings settings, Limits limits) {
    boolean chosen =
        settings.get(MeasureSettings.DETREND) == MeasureSettings.Detrend.SMOOTHNESS_PRIORS;
    if (!chosen || nn.size() < 3) {
      return nn;
    }
    int[] places = new int[nn.size()];
    for (int i = 1; i < places.length; i++) {
      places[i] = places[i - 1] + 1 + Math.min(LONGEST_HOLE, nn.missingBefore(i));
    }
    double mean = nn.moments(0, nn.size()).mean();
    double[] weights = new double[places[places.length - 1] + 1];
    double[] trend = new double[weights.length];
    for (int i = 0; i < places.length; i++) {
      weights[places[i]] = 1;
      trend[places[i]] = nn.ms(i) - mean;
    }
    solve(weights, price(limits.detrendHz() * mean / 1000), trend);
    double[] ms = nn.lengths();
    for (int i = 0; i < ms.length; i++) {
      ms[i] -= trend[places[i]];
    }
    return nn.withMs(ms);
  }

  /** Returns the λ² with which half the power is left at a frequency, in cycles an interval. */
  private static double price(double cycles) {
    return (1 + Math.sqrt(2)) / Math.pow(2 * Math.sin(Math.PI * Math.min(0.5, cycles)), 4);
  }

  /** Solves (weights + price D'D) x = values in place, where D takes second differences. */
  private static void solve(double[] weights, double price, double[] values) {
    int size = values.length;
    double[] diagonal = weights.clone();
    double[] next = new double[size];
    double[] second = new double[size];
    for (int i = 0; i + 2 < size; i++) {
      diagonal[i] += price;
      diagonal[i + 1] += 4 * price;
      diagonal[i + 2] += price;
      next[i] -= 2 * price;
      next[i + 1] -= 2 * price;
      second[i] = price;
    }
    for (int i = 0; i + 1 < size; i++) {
      diagonal[i + 1] -= next[i] * next[i] / diagonal[i];
      values[i + 1] -= values[i] * next[i] / diagonal[i];
      if (i + 2 < size) {
        next[i + 1] -= second[i] * next[i] / diagonal[i];
        diagonal[i + 2] -= second[i] * second[i] / diagonal[i];
        values[i + 2] -= values[i] * second[i] / diagonal[i];
      }
    }
    for (int i = size - 1; i >= 0; i--) {
      double later = i + 1 < size ? next[i] * values[i + 1] : 0;
      later += i + 2 < size ? second[i] * values[i + 2] : 0;
      values[i] = (values[i] - later) / diagonal[i];
    }
  }
}
