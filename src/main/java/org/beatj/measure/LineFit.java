package org.beatj.measure;

/** The least-squares line through a stream of points. */
final class LineFit {
  private int count;
  private double sumX;
  private double sumY;
  private double sumXx;
  private double sumXy;

  /** Takes from values their line over x, or else only their mean. */
  static void subtract(double[] x, double[] values, boolean line) {
    LineFit fit = new LineFit();
    for (int i = 0; i < x.length; i++) {
      fit.add(x[i], values[i]);
    }
    double slope = line && Double.isFinite(fit.slope()) ? fit.slope() : 0;
    double intercept = (fit.sumY - slope * fit.sumX) / fit.count;
    for (int i = 0; i < x.length; i++) {
      values[i] -= intercept + slope * x[i];
    }
  }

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
}
