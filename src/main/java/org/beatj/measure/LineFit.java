package org.beatj.measure;

/** The least-squares line through a stream of points. */
final class LineFit {
  private int count;
  private double sumX;
  private double sumY;
  private double sumXx;
  private double sumXy;

  void add(double x, double y) {
    count++;
    sumX += x;
    sumY += y;
    sumXx += x * x;
    sumXy += x * y;
  }

  double slope() {
    return (count * sumXy - sumX * sumY) / (count * sumXx - sumX * sumX);
  }

  double intercept() {
    return (sumY - slope() * sumX) / count;
  }
}
