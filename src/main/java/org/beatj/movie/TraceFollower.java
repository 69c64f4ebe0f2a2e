package org.beatj.movie;

import java.util.Arrays;
import org.beatj.movie.CellSeries.Component;

/**
 * Makes a trace frame by frame: the weighted mean change of a region's cells. What brightens in a
 * beat has the opposite sign of what darkens, so motion counts like brightness, and a contraction
 * is undone by its relaxation. Every few seconds the weights move towards the cells that followed
 * the trace, which keeps them on a heart that drifts.
 */
final class TraceFollower {
  private static final double ROUND_SECONDS = 4;
  private static final int ROUND_FRAMES = 48;

  /** The share of the way that the weights go in a round. */
  private static final double ADAPTATION = 0.4;

  /** A round whose pattern is less like the weights than this shows something else, as a twitch. */
  private static final double LEAST_LIKENESS = 0.6;

  final float[] trace;
  private final CellGrid grid;
  private final int[] cells;
  private final double[] flicker;
  private final double[] previous;
  private double[] weights;
  private int frame;
  private double level;

  /** The cells' values in this round, in frames that are a stride apart. */
  private final float[][] round;

  private final double[] course = new double[ROUND_FRAMES];
  private final int stride;

  TraceFollower(Movie movie, CellGrid grid, CellSeries series, Component start) {
    this.grid = grid;
    cells = start.cells;
    flicker = Arrays.stream(cells).mapToDouble(cell -> series.flicker[cell]).toArray();
    weights =
        start.power() > 0
            ? normalised(start.weights)
            : normalised(Arrays.stream(cells).mapToDouble(cell -> 1).toArray());
    previous = new double[cells.length];
    trace = new float[movie.frames];
    stride = (int) Math.max(1, movie.rate * ROUND_SECONDS / ROUND_FRAMES);
    round = new float[cells.length][ROUND_FRAMES];
  }

  /** Scales weights so that the trace is in grey levels. */
  private static double[] normalised(double[] weights) {
    double sum = Arrays.stream(weights).map(Math::abs).sum() + Double.MIN_NORMAL;
    return Arrays.stream(weights).map(weight -> weight / sum).toArray();
  }

  /** Takes the next frame, and the lamp's brightness in it. */
  void add(FrameRows rows, double lamp) {
    float[] means = grid.read(rows);
    double change = 0;
    for (int i = 0; i < cells.length; i++) {
      double value = means[cells[i]] - flicker[i] * lamp;
      change += weights[i] * (value - previous[i]);
      previous[i] = value;
    }
    // Summing changes keeps the trace unbroken when the weights move.
    level += frame == 0 ? 0 : change;
    trace[frame] = (float) level;
    if (frame % stride == 0) {
      int time = frame / stride % course.length;
      course[time] = level;
      for (int i = 0; i < cells.length; i++) {
        round[i][time] = (float) previous[i];
      }
      if (time == course.length - 1) {
        adapt();
      }
    }
    frame++;
  }

  private void adapt() {
    double[] pattern = new CellSeries(round, ROUND_FRAMES / ROUND_SECONDS).pattern(course);
    double likeness =
        CellSeries.dot(pattern, weights)
            / Math.sqrt(CellSeries.dot(pattern, pattern) * CellSeries.dot(weights, weights));
    if (likeness >= LEAST_LIKENESS) {
      double[] towards = normalised(pattern);
      Arrays.setAll(towards, i -> ADAPTATION * towards[i] + (1 - ADAPTATION) * weights[i]);
      weights = normalised(towards);
    }
  }
}
