package org.beatj.detect.pulse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.beatj.beat.Beat;
import org.beatj.beat.BeatClass;
import org.beatj.beat.Beats;
import org.beatj.beat.PulseShape;
import org.beatj.signal.Recording;

/** Measures the height and time course of pulses, from their positions alone. */
public final class PulseShapes {
  /** The trace is smoothed until its noise is this share of a beat's height. */
  private static final double NOISE_SHARE = 0.02;

  /** But by no more than this share of a beat's width, which would widen it. */
  private static final double WIDTH_SHARE = 0.08;

  /** The drift under a beat is the median slope between the feet of this many on each side. */
  private static final int DRIFT_BEATS = 2;

  /** The level of rest is sought within this many widths before the peak. */
  private static final double FOOT_WIDTHS = 4;

  private final double[] trace;
  private final double[] positions;
  private final double msPerSample;
  private final double noise;
  private final int[] tops;
  private final int[] feet;
  private final double[] rests;

  /** Finds the top and foot of each beat of an upright trace, smoothed for beats of a width. */
  private PulseShapes(
      double[] upright, double[] positions, double rate, double width, double sigma) {
    this.positions = positions;
    trace = PulseFilters.smooth(upright, sigma);
    msPerSample = 1000 / rate;
    noise = noise(upright) / Math.sqrt(Math.max(1, 2 * Math.sqrt(Math.PI) * sigma));
    tops = new int[positions.length];
    feet = new int[positions.length];
    rests = new double[positions.length];
    for (int i = 0; i < tops.length; i++) {
      double near = Math.max(1, Math.min(width, Math.min(before(i), after(i))) / 4);
      tops[i] = extreme(positions[i] - near, positions[i] + near, 1);
      double from = positions[i] - Math.min(before(i), FOOT_WIDTHS * width);
      feet[i] = extreme(from, tops[i], -1);
      double lowest = trace[feet[i]];
      // The lowest sample of a noisy rest lies below the rest.
      double ceiling = lowest + Math.min(4 * noise, (trace[tops[i]] - lowest) / 8);
      rests[i] =
          Arrays.stream(trace, Math.min(feet[i], index(from)), tops[i] + 1)
              .filter(value -> value <= ceiling)
              .average()
              .orElse(lowest);
    }
  }

  /** Returns the beats, each with its amplitude and {@link PulseShape} in the first lead. */
  public static Beats measure(Recording recording, Beats beats) {
    List<Beat> measured = new ArrayList<>(beats.size());
    for (int b = 0, blocks = PulseBlock.count(recording); b < blocks; b++) {
      PulseBlock block = new PulseBlock(recording, b);
      int own = beats.indexFrom(block.start);
      int end = beats.indexFrom(block.end);
      if (own < end) {
        int first = Math.max(0, own - DRIFT_BEATS);
        double[] positions = new double[Math.min(beats.size(), end + DRIFT_BEATS) - first];
        Arrays.setAll(positions, i -> block.fromRecording(beats.time(first + i) * beats.rate()));
        PulseShapes shapes = of(block, positions);
        for (int i = own; i < end; i++) {
          measured.add(shapes.measure(beats.get(i), i - first));
        }
      }
    }
    return beats.withBeats(measured);
  }

  /** Takes a first look for the beats' direction, height and width, and smooths to suit them. */
  private static PulseShapes of(PulseBlock block, double[] positions) {
    double[] raw = block.samples;
    double period =
        positions.length > 1 ? PulseFilters.median(PulseFilters.intervals(positions)) : raw.length;
    double[] level = PulseFilters.smooth(raw, period / 2);
    double height =
        PulseFilters.median(
            Arrays.stream(positions)
                .map(at -> PulseFilters.at(raw, at) - PulseFilters.at(level, at))
                .toArray());
    double[] upright = PulseFilters.times(raw, height < 0 ? -1 : 1);
    double ratio = noise(raw) / (NOISE_SHARE * Math.abs(height) + Double.MIN_NORMAL);
    double needed = ratio * ratio / (2 * Math.sqrt(Math.PI));
    PulseShapes rough =
        new PulseShapes(upright, positions, 1000, period / 2, Math.min(needed, period / 100));
    double[] widths = new double[positions.length];
    Arrays.setAll(widths, i -> rough.measure(new Beat(0, BeatClass.N), i).pulse().halfWidthMs());
    double median = PulseFilters.median(widths);
    double width = median > 0 ? Math.max(median, period / 8) : period / 2;
    double sigma = Math.min(needed, WIDTH_SHARE * (median > 0 ? median : width));
    return new PulseShapes(upright, positions, block.rate, width, sigma);
  }

