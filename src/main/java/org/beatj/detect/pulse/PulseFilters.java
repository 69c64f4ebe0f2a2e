package org.beatj.detect.pulse;

import java.util.Arrays;
import org.apache.commons.math3.stat.descriptive.rank.Median;

/** Filters and statistics of a whole trace. Widths and positions are in samples. */
public final class PulseFilters {
  /** The standard deviation of normal noise over its median absolute deviation. */
  private static final double MAD_TO_DEVIATION = 1.4826;

  private static final int LANCZOS_LOBES = 4;

  /** The median of more values is found sooner by selection. */
  private static final int MOST_SORTED = 500;

  private PulseFilters() {}

  /** Returns a trace smoothed by nearly a Gaussian, in a time that doesn't depend on its width. */
  public static double[] smooth(double[] trace, double sigma) {
    return mean(mean(mean(trace, sigma), sigma), sigma);
  }

  /** Returns the mean within a distance of each sample, which may end inside a sample. */
  private static double[] mean(double[] trace, double reach) {
    if (reach <= 0.5) {
      return trace.clone();
    }
    double[] sums = new double[trace.length + 1];
    for (int i = 0; i < trace.length; i++) {
      sums[i + 1] = sums[i] + (trace[i] - trace[0]);
    }
    double[] means = new double[trace.length];
    for (int i = 0; i < means.length; i++) {
      double from = Math.max(0, i + 0.5 - reach);
      double to = Math.min(trace.length, i + 0.5 + reach);
      means[i] = trace[0] + (at(sums, to) - at(sums, from)) / (to - from);
    }
    return means;
  }

  /** Returns the value between two samples, or that of the nearer end. */
  static double at(double[] trace, double position) {
    if (position <= 0 || position >= trace.length - 1) {
      return trace[position <= 0 ? 0 : trace.length - 1];
    }
    int before = (int) position;
    return trace[before] + (position - before) * (trace[before + 1] - trace[before]);
  }

  static double[] minus(double[] trace, double[] other) {
    double[] rest = new double[trace.length];
    Arrays.setAll(rest, i -> trace[i] - other[i]);
    return rest;
  }

  static double[] times(double[] trace, double factor) {
    return Arrays.stream(trace).map(value -> value * factor).toArray();
  }

  static double[] slope(double[] trace) {
    double[] slope = new double[trace.length];
    Arrays.setAll(slope, i -> (at(trace, i + 1) - at(trace, i - 1)) / 2);
    return slope;
  }

  /** Returns a trace with a number of samples for each of its own, by Lanczos interpolation. */
  static double[] upsample(double[] trace, int factor) {
    double[] dense = new double[(trace.length - 1) * factor + 1];
    for (int phase = 0; phase < factor; phase++) {
      double[] weights = new double[2 * LANCZOS_LOBES];
      for (int tap = 0; tap < weights.length; tap++) {
        double distance = tap - LANCZOS_LOBES + 1 - (double) phase / factor;
        weights[tap] = sinc(distance) * sinc(distance / LANCZOS_LOBES);
      }
      double total = Arrays.stream(weights).sum();
      for (int i = 0; i * factor + phase < dense.length; i++) {
        for (int tap = 0; tap < weights.length; tap++) {
          dense[i * factor + phase] +=
              weights[tap] / total * at(trace, i + tap - LANCZOS_LOBES + 1);
        }
      }
    }
    return dense;
  }

  private static double sinc(double x) {
    return x == 0 ? 1 : StrictMath.sin(Math.PI * x) / (Math.PI * x);
  }

  /** Returns where the parabola through a peak and its neighbours has its top, from -0.5 to 0.5. */
  static double vertex(double before, double peak, double after) {
    double bend = before - 2 * peak + after;
    return bend < 0 ? Math.max(-0.5, Math.min(0.5, (before - after) / (2 * bend))) : 0;
  }

  /** Returns the median of the values that aren't NaN, or NaN if there are none. */
  public static double median(double... values) {
    if (values.length > MOST_SORTED) {
      return new Median().evaluate(values);
    }
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    int count = sorted.length;
    while (count > 0 && Double.isNaN(sorted[count - 1])) {
      count--;
    }
    return count == 0 ? Double.NaN : (sorted[(count - 1) / 2] + sorted[count / 2]) / 2;
  }

  /** Returns the standard deviation that the bulk of the values has, whatever a few of them do. */
  static double spread(double[] values) {
    double middle = median(values);
    return MAD_TO_DEVIATION
        * median(Arrays.stream(values).map(v -> Math.abs(v - middle)).toArray());
  }

  /** Returns how far the values reach more above a level than below it, from -1 to 1. */
  static double asymmetry(double[] values, double level) {
    double signed = 0;
    double total = 0;
    for (double value : values) {
      signed += (value - level) * Math.abs(value - level);
      total += (value - level) * (value - level);
    }
    return total > 0 ? signed / total : 0;
  }

  /** Returns the step from each value to the next. */
  public static double[] intervals(double[] positions) {
    double[] intervals = new double[Math.max(0, positions.length - 1)];
    Arrays.setAll(intervals, i -> positions[i + 1] - positions[i]);
    return intervals;
  }
}
