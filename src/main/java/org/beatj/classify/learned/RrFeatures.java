package org.beatj.classify.learned;

import java.util.Arrays;
import org.beatj.nn.FastMath;
import org.beatj.nn.NamedFeatures;

/** Describes when each beat of a stretch comes, against the rhythm around it. */
final class RrFeatures {
  /** The difference of log intervals, about 5%, below which features are linear in it. */
  static final float KNEE = 0.05f;

  /** Keeps the logarithm of a perfectly steady rhythm's unrest in range. */
  static final float STEADY = 0.004f;

  private static final float DOUBLE = 0.6931f;

  /** The difference of log intervals past which two are simply unlike. */
  private static final float UNLIKE = 0.3f;

  private final NamedFeatures table;
  private final LogIntervals intervals;
  private final Column rr;
  private final boolean[] joined;
  private final int size;

  /** Whether an interval and the one before both lie between beats of the normal shape. */
  private final boolean[] plainTwice;

  private RrFeatures(LogIntervals intervals, boolean[] plain) {
    this.intervals = intervals;
    rr = intervals.before;
    joined = intervals.joined;
    size = joined.length;
    table = new NamedFeatures(size);
    plainTwice = new boolean[size];
    for (int b = 1; b < size; b++) {
      plainTwice[b] = plain[b] && plain[b - 1];
    }
  }

  /** Takes which intervals are known and lie between two beats of the normal shape. */
  static NamedFeatures of(LogIntervals intervals, boolean[] plain) {
    RrFeatures features = new RrFeatures(intervals, plain);
    RateTracker past = new RateTracker(intervals, plain, 1);
    RateTracker future = new RateTracker(intervals, plain, -1);
    features.describeTiming();
    features.describeUnrest();
    features.describePace("_past", past);
    features.describePace("_future", future);
    features.describeSteps();
    features.describePauses(
        new Column(past.sinuses).plus(new Column(future.sinuses).shifted(1)).times(0.5f));
    features.put("beat_count", FastMath.log(Math.min(features.size, 100)));
    return features.table;
  }

  private void put(String name, Column column) {
    table.put(name, column.values);
  }

  private void put(String name, float value) {
    put(name, Column.filled(size, value));
  }

  private void putAgainst(String name, Column interval, Column baseline) {
    put(name, interval.minus(baseline).compress(KNEE));
  }

  private void describeTiming() {
    put("rr", rr);
    put("rr_known", Column.of(joined));
    put("next_known", Column.of(Arrays.copyOfRange(joined, 1, size + 1)));
    putAgainst("rr_to_previous", rr, rr.shifted(-1));
    putAgainst("next_to_rr", intervals.after, rr);
    putAgainst("rr_to_median", rr, intervals.median);
    putAgainst("next_to_median", intervals.after, intervals.median);
    putAgainst("span_to_median", intervals.span, intervals.median);
    putAgainst("rr_to_low", rr, intervals.low);
    putAgainst("rr_to_high", rr, intervals.high);
    put("rr_to_overall", rr.plus(-intervals.overall).compress(KNEE));
  }

  /** In fibrillation nearly all intervals differ; among premature beats many stay, or recur. */
  private void describeUnrest() {
    Column change = rr.minus(rr.shifted(-1));
    Column steps = change.abs();
    Column returns = steps;
    for (int lag = 2; lag <= 4; lag++) {
      returns = returns.min(rr.minus(rr.shifted(-lag)).abs());
    }
    Column[] unrest = LogIntervals.quantiles(steps, plainTwice, KNEE, 3, 0.25f, 0.55f, 0.85f);
    Column recurrence = LogIntervals.quantiles(returns, joined, KNEE, 3, 0.6f)[0].plus(STEADY);
    for (int i = 0; i < 3; i++) {
      put("unrest_" + (i + 1), unrest[i].plus(STEADY).log());
    }
    put("plain_share", unrest[3].times(1f / Math.min(size, LogIntervals.AROUND)));
    put("recurrence", recurrence.log());
    put("overall_unrest", FastMath.log(steps.typical(0.3f) + STEADY));
    put("change_to_recurrence", change.over(recurrence).compress(2));
  }

  private void describePace(String side, RateTracker pace) {
    putAgainst("rr_to_sinus" + side, rr, new Column(pace.sinuses));
    putAgainst("rr_to_calm" + side, rr, new Column(pace.calms));
    put("rr_to_before_run" + side, rr.minus(new Column(pace.beforeRuns)).compress(2 * KNEE));
    put("run_length" + side, new Column(pace.lengths).clamp(1, 100).log());
  }

  /** A tachycardia can outlast every local baseline, and is then known by its edges. */
  private void describeSteps() {
    RateSteps steps = new RateSteps(rr);
    Column entries = new Column(steps.entries);
    Column exits = new Column(steps.exits);
    putAgainst("rr_to_level", rr, steps.levels);
    put("level_to_rest", steps.levels.plus(-intervals.rest));
    putAgainst("level_to_start", steps.levels, new Column(steps.starts));
    put("step_in", entries);
    put("step_out", exits);
    put("larger_step", entries.max(exits));
    put("smaller_step", entries.min(exits));
    put("plateau_length", new Column(steps.lengths).clamp(1, 200).log());
    put("plateau_unrest", new Column(steps.unrest).plus(STEADY).log());
    put("rest_rr", intervals.rest);
  }

  /**
   * The sinus node runs on through a ventricular beat, a false one and a blocked one, so that the
   * intervals add up to whole cycles. An atrial beat resets it.
   */
  private void describePauses(Column sinus) {
    Column compensation = intervals.span.minus(sinus);
    Column interpolation = compensation.plus(DOUBLE).abs().clamp(0, UNLIKE);
    put("span_to_sinus", compensation.compress(0.02f));
    put("interpolation", interpolation.plus(0.02f).log());
    put("sinus_reset", compensation.abs().min(interpolation));
    Column pause = rr.minus(rr.shifted(-1).plus(rr.shifted(1)).times(0.5f));
    boolean[] pauses = new boolean[size];
    for (int b = 0; b < size; b++) {
      pauses[b] = plainTwice[b] && pause.values[b] > UNLIKE;
    }
    Column misfit = pause.plus(-DOUBLE).abs().clamp(0, UNLIKE);
    put(
        "pauses_to_double",
        LogIntervals.quantiles(misfit, pauses, UNLIKE, 1, 0.5f)[0].plus(0.02f).log());
  }
}
