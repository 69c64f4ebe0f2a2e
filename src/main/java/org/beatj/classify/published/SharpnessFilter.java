package org.beatj.classify.published;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.beatj.dsp.Wave;
import org.beatj.method.Feed;
import org.beatj.method.MethodContext;
import org.beatj.method.Option;
import org.beatj.method.Stage;
import org.beatj.method.Trace;
import org.beatj.method.published.ChenDelay;

/** The feature wave of Chen and Chen, with its options: trimmed high-pass, squaring, summation. */
final class SharpnessFilter {
  private final double rate;
  private final Option<Double> average;
  private final Option<Double> trim;
  private final Option<Double> sum;
  private final Option<ChenDelay> delay;

  /** Creates the filter of a paper from its sampling rate and its M, N and K in milliseconds. */
  SharpnessFilter(
      String prefix, double rate, double averageMs, double trimMs, double sumMs, ChenDelay delay) {
    this.rate = rate;
    average = Option.number(prefix + "_average_ms", "Trimmed average M (ms)", averageMs, 15, 400);
    trim = Option.number(prefix + "_trim_ms", "Trim N (ms; 0 mean, M/2 median)", trimMs, 0, 200);
    sum = Option.number(prefix + "_sum_ms", "Summation window K (ms)", sumMs, 5, 400);
    this.delay = Option.choice(prefix + "_delay", "High-pass delay", delay);
  }

  /** Returns the filter's options, followed by others. */
  List<Option<?>> optionsAnd(List<Option<?>> others) {
    List<Option<?>> options = new ArrayList<>(Arrays.asList(average, trim, sum, delay));
    options.addAll(others);
    return options;
  }

  /** Returns a lead at the paper's rate. */
  Wave input(Feed feed, int lead) {
    return feed.lead(lead).resample(rate / feed.context().species().waveScale());
  }

  /** Returns the feature wave of an input, and shows its high-pass to a trace. */
  Wave featureWave(Wave input, MethodContext context, Trace trace) {
    int length = ChenDelay.oddLength(context.get(average) / 1000 * rate);
    int trimmed = Math.min(samples(context.get(trim)), length / 2);
    Wave highPass = input.minusAverage(length, trimmed, context.get(delay).samples(length));
    return trace.watch(Stage.HIGH_PASS, highPass).energy(samples(context.get(sum)));
  }

  private int samples(double milliseconds) {
    return (int) Math.round(milliseconds / 1000 * rate);
  }
}
