package org.beatj.delineate;

import static org.beatj.beat.WaveMark.P_OFF;
import static org.beatj.beat.WaveMark.QRS_OFF;
import static org.beatj.beat.WaveMark.QRS_ON;
import static org.beatj.beat.WaveMark.T_PEAK;

import java.util.Arrays;
import org.beatj.beat.WaveMark;
import org.beatj.training.SeededRandom;

/**
 * A random change of a beat's times, which stretches the P wave, the PR segment, the QRS complex,
 * the ST segment and the T wave each by its own factor, and moves the main peak within the complex.
 */
final class BeatWarp {
  private static final double FAR = 2000;
  private static final int PR_SEGMENT = 1;
  private static final int QRS = 2;
  private static final int ST_SEGMENT = 3;

  /** The old times at which the parts meet. */
  private final double[] knots;

  /** The new length of each part. */
  private final double[] lengths;

  /** The new time of the QRS onset. */
  private final double onset;

  private final double[] newKnots;

  private BeatWarp(double[] knots, double[] lengths, double onset) {
    this.knots = knots;
    this.lengths = lengths;
    this.onset = onset;
    newKnots = new double[knots.length];
    newKnots[0] = onset - lengths[0] - lengths[PR_SEGMENT];
    for (int part = 0; part < lengths.length; part++) {
      newKnots[part + 1] = newKnots[part] + lengths[part];
    }
  }

  static BeatWarp draw(WaveExample beat, SeededRandom random) {
    double on = orElse(beat, QRS_ON, -12);
    double off = Math.max(on + 4, orElse(beat, QRS_OFF, 14));
    double atrial = Math.min(on - 2, orElse(beat, P_OFF, on - 6));
    double rise = Math.max(off + 4, orElse(beat, T_PEAK, off + 50) - 22);
    double[] knots = {-FAR, atrial, on, off, rise, FAR};
    double[] spreads = {0.1, 0.3, 0.13, 0.25, 0.15};
    double whole = random.factor(0.07);
    double[] lengths = new double[spreads.length];
    for (int part = 0; part < lengths.length; part++) {
      lengths[part] = (knots[part + 1] - knots[part]) * whole * random.factor(spreads[part]);
    }
    // A first-degree block or a long QT is rare among the marked patients.
    if (on - orElse(beat, P_OFF, -FAR) < 25 && random.chance(0.15)) {
      lengths[PR_SEGMENT] += random.between(5, 40);
    }
    if (random.chance(0.08)) {
      lengths[ST_SEGMENT] += random.between(10, 50);
    }
    double share = random.chance(0.35) ? random.between(0.2, 0.75) : -on / (off - on);
    double onset = -Math.max(0.1, Math.min(0.9, share)) * lengths[QRS] + random.between(-1.5, 1.5);
    return new BeatWarp(knots, lengths, onset);
  }

  private static double orElse(WaveExample beat, WaveMark mark, double usual) {
    return Double.isNaN(beat.time(mark)) ? usual : beat.time(mark);
  }

  /**
   * Returns this warp with other PR and QT intervals, for beats that differ from the marked one.
   */
  BeatWarp varied(SeededRandom random) {
    double[] other = lengths.clone();
    other[PR_SEGMENT] *= random.factor(0.4);
    other[ST_SEGMENT] *= random.factor(0.25);
    return new BeatWarp(knots, other, onset);
  }

  /** Returns the new time of an old one. */
  double time(double old) {
    return map(old, knots, newKnots);
  }

  double[] times(double[] old) {
    return Arrays.stream(old).map(this::time).toArray();
  }

  /**
   * Returns the levels of the network's window.
   *
   * @param peak the index of the main peak in the old levels
   * @param before the gain before the QRS complex
   * @param after the gain after it
   */
  float[] levels(float[] old, int peak, float before, float after) {
    float[] levels = new float[DelineationInput.LENGTH];
    float last = 0;
    for (int i = 0; i < levels.length; i++) {
      double time = map(i - DelineationInput.BEFORE, newKnots, knots);
      double at = Math.max(0, Math.min(old.length - 1.001, time + peak));
      int k = (int) at;
      float level = old[k] + (float) (at - k) * (old[k + 1] - old[k]);
      float gain = time < knots[QRS] - 2 ? before : time > knots[ST_SEGMENT] + 4 ? after : 1;
      levels[i] = i == 0 ? 0 : levels[i - 1] + gain * (level - last);
      last = level;
    }
    return levels;
  }

  private static double map(double time, double[] from, double[] to) {
    int part = 0;
    while (part + 2 < from.length && time > from[part + 1]) {
      part++;
    }
    return to[part]
        + (time - from[part]) * (to[part + 1] - to[part]) / (from[part + 1] - from[part]);
  }
}
