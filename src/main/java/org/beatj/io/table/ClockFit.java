package org.beatj.io.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.beatj.io.internal.InputLimits;

/**
 * Fits an even period, and jumps, to the times of a table's rows, in the clock's own unit.
 *
 * <p>Times are rounded, repeated or stamped late, so a long step alone is no jump. A step is a
 * suspect if it is well above the usual longest steps around it, and a jump if the times after it
 * stay late. The period is the slope of parallel lines through the runs between jumps.
 *
 * <p>Where time steps back, packets are stamped with jitter, and steps forward of a like size are
 * no jumps. If that is rare, the clock was set, and the runs end there too.
 */
final class ClockFit {
  private static final int WINDOW = 8192;
  private static final double SUSPECT = 1.5;
  private static final int NEAR_ROWS = 64;
  private static final int FAR_ROWS = 1 << 16;
  private static final int MAX_JUMPS = 1_000_000;
  private static final double JITTER_PER_STEP_BACK = 3;
  private static final int ROWS_PER_RARE_STEP = 1000;

  /** Time that passed before a row without samples. */
  static final class Jump {
    final long row;
    final double time;

    Jump(long row, double time) {
      this.row = row;
      this.time = time;
    }
  }

  final List<Jump> jumps = new ArrayList<>();

  /** The time from row to row, or NaN if the times don't rise. */
  double period = Double.NaN;

  /** The root mean square of the times' distance from the fit. */
  double scatter;

  /** The length in time of a typical run between jumps. */
  double span;

  /** The longest step that is no suspect. */
  double coarseness;

  /** The row of the longest step back that is more than a late stamp, or -1. */
  long reversal = -1;

  /** The length of that step. */
  double stepBack;

  private final Steps steps;
  private final long rows;
  private final float[] limits;

  /** For each window, the longest step that jitter explains. */
  private final float[] jitters;

  private long stepsBack;
  private double timeBack;

  ClockFit(Steps steps, long rows) throws IOException {
    this.steps = steps;
    this.rows = rows;
    limits = new float[(int) ((rows + WINDOW - 1) / WINDOW)];
    jitters = new float[limits.length];
    double rough = roughPeriod();
    if (reversal < 0 ? rough > 0 : Math.max(10 * stepBack, timeBack) < rough * rows / 2) {
      fit(rough);
    }
  }

  /** Sets each window's limit for suspects, and returns the mean of the other steps. */
  private double roughPeriod() throws IOException {
    double sum = 0;
    long count = 0;
    for (int window = 0; window < limits.length; window++) {
      long start = (long) window * WINDOW;
      // The last window reaches back, so that it has as many steps to judge by as the others.
      long from = Math.max(0, Math.min(start, rows - WINDOW));
      float[] values = steps.read(from, (int) Math.min(WINDOW, rows - from));
      float limit = limit(values);
      limits[window] = limit;
      coarseness = Math.max(coarseness, limit);
      boolean disturbed = false;
      for (int i = (int) (start - from); i < values.length; i++) {
        // The short steps after a suspect may only be catching up with it.
        disturbed = values[i] > limit || disturbed && values[i] < limit / 4;
        if (values[i] < 0) {
          noteStepBack(from + i, -values[i], window);
        }
        if (!disturbed && values[i] >= -2 * limit) {
          sum += values[i];
          count++;
        }
      }
    }
    return sum / count;
  }

  private void noteStepBack(long row, float length, int window) {
    stepsBack++;
    float jitter = (float) (limits[window] + JITTER_PER_STEP_BACK * length);
    jitters[window] = Math.max(jitters[window], jitter);
    if (length > 2 * limits[window]) {
      timeBack += length;
      reversal = length > stepBack ? row : reversal;
      stepBack = Math.max(stepBack, length);
    }
  }

  private static float limit(float[] values) {
    float[] rising = new float[values.length];
    int count = 0;
    double sum = 0;
    float longest = 0;
    for (float value : values) {
      if (value > 0) {
        rising[count++] = value;
        sum += value;
        longest = value > longest ? value : longest;
      }
    }
    if (count > 0 && longest > 1.25 * sum / count) {
      Arrays.sort(rising, 0, count);
      longest = rising[count - 1 - Math.min(count / 3, Math.max(3, count / 100))];
    }
    return (float) (SUSPECT * longest);
  }

  private void fit(double rough) throws IOException {
    Lines lines = new Lines();
    long runStart = 0;
    double lag = 0;
    boolean rare = stepsBack <= 1 + rows / ROWS_PER_RARE_STEP;
    for (int window = 0; window < limits.length; window++) {
      long start = (long) window * WINDOW;
      float[] values = steps.read(start, (int) Math.min(WINDOW, rows - start));
      for (int i = 0; i < values.length; i++) {
        lag += Float.isNaN(values[i]) ? 0 : values[i] - rough;
        if (values[i] < 0 || values[i] > limits[window] && values[i] <= jitters[window]) {
          if (rare) {
            lines.endRun();
            lag = 0;
          }
        } else if (values[i] > limits[window]) {
          double lost = lost(start + i, values[i], runStart, rough, limits[window]);
          if (lost > Math.max(rough / 2, limits[window] / 4)) {
            InputLimits.check(jumps.size() + 1, MAX_JUMPS, "gaps");
            jumps.add(new Jump(start + i, lost));
            lines.endRun();
            runStart = start + i;
            lag = 0;
          }
        }
        lines.add(lag);
      }
    }
    lines.endRun();
    coarseness = Math.max(coarseness, stepBack);
    double slope = lines.xy / lines.xx;
    period = rough + slope;
    scatter = Math.sqrt(Math.max(0, lines.yy - slope * lines.xy) / rows);
    span = period * Math.sqrt(12 * lines.xx / rows);
  }

  /** Returns how much later the earliest stamps are from a row on than before it. */
  private double lost(long row, double step, long runStart, double rough, double limit)
      throws IOException {
    int near = (int) Math.min(FAR_ROWS, Math.max(NEAR_ROWS, 2 * limit / rough));
    int back = (int) Math.min(near, row - 1 - runStart);
    float[] before = steps.read(row - back, back);
    double lag = 0;
    double least = 0;
    for (int i = back - 1; i >= 0; i--) {
      lag -= Float.isNaN(before[i]) ? 0 : before[i] - rough;
      least = Math.min(least, lag);
    }
    double regained = regained(row, near, rough);
    if (regained > near * rough * 0.75) {
      // A stalled logger is catching up, which takes about as many rows as it missed.
      regained = regained(row, (int) Math.min(FAR_ROWS, near + 2 * step / rough), rough);
    }
    return step - rough - regained - least;
  }

  /** Returns the most time that the rows after a row win back. */
  private double regained(long row, int count, double rough) throws IOException {
    double lag = 0;
    double least = 0;
    for (float step : steps.read(row + 1, (int) Math.min(count, rows - row - 1))) {
      lag += Float.isNaN(step) ? 0 : step - rough;
      least = Math.min(least, lag);
    }
    return -least;
  }

  /** The centred sums of a least-squares fit of lag to row, pooled over runs. */
  private static final class Lines {
    double xx;
    double xy;
    double yy;
    private double count;
    private double sumY;
    private double sumXy;
    private double sumYy;

    void add(double y) {
      sumY += y;
      sumXy += count++ * y;
      sumYy += y * y;
    }

    void endRun() {
      xx += count * (count * count - 1) / 12;
      xy += sumXy - sumY * (count - 1) / 2;
      yy += count > 0 ? sumYy - sumY * sumY / count : 0;
      count = 0;
      sumY = 0;
      sumXy = 0;
      sumYy = 0;
    }
  }
}
