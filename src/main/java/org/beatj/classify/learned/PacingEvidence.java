package org.beatj.classify.learned;

import java.util.Arrays;
import org.beatj.beat.BeatClass;
import org.beatj.nn.NamedFeatures;

/**
 * Keeps the label Q to beats with evidence of pacing or noise. A shape that keeps coming back in
 * time with the rhythm is no noise, and is paced only if it has a spike or a clock's regularity.
 */
final class PacingEvidence {
  /** The feature {@code cluster_spike} from which a lead shows a spike: 2.2 times as sharp. */
  private static final float SPIKE = 0.8f;

  /** The change of log interval that most beats of a pacemaker at a fixed rate stay under. */
  private static final float CLOCKWORK = 0.003f;

  /** The beats from which a cluster is no accident, as it isn't either with a third of all. */
  private static final int RECURRING = 12;

  /** The mean log interval, against the median, below which a cluster is out of time. */
  private static final float PREMATURE = -0.15f;

  private PacingEvidence() {}

  /** Returns by beat whether it may be Q. */
  static boolean[] allowsQ(NormalClusters normal, LogIntervals intervals, NamedFeatures[] leads) {
    int size = intervals.before.size();
    boolean[] allowed = new boolean[size];
    Arrays.fill(allowed, true);
    for (int c = 0; c < normal.members.length; c++) {
      int[] members = normal.members[c];
      boolean recurring = members.length >= Math.min(RECURRING, Math.max(3, size / 3));
      if (recurring && normal.timings[c] > PREMATURE && !isPaced(members, intervals, leads)) {
        for (int b : members) {
          allowed[b] = false;
        }
      }
    }
    return allowed;
  }

  private static boolean isPaced(int[] members, LogIntervals intervals, NamedFeatures[] leads) {
    for (NamedFeatures lead : leads) {
      if (lead.asMap().get("cluster_spike")[members[0]] > SPIKE) {
        return true;
      }
    }
    Column rr = intervals.before.pick(members);
    return rr.minus(rr.shifted(-1)).abs().plus(Column.TINY).typical(0.6f) < CLOCKWORK;
  }

  /** Swaps the scores of Q and N where Q would win without evidence. */
  static void apply(boolean[] allowed, float[][] scores) {
    float[] normal = scores[BeatClass.N.ordinal()];
    float[] other = scores[BeatClass.Q.ordinal()];
    for (int b = 0; b < allowed.length; b++) {
      if (!allowed[b] && other[b] > normal[b]) {
        float lower = normal[b];
        normal[b] = other[b];
        other[b] = lower;
      }
    }
  }
}
