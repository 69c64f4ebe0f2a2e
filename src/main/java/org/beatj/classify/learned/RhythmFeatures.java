package org.beatj.classify.learned;

import static org.beatj.classify.learned.Intervals.BLOCK;
import static org.beatj.classify.learned.Numbers.compress;
import static org.beatj.classify.learned.Numbers.exp;
import static org.beatj.classify.learned.Numbers.log;

/** Describes when each beat comes, and when the beats of its shape do. */
final class RhythmFeatures {
  static final int COUNT = 35;

  /** The difference of log intervals, about 5%, below which features are linear in it. */
  private static final float KNEE = 0.05f;

  /** The change of log interval that ends a run of beats at one pace. */
  private static final float JUMP = 0.17f;

  /** Keeps the logarithm of a perfectly steady rhythm's unrest in range. */
  private static final float STEADY = 0.004f;

  private final Shapes shapes;
  private final Normal normal;
  private final Intervals intervals;
  private final float[] rr;
  private final boolean[] joined;
  private final int size;
  private final Table table;

  /** Whether an interval is known and lies between two beats of about the normal shape. */
  private final boolean[] plain;

  private int column;

  private RhythmFeatures(Shapes shapes, Normal normal, Intervals intervals) {
    this.shapes = shapes;
    this.normal = normal;
    this.intervals = intervals;
    rr = intervals.before;
    joined = shapes.strip.joined;
    size = joined.length;
    table = new Table(COUNT, size);
    plain = new boolean[size];
    for (int b = 1; b < size; b++) {
      plain[b] = joined[b] && isNormal(b) && isNormal(b - 1);
    }
  }

  /** Returns the features by column. */
  static float[][] of(Shapes shapes, Normal normal, Intervals intervals) {
    RhythmFeatures features = new RhythmFeatures(shapes, normal, intervals);
    features.describeTiming();
    features.describeUnrest();
    features.describePace(1);
    features.describePace(-1);
    features.describeShapes();
    return features.table.columns;
  }

  private boolean isNormal(int b) {
    return !shapes.stray[b] && shapes.shapeOf[b] == normal.local[b / BLOCK];
  }

  private void describeTiming() {
    for (int b = 0; b < size; b++) {
      float median = intervals.median[b / BLOCK];
      table.seek(b, column);
      table.put(rr[b]);
      table.put(joined[b] ? 0 : 1);
      table.put(compress(rr[b] - rr[Math.max(0, b - 1)], KNEE));
      table.put(compress(rr[b + 1] - rr[b], KNEE));
      table.put(compress(rr[b] - median, KNEE));
      table.put(compress(rr[b + 1] - median, KNEE));
      table.put(compress(rr[b] - intervals.low[b / BLOCK], KNEE));
      table.put(compress(rr[b] - intervals.high[b / BLOCK], KNEE));
      table.put(compress(rr[b] - intervals.overall, KNEE));
    }
    column += 9;
  }

  /** In fibrillation nearly all intervals differ; among premature beats many stay, or recur. */
  private void describeUnrest() {
    float[] steps = new float[size];
    float[] returns = new float[size];
    boolean[] wanted = new boolean[size];
    for (int b = 1; b < size; b++) {
      wanted[b] = plain[b] && plain[b - 1];
      steps[b] = Math.abs(rr[b] - rr[b - 1]);
      returns[b] = steps[b];
      for (int lag = 2; lag <= 4 && lag <= b; lag++) {
        float change = Math.abs(rr[b] - rr[b - lag]);
        returns[b] = change < returns[b] ? change : returns[b];
      }
    }
    float overall = log(Numbers.typical(steps, 0.3f) + STEADY);
    float[] near = new float[BLOCK + 2 * Intervals.REACH];
    for (int block = 0; block * BLOCK < size; block++) {
      int count = Intervals.gather(steps, wanted, block, near);
      float calm = (count < 3 ? KNEE : Numbers.quantile(near, count, 0.25f)) + STEADY;
      float usual = (count < 3 ? KNEE : Numbers.quantile(near, count, 0.55f)) + STEADY;
      float wild = (count < 3 ? KNEE : Numbers.quantile(near, count, 0.85f)) + STEADY;
      float share = count / (float) Math.min(size, near.length);
      count = Intervals.gather(returns, joined, block, near);
      float recurrence = (count < 3 ? KNEE : Numbers.quantile(near, count, 0.6f)) + STEADY;
      for (int b = block * BLOCK; b < Math.min(size, (block + 1) * BLOCK); b++) {
        table.seek(b, column);
        table.put(log(calm));
        table.put(log(usual));
        table.put(log(wild));
        table.put(log(recurrence));
        table.put(share);
        table.put(overall);
        table.put(compress(rr[b] - rr[Math.max(0, b - 1)], 2 * recurrence));
      }
    }
    column += 7;
  }

