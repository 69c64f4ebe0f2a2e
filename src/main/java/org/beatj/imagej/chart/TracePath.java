package org.beatj.imagej.chart;

import java.awt.geom.Path2D;
import java.util.function.DoubleUnaryOperator;

/** Turns samples into a line with few points and every peak. A missing sample breaks the line. */
final class TracePath {
  private TracePath() {}

  /**
   * Returns the line through some samples.
   *
   * @param x0 the x coordinate of the first sample
   * @param dx the distance between samples
   * @param grain the width within which only the lowest and the highest sample are kept
   * @param y gives the y coordinate of a value
   */
  static Path2D of(float[] samples, double x0, double dx, double grain, DoubleUnaryOperator y) {
    int group = Math.max(1, (int) (grain / dx));
    Path2D path = new Path2D.Float(Path2D.WIND_NON_ZERO, 2 * samples.length / group + 2);
    boolean drawing = false;
    int i = 0;
    while (i < samples.length) {
      if (!Float.isFinite(samples[i])) {
        drawing = false;
        i++;
        continue;
      }
      int lowest = i;
      int highest = i;
      int end = Math.min(samples.length, i + group);
      for (; i < end && Float.isFinite(samples[i]); i++) {
        lowest = samples[i] < samples[lowest] ? i : lowest;
        highest = samples[i] > samples[highest] ? i : highest;
      }
      int first = Math.min(lowest, highest);
      int last = Math.max(lowest, highest);
      if (drawing) {
        path.lineTo(x0 + first * dx, y.applyAsDouble(samples[first]));
      } else {
        path.moveTo(x0 + first * dx, y.applyAsDouble(samples[first]));
      }
      if (last != first || !drawing) {
        path.lineTo(x0 + last * dx, y.applyAsDouble(samples[last]));
      }
      drawing = true;
    }
    return path;
  }
}
