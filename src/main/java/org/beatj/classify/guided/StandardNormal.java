package org.beatj.classify.guided;

import org.apache.commons.math3.special.Erf;

/** The standard normal distribution: quick enough for a day's beats, and the same on every JVM. */
final class StandardNormal {
  private static final int REACH = 6;
  private static final int STEPS = 32;
  private static final double[] CUMULATIVE = new double[2 * REACH * STEPS + 2];

  static {
    for (int i = 0; i < CUMULATIVE.length; i++) {
      CUMULATIVE[i] = Erf.erfc((REACH - (double) i / STEPS) / Math.sqrt(2)) / 2;
    }
  }

  private StandardNormal() {}

  static double density(double z) {
    return StrictMath.exp(-z * z / 2) / Math.sqrt(2 * Math.PI);
  }

  static double cumulative(double z) {
    double at = (Math.max(-REACH, Math.min(REACH, z)) + REACH) * STEPS;
    int before = (int) at;
    return CUMULATIVE[before] + (at - before) * (CUMULATIVE[before + 1] - CUMULATIVE[before]);
  }
}
