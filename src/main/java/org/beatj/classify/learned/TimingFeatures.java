package org.beatj.classify.learned;

import org.beatj.nn.FastMath;

/** Describes when each beat comes, and when the beats of its shape do. */
final class TimingFeatures {
  static final int COUNT = 47;

  /** The difference of log intervals, about 5%, below which features are linear in it. */
  private static final float KNEE = 0.05f;

  /** Keeps the logarithm of a perfectly steady rhythm's unrest in range. */
  private static final float STEADY = 0.004f;

  private final FeatureTable table = new FeatureTable();
  private final QrsClustering clustering;
  private final NormalClusters normal;
  private final LogIntervals intervals;
  private final Column rr;
  private final boolean[] joined;
  private final int size;

  /** By beat, the normal shape around it. */
  private final int[] local;

  private final boolean[] isNormal;

  /** Whether an interval is known and lies between two beats of about the normal shape. */
  private final boolean[] plain;

  /** Whether the interval before is plain too. */
  private final boolean[] plainTwice;

  private TimingFeatures(QrsClustering clustering, NormalClusters normal, LogIntervals intervals) {
    this.clustering = clustering;
    this.normal = normal;
    this.intervals = intervals;
    rr = intervals.before;
    joined = clustering.segment.joined;
    size = joined.length;
    local = new int[size];
    isNormal = new boolean[size];
    plain = new boolean[size];
    plainTwice = new boolean[size];
    for (int b = 0; b < size; b++) {
      mark(b);
    }
  }

  private void mark(int b) {
    local[b] = normal.local[b / LogIntervals.BLOCK];
    isNormal[b] = !clustering.stray[b] && clustering.clusterOf[b] == local[b];
    plain[b] = joined[b] && isNormal[b] && isNormal[b - 1];
    plainTwice[b] = plain[b] && plain[b - 1];
  }

  static FeatureTable of(QrsClustering clustering, NormalClusters normal, LogIntervals intervals) {
    TimingFeatures features = new TimingFeatures(clustering, normal, intervals);
    features.describeTiming();
    features.describeUnrest();
    features.describePace("_past", 1);
    features.describePace("_future", -1);
    features.describeSteps();
    features.describeShape();
    features.describeNormal();
    return features.table;
  }

  private void put(String name, Column column) {
    table.put(name, column);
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

  private void describePace(String side, int direction) {
    RateTracker pace = new RateTracker(intervals, joined, plain, direction);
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

  /** A stray beat stands for a shape of its own. */
  private void describeShape() {
    int count = normal.members.length;
    float[] sizes = new float[count];
    float[] couplings = new float[count];
    float[] repeats = new float[count];
    for (int s = 0; s < count; s++) {
      int[] members = normal.members[s];
      Column own = rr.pick(members);
      sizes[s] = members.length;
      couplings[s] = own.minus(own.shifted(-1)).abs().clamp(0, 0.3f).mean() + 0.1f / sizes[s];
      repeats[s] = repeats(members) / sizes[s];
    }
    Column stray = Column.of(clustering.stray);
    Column members = ofShape(sizes).unless(stray, Column.filled(size, 1));
    put(
        "cluster_timing",
        ofShape(normal.timings).unless(stray, rr.minus(intervals.median)).compress(KNEE));
    put(
        "cluster_pause",
        ofShape(normal.pauses).unless(stray, intervals.after.minus(rr)).compress(KNEE));
    put(
        "cluster_coupling_scatter",
        ofShape(couplings).unless(stray, Column.filled(size, 0.1f)).plus(STEADY).log());
    put("cluster_repeats", ofShape(repeats).unless(stray, Column.filled(size, 0)));
    put("cluster_share", members.times(1f / size).log());
    put("cluster_size", members.clamp(1, 30).log());
    Column width = Column.pick(normal.widths, local, 0).plus(2);
    put("cluster_width_growth", ofShape(normal.widths).plus(2).unless(stray, width).logOver(width));
    put("normal_width", width.log());
  }

  private Column ofShape(float[] byShape) {
    return Column.pick(byShape, clustering.clusterOf, 0);
  }

  /** Returns how many of some beats directly follow another of them. */
  private static int repeats(int[] members) {
    int repeats = 0;
    for (int i = 1; i < members.length; i++) {
      repeats += members[i] == members[i - 1] + 1 ? 1 : 0;
    }
    return repeats;
  }

  private void describeNormal() {
    float[] isOverall = new float[normal.members.length];
    isOverall[normal.overall] = 1;
    put("is_normal", Column.of(isNormal));
    put("normal_is_overall", Column.pick(isOverall, local, 0));
    put("beat_count", FastMath.log(Math.min(size, 100)));
    put("several_leads", clustering.segment.leads() > 1 ? 1 : 0);
  }
}
