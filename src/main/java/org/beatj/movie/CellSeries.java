package org.beatj.movie;

import java.util.Arrays;
import org.beatj.detect.pulse.PulseFilters;
import org.beatj.detect.pulse.PulseSearch;

/** How each cell of a grid changes during an excerpt, without drift and flicker. */
final class CellSeries {
  /** Drift is the mean within this many seconds. */
  private static final double DRIFT_SECONDS = 1;

  /** No cell follows the lamp by more than this many times its own or the field's brightness. */
  private static final double MOST_FLICKER = 2;

  private static final int FLICKER_PARTS = 4;
  private static final int ITERATIONS = 10;

  /** A principal component: a weight for each of some cells, and their weighted sum over time. */
  final class Component {
    final int[] cells;

    /** Their squares sum to 1. */
    final double[] weights;

    final double[] course;

    private Component(int[] cells, double[] weights, double[] course) {
      this.cells = cells;
      this.weights = weights;
      this.course = course;
    }

    double power() {
      return dot(course, course);
    }

    /** Returns how far its beats are from noise, or 0 if it has none. */
    double significance() {
      return isFlicker() ? 0 : new PulseSearch(course, rate, 0).significance();
    }

    /** Where an edge drifts, a little flicker is left, which follows the lamp part by part. */
    private boolean isFlicker() {
      double[] lamp = PulseFilters.intervals(changes);
      double[] steps = PulseFilters.intervals(course);
      double explained = 0;
      for (int part = 0; part < FLICKER_PARTS; part++) {
        int from = steps.length * part / FLICKER_PARTS;
        int to = steps.length * (part + 1) / FLICKER_PARTS;
        double[] own = Arrays.copyOfRange(lamp, from, to);
        double shared = dot(own, Arrays.copyOfRange(steps, from, to));
        explained += shared * shared / (dot(own, own) + Double.MIN_NORMAL);
      }
      double removed =
          Arrays.stream(cells).mapToDouble(cell -> flicker[cell] * flicker[cell]).sum()
              * dot(lamp, lamp);
      return explained > dot(steps, steps) / 4 && dot(steps, steps) < removed / 4;
    }
  }

  /** By how much each cell follows the lamp. */
  final double[] flicker;

  private final float[][] values;
  private final double rate;

  /** The lamp's changes. */
  private final double[] changes;

  /** Takes over the values, by cell and time. The field has a median level of brightness. */
  CellSeries(float[][] values, double rate, double[] lamp, double level) {
    this.values = values;
    this.rate = rate;
    flicker = new double[values.length];
    changes = withoutDrift(lamp);
    double lampPower = dot(changes, changes) + Double.MIN_NORMAL;
    for (int cell = 0; cell < values.length; cell++) {
      double most = MOST_FLICKER * Math.max(level, removeDrift(values[cell]));
      flicker[cell] = Math.max(0, Math.min(most, dot(cell, changes) / lampPower));
      for (int time = 0; time < lamp.length; time++) {
        values[cell][time] -= (float) (flicker[cell] * changes[time]);
      }
    }
  }

  /** Takes over values that have no flicker. */
  CellSeries(float[][] values, double rate) {
    this(values, rate, new double[values[0].length], 0);
  }

  private double[] withoutDrift(double[] course) {
    float[] series = new float[course.length];
    for (int time = 0; time < series.length; time++) {
      series[time] = (float) course[time];
    }
    removeDrift(series);
    double[] fast = new double[series.length];
    Arrays.setAll(fast, time -> series[time]);
    return fast;
  }

  /** Subtracts a moving mean, and returns the overall one. */
  private double removeDrift(float[] series) {
    int reach = (int) Math.max(4, DRIFT_SECONDS * rate);
    double[] sums = new double[series.length + 1];
    for (int i = 0; i < series.length; i++) {
      sums[i + 1] = sums[i] + series[i];
    }
    for (int i = 0; i < series.length; i++) {
      int from = Math.max(0, i - reach);
      int to = Math.min(series.length, i + reach + 1);
      series[i] -= (float) ((sums[to] - sums[from]) / (to - from));
    }
    return sums[series.length] / series.length;
  }

  static double dot(double[] one, double[] other) {
    double sum = 0;
    for (int i = 0; i < one.length; i++) {
      sum += one[i] * other[i];
    }
    return sum;
  }

  double dot(int cell, double[] course) {
    float[] series = values[cell];
    double sum = 0;
    for (int time = 0; time < course.length; time++) {
      sum += series[time] * course[time];
    }
    return sum;
  }

  double power(int cell) {
    double sum = 0;
    for (float value : values[cell]) {
      sum += value * value;
    }
    return sum;
  }

  /** Returns how each cell follows a course, toned down where it mostly does something else. */
  double[] pattern(double[] course) {
    double[] guide = withoutDrift(course);
    double[] pattern = new double[values.length];
    for (int cell = 0; cell < pattern.length; cell++) {
      double shared = dot(cell, guide);
      pattern[cell] = shared * Math.abs(shared) / Math.sqrt(power(cell) + Double.MIN_NORMAL);
    }
    return pattern;
  }

  /**
   * Returns 1.4 for a cell that changes in lone steps, 1.7 for noise, and less the smoother it is.
   */
  double roughness(int cell) {
    float[] series = values[cell];
    double steps = Double.MIN_NORMAL;
    double bends = 0;
    for (int time = 2; time < series.length; time++) {
      double step = series[time] - series[time - 1];
      double bend = step - (series[time - 1] - series[time - 2]);
      steps += step * step;
      bends += bend * bend;
    }
    return Math.sqrt(bends / steps);
  }

  /** Returns the strongest component of some cells that is unrelated to other components. */
  Component strongest(int[] cells, Component... others) {
    // Any start does, but this one is quick: the changes of the cell that changes most.
    int liveliest = cells[0];
    double most = 0;
    for (int cell : cells) {
      double power = power(cell);
      liveliest = power > most ? cell : liveliest;
      most = Math.max(most, power);
    }
    float[] start = values[liveliest];
    double[] course = new double[start.length];
    Arrays.setAll(course, time -> start[time]);
    Component component = along(cells, course, others);
    for (int i = 1; i < ITERATIONS; i++) {
      component = along(cells, component.course, others);
    }
    return component;
  }

  /** Returns the component of some cells that keeps the time of a course. */
  Component following(int[] cells, double[] course) {
    double[] pattern = pattern(course);
    return weighted(cells, Arrays.stream(cells).mapToDouble(cell -> pattern[cell]).toArray());
  }

  /** Weighs each cell by how it follows a course, which is one step of the power method. */
  private Component along(int[] cells, double[] guide, Component... others) {
    double[] weights = Arrays.stream(cells).mapToDouble(cell -> dot(cell, guide)).toArray();
    for (Component other : others) {
      double shared = dot(weights, other.weights);
      Arrays.setAll(weights, i -> weights[i] - shared * other.weights[i]);
    }
    return weighted(cells, weights);
  }

  private Component weighted(int[] cells, double[] weights) {
    double norm = Math.sqrt(dot(weights, weights)) + Double.MIN_NORMAL;
    double[] course = new double[values[0].length];
    for (int i = 0; i < cells.length; i++) {
      weights[i] /= norm;
      float[] series = values[cells[i]];
      for (int time = 0; time < course.length; time++) {
        course[time] += weights[i] * series[time];
      }
    }
    return new Component(cells, weights, course);
  }
}
