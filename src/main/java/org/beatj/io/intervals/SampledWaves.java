package org.beatj.io.intervals;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/**
 * Tells a signal in a converter's counts from intervals, which have numbers of the same size. The
 * thresholds were chosen on the ECGs and intervals of public databases, with and without hum.
 */
final class SampledWaves {
  /** Slopes are taken over these many samples, one of which cancels the hum of the mains. */
  private static final int[] WIDTHS = {1, 2, 4, 5, 6, 8, 10, 17, 20};

  /** Fewer samples hold too few beats to show that they recur. */
  private static final int STRETCH = 500;

  /** A signal has this many samples to a beat or more. Breathing sways intervals faster. */
  private static final int LEAST_CYCLE = 20;

  /** No heart's intervals are smoother than this. */
  private static final double SMOOTHEST = 0.93;

  private SampledWaves() {}

  /** Returns whether values are very smooth, or have steep complexes that keep coming. */
  static boolean isSignal(double[] samples) {
    double[] values = Arrays.stream(samples).filter(value -> !Double.isNaN(value)).toArray();
    double[] steps = Spacing.steps(values, 1);
    double products = 0;
    double squares = 0;
    double sizes = 0;
    for (int i = 1; i < steps.length; i++) {
      products += steps[i] * steps[i - 1];
      squares += steps[i] * steps[i];
      sizes += Math.abs(steps[i]);
    }
    // An odd interval is undone by the next, while a QRS complex keeps its direction.
    double smoothness = products / squares;
    boolean spiky = Math.sqrt(squares * steps.length) > 1.7 * sizes;
    if (smoothness > SMOOTHEST || smoothness > 0.3 && spiky && values.length >= STRETCH / 2) {
      return true;
    }
    return values.length >= STRETCH && hasComplexes(values, smoothness);
  }

  private static boolean hasComplexes(double[] values, double smoothness) {
    double[] sums = values.clone();
    for (int i = 1; i < sums.length; i++) {
      sums[i] += sums[i - 1];
    }
    int cycles = smoothness > -0.1 ? 4 : 12;
    for (int width : WIDTHS) {
      double[] slopes = Spacing.steps(Spacing.steps(sums, width), width);
      if (values.length >= 60 * width
          && (smoothness > 0 && isSteepThroughout(slopes, width)
              || recurs(slopes, width, cycles))) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether most stretches have a few slopes that are far steeper than the rest. */
  private static boolean isSteepThroughout(double[] slopes, int width) {
    int stretches = slopes.length / STRETCH;
    int steep = 0;
    for (int i = 0; i < stretches; i++) {
      double[] sizes =
          Arrays.stream(slopes, i * STRETCH, (i + 1) * STRETCH).map(Math::abs).toArray();
      steep +=
          Spacing.quantile(sizes, 0.98) > 5 * (Spacing.quantile(sizes, 0.5) + width / 4.0) ? 1 : 0;
    }
    return width > 1 && stretches > 1 && 2 * steep > stretches;
  }

  /** Returns whether the steepest rises or falls come steadily from start to end. */
  private static boolean recurs(double[] slopes, int width, int leastCycles) {
    for (double steepest :
        new double[] {Spacing.quantile(slopes, 0.002), Spacing.quantile(slopes, 0.998)}) {
      for (double share : new double[] {0.5, 0.75}) {
        double[] cycles = Spacing.steps(passes(slopes, share * steepest), 1);
        double median = Spacing.quantile(cycles, 0.5);
        double[] steady =
            Arrays.stream(cycles).filter(cycle -> Math.abs(cycle / median - 1) < 0.25).toArray();
        if (steady.length >= leastCycles
            && median >= LEAST_CYCLE * Math.max(1, width / 3.0)
            && Arrays.stream(steady).sum() >= 0.7 * slopes.length) {
          return true;
        }
      }
    }
    return false;
  }

  /** Returns where slopes pass a level, each time after they have turned the other way. */
  private static double[] passes(double[] slopes, double level) {
    DoubleStream.Builder passes = DoubleStream.builder();
    boolean armed = false;
    for (int i = 0; i < slopes.length; i++) {
      if (armed && slopes[i] / level > 1) {
        passes.add(i);
        armed = false;
      }
      armed |= slopes[i] / level < 0;
    }
    return passes.build().toArray();
  }
}
