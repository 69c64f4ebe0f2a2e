package org.beatj.measure;

/** The model of a series as a weighted sum of its last values, by Yule and Walker's equations. */
final class Autoregression {
  /** Keeps the equations solvable for a series without noise. */
  private static final double LEAST_NOISE = 1e-6;

  /** The variance of what the model fails to predict. */
  final double errorVariance;

  /** The filter that turns the series into those errors. Its first weight is 1. */
  private final double[] filter;

  /** Fits a series whose mean is about 0, by Levinson's recursion. */
  Autoregression(double[] series, int order) {
    double[] products = autocorrelation(series, order + 1);
    double error = products[0] * (1 + LEAST_NOISE);
    filter = new double[order + 1];
    filter[0] = 1;
    for (int lag = 1; lag <= order && error > 0; lag++) {
      double unexplained = 0;
      for (int k = 0; k < lag; k++) {
        unexplained += filter[k] * products[lag - k];
      }
      double reflection = -unexplained / error;
      double[] before = filter.clone();
      for (int k = 1; k <= lag; k++) {
        filter[k] += reflection * before[lag - k];
      }
      error *= 1 - reflection * reflection;
    }
    errorVariance = error / series.length;
  }

  /**
   * Returns, by lag, the weights of the products of two values in the sum of squared errors, for
   * the series of which the fitted one holds the successive differences.
   */
  double[] weightsOfSums() {
    double[] differenced = new double[filter.length + 1];
    for (int k = 0; k < filter.length; k++) {
      differenced[k] += filter[k];
      differenced[k + 1] -= filter[k];
    }
    return autocorrelation(differenced, differenced.length);
  }

  /** Returns the inverse of the matrix of a size whose diagonals hold such weights. */
  static double[][] inverse(double[] weights, int size) {
    double[][] matrix = new double[size][size];
    for (int i = 0; i < size * size; i++) {
      matrix[i / size][i % size] = weights[Math.abs(i / size - i % size)];
    }
    // Gauss-Jordan elimination in place. The matrix is positive definite, so no pivot is 0.
    for (int p = 0; p < size; p++) {
      double pivot = matrix[p][p];
      matrix[p][p] = 1;
      for (int j = 0; j < size; j++) {
        matrix[p][j] /= pivot;
      }
      for (int i = 0; i < size; i++) {
        if (i != p) {
          double factor = matrix[i][p];
          matrix[i][p] = 0;
          for (int j = 0; j < size; j++) {
            matrix[i][j] -= factor * matrix[p][j];
          }
        }
      }
    }
    return matrix;
  }

  /** Returns, for each lag from 0, the sum of the products of values so far apart. */
  static double[] autocorrelation(double[] series, int lags) {
    double[] products = new double[lags];
    for (int lag = 0; lag < lags; lag++) {
      // Two sums run side by side, and so take half the time.
      double even = 0;
      double odd = 0;
      int i = lag;
      for (; i + 1 < series.length; i += 2) {
        even += series[i] * series[i - lag];
        odd += series[i + 1] * series[i + 1 - lag];
      }
      products[lag] = even + odd + (i < series.length ? series[i] * series[i - lag] : 0);
    }
    return products;
  }
}
