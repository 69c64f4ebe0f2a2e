package org.beatj.classify.published;

import org.beatj.dsp.Wave;
import org.beatj.method.Feed;

/** Finds the ends of a QRS complex: where the wave comes to rest beside its steepest slope. */
final class Delineator {
  /** How far a complex may reach from its main peak. */
  static final double REACH_SECONDS = 0.14;

  private static final double STEEPEST_REACH_SECONDS = 0.07;

  /** A rest is longer than the turn at a peak. */
  private static final double REST_SECONDS = 0.03;

  /** The share of the steepest slope under which the wave is at rest. */
  private static final double REST_SLOPE = 0.12;

  private final Wave signal;
  private final Wave wave;
  private final double millivolts;
  private final int reach;
  private final int steepestReach;
  private final int rest;

  /** Creates the delineator of a filtered form of a feed's first lead. */
  Delineator(Feed feed, Wave wave) {
    double scale = feed.context().species().waveScale();
    signal = feed.lead(0);
    this.wave = wave;
    millivolts = feed.leads().get(0).millivoltsPerUnit().orElse(1);
    reach = wave.samples(REACH_SECONDS * scale);
    steepestReach = wave.samples(STEEPEST_REACH_SECONDS * scale);
    rest = wave.samples(REST_SECONDS * scale);
  }

  /** Returns the complex of the beat at a sample of the lead. */
  Qrs delineate(long sample) {
    long centre = wave.index(signal.time(sample));
    float[] samples = wave.around(centre, reach + 1);
    float[] slopes = new float[2 * reach + 1];
    for (int i = 0; i < slopes.length; i++) {
      slopes[i] = Math.abs(samples[i + 2] - samples[i]);
    }
    int steepest = reach;
    for (int i = reach - steepestReach; i <= reach + steepestReach; i++) {
      steepest = slopes[i] > slopes[steepest] ? i : steepest;
    }
    double limit = REST_SLOPE * slopes[steepest];
    long onset = centre - reach + lastMoving(slopes, Math.min(steepest, reach), -1, limit);
    long offset = centre - reach + lastMoving(slopes, Math.max(steepest, reach), 1, limit);
    return new Qrs(onset, offset, (offset - onset + 1) * 1000 / wave.rate(), height(onset, offset));
  }

  private int lastMoving(float[] slopes, int from, int step, double limit) {
    int last = from;
    for (int i = from; i >= 0 && i < slopes.length && Math.abs(i - last) <= rest; i += step) {
      last = slopes[i] > limit ? i : last;
    }
    return last;
  }

  private double height(long onset, long offset) {
    float low = Float.POSITIVE_INFINITY;
    float high = Float.NEGATIVE_INFINITY;
    long last = signal.index(wave.time(offset));
    for (long i = signal.index(wave.time(onset)); i <= last; i++) {
      low = Math.min(low, signal.get(i));
      high = Math.max(high, signal.get(i));
    }
    return (high - low) * millivolts;
  }
}
