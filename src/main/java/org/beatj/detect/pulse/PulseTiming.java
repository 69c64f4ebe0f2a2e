package org.beatj.detect.pulse;

import java.util.function.IntToDoubleFunction;

/**
 * Times beats between samples. Each is shifted to where its slopes best match those of the mean
 * beat, and then put on the mean beat's peak, so all are timed by the same part of their shape.
 */
final class PulseTiming {
  /** Of two peaks in a beat the first is the contraction, if it has this share of the other. */
  private static final double FIRST_PEAK_SHARE = 0.5;

  /** It is a peak of its own if the trace falls by this share of the height after it. */
  private static final double NOTCH_SHARE = 0.25;

  /** Smoothing by this many original samples removes most of the harmonics that were aliased. */
  private static final double LEAST_SMOOTHING = 0.9;

  private PulseTiming() {}

  /**
   * Returns the positions of a train's beats in a trace that has so many samples to each original
   * one.
   */
  static double[] peaks(double[] trace, PulseTrain train, int density) {
    double sigma = train.scale.sigma;
    int reach = (int) Math.ceil(train.reach);
    double[] upright = PulseFilters.times(trace, train.scale.sign);
    double[] slope =
        PulseFilters.slope(
            PulseFilters.smooth(
                upright,
                Math.max(sigma / 2, Math.min(LEAST_SMOOTHING * density, train.period / 5))));
    double[] template = tapered(mean(slope, train.positions, reach));
    double[] positions = train.positions.clone();
    for (int i = 0; i < positions.length; i++) {
      double start = positions[i];
      positions[i] += climb(shift -> match(slope, start + shift - reach, template), reach / 2);
    }
    // Smoothing shifts the peak of a lopsided beat, and the mean of many needs little.
    double light = sigma / 2 / Math.sqrt(positions.length);
    double[] beat = mean(PulseFilters.smooth(upright, light), positions, reach);
    double lag = contraction(beat) - reach;
    for (int i = 0; i < positions.length; i++) {
      positions[i] += lag;
    }
    return positions;
  }

  private static double[] mean(double[] trace, double[] positions, int reach) {
    double[] mean = new double[2 * reach + 1];
    for (double position : positions) {
      for (int i = 0; i < mean.length; i++) {
        mean[i] += PulseFilters.at(trace, position + i - reach) / positions.length;
      }
    }
    return mean;
  }

  /** Fades a template towards its ends, where the neighbouring beats intrude. */
  private static double[] tapered(double[] template) {
    double[] tapered = new double[template.length];
    for (int i = 0; i < tapered.length; i++) {
      tapered[i] = template[i] * StrictMath.sin(Math.PI * (i + 0.5) / tapered.length);
    }
    return tapered;
  }

  private static double match(double[] slope, double start, double[] template) {
    double sum = 0;
    for (int i = 0; i < template.length; i++) {
      sum += template[i] * PulseFilters.at(slope, start + i);
    }
    return sum;
  }

  /** Returns the maximum of a function that is reached uphill from 0, within a limit. */
  private static double climb(IntToDoubleFunction function, int limit) {
    int step = function.applyAsDouble(1) > function.applyAsDouble(-1) ? 1 : -1;
    int at = 0;
    while (Math.abs(at) < limit && function.applyAsDouble(at + step) > function.applyAsDouble(at)) {
      at += step;
    }
    return at
        + PulseFilters.vertex(
            function.applyAsDouble(at - 1),
            function.applyAsDouble(at),
            function.applyAsDouble(at + 1));
  }

  /** Returns the place of a mean beat's highest peak, or of a large one before it. */
  private static double contraction(double[] beat) {
    int top = beat.length / 2;
    double lowest = beat[top];
    for (int i = 1; i < beat.length - 1; i++) {
      top = beat[i] > beat[top] && isPeak(beat, i) ? i : top;
      lowest = Math.min(lowest, beat[i]);
    }
    double height = beat[top] - lowest;
    double notch = beat[top];
    for (int i = top - 1; i > 0; i--) {
      notch = Math.min(notch, beat[i]);
      if (isPeak(beat, i)
          && beat[i] - lowest >= FIRST_PEAK_SHARE * height
          && beat[i] - notch >= NOTCH_SHARE * height) {
        top = i;
        break;
      }
    }
    return top + PulseFilters.vertex(beat[top - 1], beat[top], beat[top + 1]);
  }

  private static boolean isPeak(double[] beat, int i) {
    return beat[i] >= beat[i - 1] && beat[i] > beat[i + 1];
  }
}
