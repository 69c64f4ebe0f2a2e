package org.beatj.classify.guided;

/**
 * A Gaussian process given some noisy signs of it, by expectation propagation (Minka 2001). Its
 * variance is 1. A sign is that of the process plus a prior mean and independent noise, and is now
 * and then flipped, so one that nothing else supports counts for little.
 *
 * <p>For a point with the correlations {@code k} to the observed ones, the mean is the dot product
 * of {@code k} and {@link #weights}; the covariance of two points falls by that of one's {@code k}
 * and {@link #reduce} of the other's.
 */
final class ProbitProcess {
  /** The share of signs that are taken to be slips. */
  static final double SLIPS = 0.01;

  private static final int SWEEPS = 5;

  final double[] weights;

  private final double[][] reduction;
  private final double[][] correlations;
  private final double noise;

  // The Gaussian that stands in for each sign, as its precision and its precision times its mean.
  private final double[] precisions;
  private final double[] shifts;

  /**
   * Fits the process.
   *
   * @param signs 1 or -1 for each observed point
   * @param noise the variance of the independent noise
   */
  ProbitProcess(double[][] correlations, double[] priors, int[] signs, double noise) {
    this.correlations = correlations;
    this.noise = noise;
    int count = signs.length;
    weights = new double[count];
    reduction = new double[count][count];
    precisions = new double[count];
    shifts = new double[count];
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      for (int i = 0; i < count; i++) {
        refine(i, priors[i], signs[i]);
      }
    }
  }

  private void refine(int i, double prior, int sign) {
    double[] direction = reduce(correlations[i]);
    for (int j = 0; j < direction.length; j++) {
      direction[j] = (j == i ? 1 : 0) - direction[j];
    }
    double variance = dot(correlations[i], direction);
    double mean = dot(correlations[i], weights);
    double varianceWithout = 1 / (1 / variance - precisions[i]);
    double meanWithout = varianceWithout * (mean / variance - shifts[i]);
    double spread = Math.sqrt(noise + varianceWithout);
    double z = sign * (prior + meanWithout) / spread;
    double kept = 1 - 2 * SLIPS;
    double pull = kept * StandardNormal.density(z) / (SLIPS + kept * StandardNormal.cumulative(z));
    // A likely slip would widen the belief, which is left out so that the fit stays stable.
    double narrowing = Math.max(0, pull * (z + pull)) / (spread * spread);
    double precision = narrowing / (1 - narrowing * varianceWithout);
    double shift =
        sign * pull / spread * (1 + varianceWithout * precision) + meanWithout * precision;
    double change = precision - precisions[i];
    double scale = 1 / (1 + change * variance);
    double step = (shift - shifts[i] - change * mean) * scale;
    for (int j = 0; j < direction.length; j++) {
      weights[j] += step * direction[j];
      double factor = change * scale * direction[j];
      for (int k = 0; k < direction.length; k++) {
        reduction[j][k] += factor * direction[k];
      }
    }
    precisions[i] = precision;
    shifts[i] = shift;
  }

  /** Takes a point's correlations with the observed ones. */
  double[] reduce(double[] point) {
    double[] reduced = new double[point.length];
    for (int j = 0; j < point.length; j++) {
      reduced[j] = dot(reduction[j], point);
    }
    return reduced;
  }

  static double dot(double[] one, double[] other) {
    double sum = 0;
    for (int i = 0; i < one.length; i++) {
      sum += one[i] * other[i];
    }
    return sum;
  }
}