  /**
   * Walks in one direction, and relates each interval to the sinus pace so far and to the jump that
   * began its run. An ectopic run starts and ends with a jump, and the sinus node glides.
   */
  private void describePace(int direction) {
    int first = direction > 0 ? 0 : size - 1;
    float sinus = intervals.median[first / BLOCK];
    float level = rr[first];
    float beforeRun = level;
    int length = 0;
    for (int b = first; b >= 0 && b < size; b += direction) {
      int neighbour = Math.max(0, b - direction);
      if (Math.abs(rr[b] - level) > JUMP || !joined[b]) {
        beforeRun = joined[b] ? level : rr[b];
        level = rr[b];
        length = 0;
      }
      length++;
      level += 0.4f * (rr[b] - level);
      table.seek(b, column);
      table.put(compress(rr[b] - sinus, KNEE));
      table.put(compress(rr[b] - beforeRun, 2 * KNEE));
      table.put(log(Math.min(length, 100)));
      if (plain[b]) {
        boolean steady = Math.abs(rr[b] - rr[neighbour]) < 0.1f;
        sinus += (steady ? 0.35f : 0.08f) * Numbers.clamp(rr[b] - sinus, -0.12f, 0.2f);
      } else {
        sinus += 0.02f * (intervals.median[b / BLOCK] - sinus);
      }
    }
    column += 3;
  }

  private void describeShapes() {
    int count = normal.members.length;
    float[] couplings = new float[count];
    float[] repeats = new float[count];
    for (int s = 0; s < count; s++) {
      int[] members = normal.members[s];
      for (int i = 1; i < members.length; i++) {
        float change = Math.abs(rr[members[i]] - rr[members[i - 1]]);
        couplings[s] += change < 0.3f ? change : 0.3f;
        repeats[s] += members[i] == members[i - 1] + 1 ? 1 : 0;
      }
      couplings[s] = log((couplings[s] + 0.1f) / members.length + STEADY);
      repeats[s] /= members.length;
    }
    for (int b = 0; b < size; b++) {
      int s = shapes.shapeOf[b];
      boolean stray = shapes.stray[b];
      float members = stray ? 1 : normal.members[s].length;
      int local = normal.local[b / BLOCK];
      table.seek(b, column);
      table.put(compress(stray ? intervals.timing(b) : normal.timings[s], KNEE));
      table.put(compress(stray ? rr[b + 1] - rr[b] : normal.pauses[s], KNEE));
      table.put(stray ? log(0.1f + STEADY) : couplings[s]);
      table.put(stray ? 0 : repeats[s]);
      table.put(log(members / size));
      table.put(log(Math.min(members, 30)));
      table.put(isNormal(b) ? 1 : 0);
      table.put(local == normal.overall ? 1 : 0);
      table.put(stray ? 0 : Numbers.logRatio(normal.widths[s] + 2, normal.widths[local] + 2));
      table.put(log(normal.widths[local] + 2));
      table.put(log(Math.min(size, 100)));
      table.put(shapes.strip.leads() > 1 ? 1 : 0);
      table.put(compress(log(span(b) / 2) - intervals.median[b / BLOCK], KNEE));
    }
  }

  /** Returns the seconds from the beat before to the beat after. */
  private float span(int b) {
    return exp(rr[b]) + exp(rr[b + 1]);
  }
}
