package org.beatj.classify.learned;

import org.beatj.nn.FastMath;

/**
 * Tells which shape is the patient's normal one, in the whole segment and around each block of
 * beats. It is common, narrow and not premature; being the most common isn't enough.
 */
final class NormalClusters {
  /** Beats either side of a block that have a say in its normal shape. */
  private static final int REACH = 48;

  /** How much a beat anywhere in the segment counts against one nearby. */
  private static final float FAR = 0.02f;

  /** The samples by which a shape must differ from the normal one's width to start elsewhere. */
  private static final float WIDER = 2;

  /** The most samples from the start of a QRS complex to a beat's position. */
  static final float LONGEST_ONSET = 14;

  /** The beats of each shape, in order, without the strays. */
  final int[][] members;

  /** By shape, the QRS width in samples. */
  final float[] widths;

  /** By shape, the mean interval before a beat relative to the local median. */
  final float[] timings;

  /** By shape, the mean interval after a beat relative to the one before. */
  final float[] pauses;

  /** The normal shape of the segment. */
  final int overall;

  /** The normal shape by block of {@link LogIntervals#BLOCK} beats. */
  final int[] local;

  /** By shape, the samples from the start of the QRS complex to a beat's position. */
  final float[] starts;

  /** The same, but that of the normal shape for those that are about as wide. */
  final float[] onsets;

  NormalClusters(QrsClustering clustering, LogIntervals intervals) {
    members = members(clustering);
    int count = members.length;
    widths = new float[count];
    starts = new float[count];
    onsets = new float[count];
    timings = new float[count];
    pauses = new float[count];
    float[] merits = new float[count];
    float[] counts = new float[count];
    Column timing = intervals.before.minus(intervals.median).within(0.6f);
    Column pause = intervals.after.minus(intervals.before).within(0.9f);
    QrsBounds bounds = new QrsBounds();
    for (int s = 0; s < count; s++) {
      clustering.clusters.get(s).measure(bounds);
      widths[s] = bounds.width();
      starts[s] = FastMath.clamp(bounds.lead(), 4, LONGEST_ONSET);
      counts[s] = members[s].length;
      timings[s] = timing.pick(members[s]).mean();
      pauses[s] = pause.pick(members[s]).mean();
      merits[s] = merit(clustering.clusters.get(s), s);
    }
    overall = best(merits, counts);
    for (int s = 0; s < count; s++) {
      // Any difference would blur the similarity of P waves, so like shapes share one.
      onsets[s] =
          Math.abs(widths[s] - widths[overall]) > WIDER && counts[s] > 4
              ? starts[s]
              : starts[overall];
    }
    local = new int[(clustering.clusterOf.length + LogIntervals.BLOCK - 1) / LogIntervals.BLOCK];
    for (int block = 0; block < local.length; block++) {
      local[block] = best(merits, votes(clustering, block, new Column(counts).times(FAR).values));
    }
  }

  /** Adds a vote for the shape of each beat around a block. */
  private static float[] votes(QrsClustering clustering, int block, float[] votes) {
    int end = Math.min(clustering.clusterOf.length, (block + 1) * LogIntervals.BLOCK + REACH);
    for (int b = Math.max(0, block * LogIntervals.BLOCK - REACH); b < end; b++) {
      votes[clustering.clusterOf[b]] += clustering.stray[b] ? 0 : 1;
    }
    return votes;
  }

  private static int[][] members(QrsClustering clustering) {
    int[][] members = new int[clustering.clusters.size()][];
    for (int s = 0; s < members.length; s++) {
      members[s] = new int[clustering.clusters.get(s).count];
    }
    int[] filled = new int[members.length];
    for (int b = 0; b < clustering.clusterOf.length; b++) {
      if (!clustering.stray[b]) {
        int s = clustering.clusterOf[b];
        members[s][filled[s]++] = b;
      }
    }
    return members;
  }

  /** Returns the logarithm of the factor by which a shape's beats count in the choice. */
  private float merit(QrsCluster shape, int s) {
    return 2 * FastMath.clamp(timings[s], -0.5f, 0)
        - 3 * FastMath.clamp(pauses[s], -0.05f, 0.6f)
        - 2.5f * FastMath.log(Math.max(shape.spread(), 2))
        - FastMath.log(Math.max(widths[s], 10));
  }

  private static int best(float[] merits, float[] counts) {
    int best = 0;
    float highest = Float.NEGATIVE_INFINITY;
    for (int s = 0; s < merits.length; s++) {
      float score = merits[s] + FastMath.log(counts[s]);
      if (score > highest) {
        highest = score;
        best = s;
      }
    }
    return best;
  }
}
