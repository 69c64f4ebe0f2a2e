package org.beatj.classify.published;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.beatj.beat.Beat;
import org.beatj.beat.BeatClass;
import org.beatj.classify.BeatLabeller;
import org.beatj.dsp.Wave;
import org.beatj.method.Feed;
import org.beatj.method.MethodContext;
import org.beatj.method.Option;
import org.beatj.method.Stage;
import org.beatj.method.Trace;

/**
 * The decision of Chen and Chen, which Zrimsek takes over: a beat whose feature wave reaches an
 * adaptive threshold is sharp and so normal, and any other is ventricular.
 */
final class SharpnessLabeller implements BeatLabeller<Double> {
  /** The most that a peak counts for, in multiples of the normal beats' running height. */
  private static final double LARGEST_RISE = 2;

  /** After so many ventricular beats in a row, the threshold is taken to be stranded. */
  private static final int LONGEST_RUN = 16;

  private final Wave signal;
  private final Wave feature;
  private final Trace trace;
  private final int reach;
  private final double beta;
  private final double weight;
  private final List<Double> run = new ArrayList<>();
  private double threshold;

  /**
   * Creates a labeller.
   *
   * @param beta the forgetting factor
   * @param weight the share of the normal beats' height at which the threshold settles
   * @param reachMs how far from a human beat its feature wave may peak
   */
  SharpnessLabeller(
      Feed feed, Wave feature, Option<Double> beta, Option<Double> weight, Option<Double> reachMs) {
    MethodContext context = feed.context();
    signal = feed.lead(0);
    trace = feed.trace();
    this.feature = trace.watch(Stage.FEATURE, feature);
    this.beta = context.get(beta);
    this.weight = context.get(weight);
    reach = feature.samples(context.get(reachMs) / 1000 * context.species().waveScale());
  }

  @Override
  public double lookAhead() {
    return (reach + 4) / feature.rate() - feature.time(0);
  }

  @Override
  public Double measure(long sample) {
    return (double) feature.get(feature.farthest(feature.index(signal.time(sample)), reach, 0));
  }

  /** Takes the height of a normal beat from above the middle, which holds in bigeminy too. */
  @Override
  public void learn(List<Double> peaks) {
    List<Double> sorted = new ArrayList<>(peaks);
    Collections.sort(sorted);
    threshold = weight * sorted.get(sorted.size() * 3 / 5);
  }

  @Override
  public Beat label(long sample, Double peak) {
    trace.add(Stage.PEAK, signal.time(sample), peak);
    trace.add(Stage.THRESHOLD, signal.time(sample), threshold);
    if (peak >= threshold) {
      double counted = threshold > 0 ? Math.min(peak, LARGEST_RISE * threshold / weight) : peak;
      threshold = beta * weight * counted + (1 - beta) * threshold;
      run.clear();
      return new Beat(sample, BeatClass.N);
    }
    run.add(peak);
    if (run.size() == LONGEST_RUN) {
      learn(run);
      run.clear();
    }
    return new Beat(sample, BeatClass.V);
  }
}
