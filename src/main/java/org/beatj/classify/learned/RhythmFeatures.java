package org.beatj.classify.learned;

import java.util.ArrayList;
import java.util.List;

/** Describes when each beat comes, and when the beats of its shape do. */
final class RhythmFeatures {
  static final int COUNT = 47;

  /** The difference of log intervals, about 5%, below which features are linear in it. */
  private static final float KNEE = 0.05f;

  /** Keeps the logarithm of a perfectly steady rhythm's unrest in range. */
  private static final float STEADY = 0.004f;

  private final List<Column> columns = new ArrayList<>();
  private final Shapes shapes;
  private final Normal normal;
  private final Intervals intervals;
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

  private RhythmFeatures(Shapes shapes, Normal normal, Intervals intervals) {
    this.shapes = shapes;
    this.normal = normal;
    this.intervals = intervals;
    rr = intervals.before;
    joined = shapes.strip.joined;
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
    local[b] = normal.local[b / Intervals.BLOCK];
    isNormal[b] = !shapes.stray[b] && shapes.shapeOf[b] == local[b];
    plain[b] = joined[b] && isNormal[b] && isNormal[b - 1];
    plainTwice[b] = plain[b] && plain[b - 1];
  }

  /** Returns the features by column. */
  static float[][] of(Shapes shapes, Normal normal, Intervals intervals) {
    RhythmFeatures features = new RhythmFeatures(shapes, normal, intervals);
    features.describeTiming();
    features.describeUnrest();
    features.describePace(1);
    features.describePace(-1);
    features.describeEpisodes();
    features.describeShape();
    features.describeNormal();
    return Column.arrays(features.columns.toArray(new Column[0]));
  }

  private void put(Column column) {
    columns.add(column);
  }

  private void put(float value) {
    put(Column.filled(size, value));
  }

  private void putAgainst(Column interval, Column baseline) {
    put(interval.minus(baseline).compress(KNEE));
  }

  private void describeTiming() {
    put(rr);
    put(Column.of(joined));
    putAgainst(rr, rr.shifted(-1));
    putAgainst(intervals.after, rr);
    putAgainst(rr, intervals.median);
    putAgainst(intervals.after, intervals.median);
    putAgainst(intervals.span, intervals.median);
    putAgainst(rr, intervals.low);
    putAgainst(rr, intervals.high);
    put(rr.plus(-intervals.overall).compress(KNEE));
  }

  /** In fibrillation nearly all intervals differ; among premature beats many stay, or recur. */
  private void describeUnrest() {
    Column change = rr.minus(rr.shifted(-1));
    Column steps = change.abs();
    Column returns = steps;
    for (int lag = 2; lag <= 4; lag++) {
      returns = returns.min(rr.minus(rr.shifted(-lag)).abs());
    }
    Column[] unrest = Intervals.quantiles(steps, plainTwice, KNEE, 3, 0.25f, 0.55f, 0.85f);
    Column recurrence = Intervals.quantiles(returns, joined, KNEE, 3, 0.6f)[0].plus(STEADY);
    for (int i = 0; i < 3; i++) {
      put(unrest[i].plus(STEADY).log());
    }
    put(unrest[3].times(1f / Math.min(size, Intervals.AROUND)));
    put(recurrence.log());
    put(Numbers.log(Numbers.typical(steps.values, 0.3f) + STEADY));
    put(change.over(recurrence).compress(2));
  }

  private void describePace(int direction) {
    Pace pace = new Pace(intervals, joined, plain, direction);
    putAgainst(rr, new Column(pace.sinuses));
    putAgainst(rr, new Column(pace.calms));
    put(rr.minus(new Column(pace.beforeRuns)).compress(2 * KNEE));
    put(new Column(pace.lengths).clamp(1, 100).log());
  }

  /** A tachycardia can outlast every local baseline, and is then known by its edges. */
  private void describeEpisodes() {
    Episodes episodes = new Episodes(rr);
    Column entries = new Column(episodes.entries);
    Column exits = new Column(episodes.exits);
    putAgainst(rr, episodes.levels);
    put(episodes.levels.plus(-intervals.rest));
    putAgainst(episodes.levels, new Column(episodes.starts));
    put(entries);
    put(exits);
    put(entries.max(exits));
    put(entries.min(exits));
    put(new Column(episodes.lengths).clamp(1, 200).log());
    put(new Column(episodes.unrest).plus(STEADY).log());
    put(intervals.rest);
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
    Column stray = Column.of(shapes.stray);
    Column members = ofShape(sizes).unless(stray, Column.filled(size, 1));
    put(ofShape(normal.timings).unless(stray, rr.minus(intervals.median)).compress(KNEE));
    put(ofShape(normal.pauses).unless(stray, intervals.after.minus(rr)).compress(KNEE));
    put(ofShape(couplings).unless(stray, Column.filled(size, 0.1f)).plus(STEADY).log());
    put(ofShape(repeats).unless(stray, Column.filled(size, 0)));
    put(members.times(1f / size).log());
    put(members.clamp(1, 30).log());
    Column width = Column.pick(normal.widths, local, 0).plus(2);
    put(ofShape(normal.widths).plus(2).unless(stray, width).logOver(width));
    put(width.log());
  }

  private Column ofShape(float[] byShape) {
    return Column.pick(byShape, shapes.shapeOf, 0);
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
    put(Column.of(isNormal));
    put(Column.pick(isOverall, local, 0));
    put(Numbers.log(Math.min(size, 100)));
    put(shapes.strip.leads() > 1 ? 1 : 0);
  }
}
