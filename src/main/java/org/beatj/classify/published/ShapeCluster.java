package org.beatj.classify.published;

/** Beats of one shape, and the mean of their features. */
final class ShapeCluster {
  private final int number;
  private final boolean upward;
  private final float[] centroid;
  private long count;
  private double widthMs;

  /** Creates the cluster of one beat. */
  ShapeCluster(int number, GonzalezFeatures first) {
    this.number = number;
    upward = first.upward;
    centroid = new float[first.features(upward).length];
    add(first);
  }

  int number() {
    return number;
  }

  long count() {
    return count;
  }

  double widthMs() {
    return widthMs;
  }

  double distance(GonzalezFeatures shape, Likeness measure) {
    return measure.distance(centroid, shape.features(upward));
  }

  void add(GonzalezFeatures shape) {
    float[] features = shape.features(upward);
    count++;
    for (int i = 0; i < centroid.length; i++) {
      centroid[i] += (features[i] - centroid[i]) / count;
    }
    widthMs += (shape.qrs.widthMs - widthMs) / count;
  }

  /** Takes in another cluster. Features around an opposite peak can't be averaged with these. */
  void absorb(ShapeCluster other) {
    count += other.count;
    double share = (double) other.count / count;
    for (int i = 0; other.upward == upward && i < centroid.length; i++) {
      centroid[i] += (float) (share * (other.centroid[i] - centroid[i]));
    }
    widthMs += share * (other.widthMs - widthMs);
  }
}
