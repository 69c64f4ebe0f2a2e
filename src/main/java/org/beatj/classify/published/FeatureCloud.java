package org.beatj.classify.published;

import static org.beatj.classify.published.QrsFeatures.COUNT;

/** A class of Moraes and others: a centroid and variances that follow the beats put in it. */
final class FeatureCloud {
  /**
   * The standard deviation of a new class, as a share of its features. It is also the most, which
   * keeps a class from swallowing its neighbours.
   */
  private static final double FIRST_SPREAD = 0.08;

  /** The number of beats that the first spread counts for. */
  private static final int FIRST_WEIGHT = 8;

  /** The least standard deviation, since the width moves in steps of a sample. */
  private static final double LEAST_SPREAD = 0.04;

  private static final double FADING = 1 - 1.0 / 300;

  private final int number;
  private final int memory;
  private final double[] centroid = new double[COUNT];

  /** The variances, as shares of the centroid's squares. */
  private final double[] variances = new double[COUNT];

  private final float[] outline;
  private long count = 1;
  private double lastTime;
  private double timing;
  private double presence = 1;

  /** Creates the class of one beat. Its centroid follows the last {@code memory} beats or so. */
  FeatureCloud(int number, QrsFeatures first, int memory) {
    this.number = number;
    this.memory = memory;
    for (int i = 0; i < COUNT; i++) {
      centroid[i] = first.get(i);
      variances[i] = FIRST_SPREAD * FIRST_SPREAD;
    }
    outline = first.outline.clone();
    lastTime = first.time;
    timing = first.timing;
  }

  int number() {
    return number;
  }

  long count() {
    return count;
  }

  double lastTime() {
    return lastTime;
  }

  double centroid(int feature) {
    return centroid[feature];
  }

  /** Returns one minus the correlation of its mean outline with that of another class. */
  double unlikeness(FeatureCloud other) {
    return Likeness.CORRELATION.distance(outline, other.outline);
  }

  /** Returns the mean interval before its beats, as a share of the usual one. */
  double timing() {
    return timing;
  }

  /** Returns the number of its beats, of which each counts less as it {@link #fade}s. */
  double presence() {
    return presence;
  }

  /** Lets one beat of any class pass. */
  void fade() {
    presence *= FADING;
  }

  /** Returns the Mahalanobis distance of a beat, in the paper's form without covariances. */
  double distance(QrsFeatures beat) {
    double sum = 0;
    for (int i = 0; i < COUNT; i++) {
      sum += squaredDeviation(beat, i) / variances[i];
    }
    return Math.sqrt(sum);
  }

  void add(QrsFeatures beat) {
    count++;
    double share = 1.0 / Math.min(count, memory);
    for (int i = 0; i < COUNT; i++) {
      double change = squaredDeviation(beat, i) - variances[i];
      double variance = variances[i] + change / Math.min(count + FIRST_WEIGHT, memory);
      variances[i] =
          Math.max(LEAST_SPREAD * LEAST_SPREAD, Math.min(variance, FIRST_SPREAD * FIRST_SPREAD));
      centroid[i] += share * (beat.get(i) - centroid[i]);
    }
    for (int i = 0; i < outline.length; i++) {
      outline[i] += (float) (share * (beat.outline[i] - outline[i]));
    }
    timing += share * (beat.timing - timing);
    lastTime = beat.time;
    presence++;
  }

  private double squaredDeviation(QrsFeatures beat, int feature) {
    double difference = beat.get(feature) - centroid[feature];
    double deviation = difference == 0 ? 0 : difference / centroid[feature];
    return deviation * deviation;
  }
}
