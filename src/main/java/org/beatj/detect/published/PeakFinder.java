package org.beatj.detect.published;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.LongConsumer;
import org.beatj.beat.Species;
import org.beatj.detect.BeatFinder;
import org.beatj.dsp.PeakPicker;
import org.beatj.dsp.Wave;
import org.beatj.method.Feed;
import org.beatj.method.Option;
import org.beatj.method.Stage;

/**
 * What detectors share that sum the squares of a slope and hold the sum's peaks against thresholds:
 * picking the peaks, learning from the first of them, and placing a beat on the signal.
 */
abstract class PeakFinder implements BeatFinder {
  private static final double LEARNING_SECONDS = 2;

  /** How far a QRS complex's main peak may lie from its steepest slope. */
  private static final double PEAK_REACH_SECONDS = 0.07;

  private static final int BASELINE_POINTS = 7;
  private static final double BASELINE_STEP_SECONDS = 0.06;

  /** Covers the resampler's kernel and rounding to samples, at the lowest rate. */
  private static final double MARGIN_SAMPLES = 8;

  private final Wave signal;
  private final Wave slope;
  private final Wave feature;
  private final PeakPicker picker;
  private final Species species;
  private final LongConsumer beats;
  private final double window;
  private final int leastInterval;
  private final int peakReach;
  private final int flatReach;
  private final double wait;
  private final int[] baselineOffsets = new int[BASELINE_POINTS];
  private final List<Peak> firstPeaks = new ArrayList<>();
  private final Deque<Peak> waiting = new ArrayDeque<>();
  private boolean learning = true;
  private long lastBeat = Long.MIN_VALUE / 2;

  /**
   * Creates a finder.
   *
   * @param slope a wave that is large where the signal is steep
   * @param windowMs the time over which its squares are summed, for a human
   * @param refractoryMs the least time between beats, for a human
   */
  PeakFinder(
      Feed feed,
      Wave slope,
      Option<Double> windowMs,
      Option<Double> refractoryMs,
      LongConsumer beats) {
    signal = feed.lead(0);
    species = feed.context().species();
    this.slope = slope;
    window = feed.context().get(windowMs) / 1000 * species.waveScale();
    double refractory = feed.context().get(refractoryMs) / 1000 * species.rhythmScale();
    leastInterval = Math.max(1, signal.samples(refractory));
    peakReach = signal.samples(PEAK_REACH_SECONDS * species.waveScale());
    flatReach = 1 + signal.samples(window / 2);
    this.beats = beats;
    feature = feed.trace().watch(Stage.FEATURE, slope.energy(Math.max(1, slope.samples(window))));
    picker = new PeakPicker(feature, feature.samples(refractory));
    double step = BASELINE_STEP_SECONDS * species.waveScale();
    int middle = BASELINE_POINTS / 2;
    Arrays.setAll(baselineOffsets, i -> signal.samples((i - middle) * step));
    double baselineReach = middle * step;
    wait = Math.max(refractory, baselineReach + 4 / Math.min(signal.rate(), slope.rate()));
  }

  /** Sets the first thresholds from the peaks of the first seconds, which are judged next. */
  abstract void learn(List<Peak> peaks);

  /** Decides on a peak, and calls {@link #accept} if it is a beat. */
  abstract void judge(Peak peak);

  /** Hears that every peak before a time has been judged. */
  void reach(double time) {}

  @Override
  public final void advance() {
    picker.scan(index -> waiting.add(new Peak(feature.time(index), feature.get(index))));
    double ripe = feature.time(feature.end()) - wait;
    while (!waiting.isEmpty() && waiting.getFirst().time <= ripe) {
      Peak peak = waiting.removeFirst();
      if (!signal.isFlat(signal.index(peak.time), flatReach)) {
        settle(peak.time);
        if (learning) {
          firstPeaks.add(peak);
        } else {
          judge(peak);
        }
      }
    }
    settle(waiting.isEmpty() ? feature.time(picker.settled()) : waiting.getFirst().time);
  }

  private void settle(double time) {
    if (learning && !firstPeaks.isEmpty() && time > firstPeaks.get(0).time + learningTime()) {
      learning = false;
      learn(firstPeaks);
      for (Peak peak : firstPeaks) {
        reach(peak.time);
        judge(peak);
      }
    }
    if (!learning) {
      reach(time);
    }
  }

  @Override
  public double delay() {
    double early = window / 2 + PEAK_REACH_SECONDS * species.waveScale();
    return early - feature.time(0) + wait + MARGIN_SAMPLES / Math.min(signal.rate(), slope.rate());
  }

  @Override
  public final double learningTime() {
    return LEARNING_SECONDS * species.rhythmScale();
  }

  /** Returns the sample of a wave with the largest magnitude in a peak's window. */
  final long largest(Wave wave, Peak peak) {
    return wave.farthest(wave.index(peak.time), wave.samples(window / 2), 0);
  }

  /** Reports a peak as a beat, unless it proves to lie too close to the last; returns which. */
  final boolean accept(Peak peak) {
    long steepest = signal.index(slope.time(largest(slope, peak)));
    long sample = signal.farthest(steepest, peakReach, baselineAt(signal.index(peak.time)));
    if (sample - lastBeat < leastInterval) {
      return false;
    }
    lastBeat = sample;
    beats.accept(sample);
    return true;
  }

  /** Returns the median of a few samples on both sides of a QRS complex. */
  private float baselineAt(long centre) {
    return Median.ofSeven(signal, centre, baselineOffsets);
  }
}
