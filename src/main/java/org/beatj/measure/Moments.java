package org.beatj.measure;

/**
 * The mean and spread of a stream of numbers. Commons Math's would cost more to load than to run.
 */
final class Moments {
  private int count;
  private double origin;
  private double sum;
  private double squares;

  void add(double value) {
    if (count++ == 0) {
      origin = value;
    }
    sum += value - origin;
    squares += (value - origin) * (value - origin);
  }

  int count() {
    return count;
  }

  double sum() {
    return count * origin + sum;
  }

  double mean() {
    return sum() / count;
  }

  /** Returns the standard deviation of a sample, with n - 1 degrees of freedom. */
  double deviation() {
    return Math.sqrt(Math.max(0, squares - sum * sum / count) / (count - 1));
  }

  double rootMeanSquare() {
    return Math.sqrt(Math.max(0, squares - sum * sum / count) / count + mean() * mean());
  }
}
