package org.beatj.detect.pulse;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.beatj.signal.Recording;

/** Seeded traces with known beats, and noise without any. */
final class PulseSignals {
  /** The course of one beat, of height 1, over time in periods since its start. */
  enum Form {
    SINE(t -> t < 1 ? Math.pow(Math.sin(Math.PI * t), 2) : 0),
    TWITCH(t -> bump(t, 0.2, 0.06)),
    CALCIUM(t -> 1.6 * (Math.exp(-t / 0.25) - Math.exp(-t / 0.03))),
    PLATEAU(t -> 1 / (1 + Math.exp((0.1 - t) / 0.015)) / (1 + Math.exp((t - 0.55) / 0.04))),
    PULSE_WAVE(t -> bump(t, 0.2, 0.07) + 0.5 * bump(t, 0.48, 0.1)),
    MOTION(t -> bump(t, 0.15, 0.04) + 0.7 * bump(t, 0.42, 0.06)),
    EQUAL_MOTION(t -> bump(t, 0.15, 0.045) + bump(t, 0.45, 0.045));

    private final DoubleUnaryOperator course;

    Form(DoubleUnaryOperator course) {
      this.course = course;
    }
  }

  /** How the beats follow each other. */
  enum Pattern {
    REGULAR,
    IRREGULAR,
    PAUSES,
    PREMATURE,
    SLOWING;

    /** Returns the interval after a beat, in periods. */
    double interval(int beat, int beats, Random random) {
      double steady = 1 + 0.02 * random.nextGaussian();
      return switch (this) {
        case REGULAR -> steady;
        case IRREGULAR -> 0.85 + 0.8 * random.nextDouble();
        case PAUSES -> beat == beats / 2 ? 8.3 : beat % 7 == 3 ? 2 : steady;
        case PREMATURE -> beat % 6 == 2 ? 0.7 : beat % 6 == 3 ? 1.3 : steady;
        case SLOWING -> steady * (1 + 1.5 * beat / beats);
      };
    }
  }

  final List<Double> starts = new ArrayList<>();
  final double period;
  private final Random random;
  private final double rate;
  private final double[] samples;

  PulseSignals(Form form, Pattern pattern, double rate, double bpm, int beats, long seed) {
    this.rate = rate;
    random = new Random(seed * 7919 + 13);
    period = 60 / bpm;
    double time = (0.3 + 0.2 * random.nextDouble()) * period;
    for (int i = 0; i < beats; i++) {
      starts.add(time);
      time += period * (i + 1 < beats ? pattern.interval(i, beats, random) : 1.1);
    }
    samples = new double[(int) (time * rate)];
    for (double start : starts) {
      double end = Math.min(samples.length, (start + 3 * period) * rate);
      for (int i = (int) Math.ceil(start * rate); i < end; i++) {
        samples[i] += form.course.applyAsDouble((i / rate - start) / period);
      }
    }
  }

  private static double bump(double time, double centre, double width) {
    return Math.exp(-0.5 * Math.pow((time - centre) / width, 2));
  }

  /** Adds white noise with a standard deviation in heights of a beat. */
  PulseSignals noisy(double deviation) {
    for (int i = 0; i < samples.length; i++) {
      samples[i] += deviation * random.nextGaussian();
    }
    return this;
  }

  /** Lets beats and background fade to a quarter, and adds a wander of twice a beat's height. */
  PulseSignals drifting() {
    for (int i = 0; i < samples.length; i++) {
      double wander = Math.sin(2 * Math.PI * i / rate / (17 * period));
      samples[i] = (10 + samples[i]) * Math.pow(0.25, (double) i / samples.length) + wander;
    }
    return this;
  }

  PulseSignals inverted() {
    for (int i = 0; i < samples.length; i++) {
      samples[i] = 100 - samples[i];
    }
    return this;
  }

  double[] samples() {
    return samples;
  }

  Recording recording() {
    return Recording.of(rate, samples);
  }

  /** Signals without beats. */
  enum Background {
    WHITE,
    SMOOTHED,
    CORRELATED,
    WALK,
    SPIKES,
    STEPS,
    COUNTS,
    BLEACHING;

    double[] samples(int length, long seed) {
      Random random = new Random(seed * 7919 + 13);
      double[] samples = new double[length];
      double state = 0;
      for (int i = 0; i < length; i++) {
        double next = random.nextGaussian();
        boolean rare = random.nextDouble() < 0.015;
        state =
            switch (this) {
              case CORRELATED -> 0.8 * state + next;
              case WALK -> state + next;
              case SPIKES -> rare ? 20 * (1 + random.nextDouble()) : next;
              case STEPS -> rare ? state + 10 * next : state;
              case COUNTS -> Math.rint(0.3 * next);
              case BLEACHING -> 1000 * Math.exp(-2.0 * i / length) + 0.1 * next;
              default -> next;
            };
        samples[i] = this == STEPS ? state + 0.3 * random.nextGaussian() : state;
      }
      return this == SMOOTHED ? PulseFilters.smooth(samples, 2) : samples;
    }
  }
}
