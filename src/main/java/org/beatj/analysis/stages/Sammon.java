package org.beatj.analysis.stages;

import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.math3.util.MathArrays;
import org.beatj.Progress;

/** Sammon's mapping (1969): points in a plane whose distances, small ones above all, stay true. */
final class Sammon {
  private static final int ROUNDS = 60;

  /** Equal points count as this far apart, since a distance weighs by its inverse. */
  private static final double LEAST_DISTANCE = 1e-6;

  private Sammon() {}

  /**
   * Returns x and y for each of three or more points, which are centred on the origin. It starts
   * from their principal components and lowers the stress by majorization, so it has no chance in
   * it.
   */
  static double[][] map(double[][] points, Progress progress) {
    RealMatrix matrix = MatrixUtils.createRealMatrix(points);
    RealMatrix axes = new SingularValueDecomposition(matrix).getV();
    double[][] plane = matrix.multiply(axes.getSubMatrix(0, points[0].length - 1, 0, 1)).getData();
    double[][] distances = new double[points.length][points.length];
    for (int i = 0; i < points.length; i++) {
      for (int j = 0; j < points.length; j++) {
        distances[i][j] = Math.max(LEAST_DISTANCE, MathArrays.distance(points[i], points[j]));
      }
    }
    for (int round = 1; round <= ROUNDS; round++) {
      for (int i = 0; i < points.length; i++) {
        move(plane, i, distances[i]);
      }
      progress.report((double) round / ROUNDS);
    }
    return plane;
  }

  /** Moves a point to the weighted mean of the places at which the others would have it. */
  private static void move(double[][] plane, int point, double[] distances) {
    double x = 0;
    double y = 0;
    double weights = 0;
    for (int other = 0; other < plane.length; other++) {
      if (other != point) {
        double dx = plane[point][0] - plane[other][0];
        double dy = plane[point][1] - plane[other][1];
        double apart = Math.max(LEAST_DISTANCE, Math.sqrt(dx * dx + dy * dy));
        double weight = 1 / distances[other];
        x += weight * plane[other][0] + dx / apart;
        y += weight * plane[other][1] + dy / apart;
        weights += weight;
      }
    }
    plane[point][0] = x / weights;
    plane[point][1] = y / weights;
  }
}
