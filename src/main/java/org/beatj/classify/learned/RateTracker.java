package org.beatj.classify.learned;

import org.beatj.nn.FastMath;

/**
 * Walks through the beats in one direction, and notes what pace the rhythm has had so far. An
 * ectopic run starts and ends with a jump, and the sinus node glides. All intervals are logarithms.
 */
final class RateTracker {
  /** The change of interval that ends a run of beats at one pace. */
  private static final float JUMP = 0.17f;

  /** The change from one interval to the next below which the rhythm is calm. */
  private static final float CALM = 0.05f;

  /** By beat, the interval of the sinus node as far as it is known. */
  final float[] sinuses;

  /** By beat, the interval before the jump that began its run. */
  final float[] beforeRuns;

  /** By beat, the number of beats of its run so far. */
  final float[] lengths;

  /** By beat, the interval of the last calm stretch of normal beats. */
  final float[] calms;

  private final float[] rr;
  private final float[] medians;
  private final boolean[] joined;
  private final boolean[] plain;
  private float sinus;
  private float level;
  private float beforeRun;
  private int length;
  private float calm;
  private int calmBeats;

  /** Takes which intervals are known and lie between two normal beats. */
  RateTracker(LogIntervals intervals, boolean[] plain, int direction) {
    joined = intervals.joined;
    this.plain = plain;
    rr = intervals.before.values;
    medians = intervals.median.values;
    int size = rr.length;
    sinuses = new float[size];
    beforeRuns = new float[size];
    lengths = new float[size];
    calms = new float[size];
    int first = direction > 0 ? 0 : size - 1;
    sinus = medians[first];
    calm = sinus;
    level = rr[first];
    beforeRun = level;
    for (int i = 0, last = first; i < size; i++) {
      step(first + i * direction, last);
      last = first + i * direction;
    }
  }

  private void step(int b, int last) {
    if (Math.abs(rr[b] - level) > JUMP || !joined[b]) {
      beforeRun = joined[b] ? level : rr[b];
      level = rr[b];
      length = 0;
    }
    level += 0.4f * (rr[b] - level);
    sinuses[b] = sinus;
    beforeRuns[b] = beforeRun;
    lengths[b] = ++length;
    calms[b] = calm;
    float change = Math.abs(rr[b] - rr[last]);
    if (plain[b]) {
      sinus += (change < 2 * CALM ? 0.35f : 0.08f) * FastMath.clamp(rr[b] - sinus, -0.12f, 0.2f);
    } else {
      sinus += 0.02f * (medians[b] - sinus);
    }
    calmBeats = plain[b] && plain[last] && change < CALM ? calmBeats + 1 : 0;
    calm = calmBeats >= 2 ? (rr[b] + rr[last]) / 2 : calm;
  }
}