  /** Returns the standard deviation of the noise from sample to sample. */
  private static double noise(double[] trace) {
    double[] third = PulseFilters.intervals(PulseFilters.intervals(PulseFilters.intervals(trace)));
    return third.length == 0 ? 0 : PulseFilters.spread(third) / Math.sqrt(20);
  }

  private double before(int beat) {
    return beat == 0 ? trace.length : positions[beat] - positions[beat - 1];
  }

  private double after(int beat) {
    return beat + 1 == positions.length ? trace.length : positions[beat + 1] - positions[beat];
  }

  private int index(double position) {
    return (int) Math.max(0, Math.min(trace.length - 1, Math.round(position)));
  }

  /** Returns the highest sample of a range for a direction of 1, and the lowest for -1. */
  private int extreme(double from, double to, int direction) {
    int best = index(to);
    for (int i = best; i >= index(from); i--) {
      best = direction * (trace[i] - trace[best]) > 0 ? i : best;
    }
    return best;
  }

  private double drift(int beat) {
    int first = Math.max(0, beat - DRIFT_BEATS);
    double[] slopes = new double[Math.min(feet.length - 1, beat + DRIFT_BEATS) - first];
    for (int k = 0, i = first; k < slopes.length; k++, i++) {
      slopes[k] = feet[i] == 0 ? Double.NaN : (rests[i + 1] - rests[i]) / after(i);
    }
    double slope = PulseFilters.median(slopes);
    return Double.isNaN(slope) ? 0 : slope;
  }

  private Beat measure(Beat beat, int i) {
    int top = tops[i];
    double drift = drift(i);
    double below = PulseFilters.at(trace, top - 1) + drift;
    double above = PulseFilters.at(trace, top + 1) - drift;
    double shift = PulseFilters.vertex(below, trace[top], above);
    double rest = rests[i] + drift * (top - feet[i]);
    double height = trace[top] + (above - below) * shift / 4 - rest;
    // A trace that starts on the rise doesn't show the level of rest.
    if (!(height > 0) || feet[i] == 0 && trace[1] - trace[0] > 4 * noise + height / 50) {
      return beat.withSize(Double.NaN, Double.NaN).withPulse(PulseShape.NONE);
    }
    int end = index(positions[i] + after(i));
    double peak = top + shift;
    double onset = crossing(top, feet[i], rest + 0.1 * height, drift);
    double halfUp = crossing(top, feet[i], rest + 0.5 * height, drift);
    double halfDown = crossing(top, end, rest + 0.5 * height, drift);
    double relaxed = crossing(top, end, rest + 0.1 * height, drift);
    return beat.withSize(Double.NaN, height)
        .withPulse(
            new PulseShape(
                (peak - onset) * msPerSample,
                (halfDown - peak) * msPerSample,
                (relaxed - peak) * msPerSample,
                (halfDown - halfUp) * msPerSample));
  }

  /** Returns where the trace first falls to a drifting level on the way from a top, or NaN. */
  private double crossing(int top, int limit, double level, double drift) {
    int step = Integer.signum(limit - top);
    double previous = trace[top] - level;
    for (int i = top; i != limit && previous > 0; i += step) {
      double next = trace[i + step] - level - drift * (i + step - top);
      if (next <= 0) {
        return i + step * previous / (previous - next);
      }
      previous = next;
    }
    return Double.NaN;
  }
}
