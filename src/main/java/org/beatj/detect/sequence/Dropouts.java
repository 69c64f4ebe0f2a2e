package org.beatj.detect.sequence;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.beatj.beat.Unreadable;
import org.beatj.beat.Unreadable.Cause;
import org.beatj.prepare.Gaps;

/** Finds where a lead carries no signal, and bridges those stretches so that they leave no step. */
final class Dropouts {
  /** A gap this short can't hide a beat. */
  private static final int HARMLESS_GAP = LeadEnvelope.samples(0.035);

  /** Shorter than this, a level line may be the time between two beats of a clean signal. */
  private static final int FLAT = LeadEnvelope.samples(2.5);

  private static final int CLIPPED = LeadEnvelope.samples(0.5);

  private Dropouts() {}

  /** Repairs the samples from start up to end, and returns the damaged stretches in order. */
  static List<Unreadable> repair(float[] x, int start, int end) {
    List<Unreadable> levelRuns = blankLevelRuns(x, start, end);
    List<Unreadable> stretches = new ArrayList<>(levelRuns);
    for (int i = Gaps.next(x, 0); i < x.length; i = Gaps.next(x, i)) {
      int from = i;
      i = Gaps.bridge(x, from);
      if (i - from > HARMLESS_GAP) {
        stretches.addAll(besides(levelRuns, Math.max(from, start), Math.min(i, end), Cause.GAP));
      }
    }
    if (stretches.size() > levelRuns.size()) {
      stretches.sort(Comparator.comparingLong(Unreadable::start));
    }
    return stretches;
  }

  /** Returns the parts of a stretch that others, which come in order, don't cover. */
  static List<Unreadable> besides(List<Unreadable> others, long start, long end, Cause cause) {
    List<Unreadable> parts = new ArrayList<>();
    long from = start;
    for (Unreadable other : others) {
      if (other.end() > from && other.start() < end) {
        if (other.start() > from) {
          parts.add(new Unreadable(from, other.start(), cause));
        }
        from = other.end();
      }
    }
    if (from < end) {
      parts.add(new Unreadable(from, end, cause));
    }
    return parts;
  }

  /** Returns the stretches in which every lead is damaged, with the first lead's cause. */
  static List<Unreadable> common(LeadEnvelope[] envelopes) {
    List<Unreadable> common = envelopes[0].dropouts;
    for (int lead = 1; lead < envelopes.length; lead++) {
      common = overlap(common, envelopes[lead].dropouts);
    }
    return common;
  }

  private static List<Unreadable> overlap(List<Unreadable> first, List<Unreadable> second) {
    List<Unreadable> common = new ArrayList<>();
    for (int i = 0, j = 0; i < first.size() && j < second.size(); ) {
      Unreadable a = first.get(i);
      Unreadable b = second.get(j);
      long start = Math.max(a.start(), b.start());
      long end = Math.min(a.end(), b.end());
      if (start < end) {
        common.add(new Unreadable(start, end, a.cause()));
      }
      if (a.end() < b.end()) {
        i++;
      } else {
        j++;
      }
    }
    return common;
  }

  private static List<Unreadable> blankLevelRuns(float[] x, int start, int end) {
    List<Unreadable> stretches = new ArrayList<>();
    Range range = null;
    // Every run that is long enough holds two neighbouring probes.
    int stride = CLIPPED / 2;
    for (int probe = start; probe + stride < end; probe += stride) {
      float level = x[probe];
      if (isAt(level, x[probe + stride])) {
        int from = runEnd(x, probe, -1, start - 1) + 1;
        int to = runEnd(x, probe, 1, end);
        if (to - from >= CLIPPED) {
          range = range == null ? new Range(x) : range;
          boolean clipped = range.isRail(level);
          if (clipped || to - from >= Math.min(FLAT, end - start)) {
            // The samples next to the run are a mean of the run and the signal.
            from = Math.max(from - 1, start);
            to = Math.min(to + 1, end);
            stretches.add(new Unreadable(from, to, clipped ? Cause.CLIPPED : Cause.FLAT));
          }
          probe = Math.max(probe, to - stride);
        }
      }
    }
    for (Unreadable run : stretches) {
      int from = run.start() == start ? 0 : (int) run.start();
      Arrays.fill(x, from, run.end() == end ? x.length : (int) run.end(), Float.NaN);
    }
    return stretches;
  }

  private static int runEnd(float[] x, int from, int direction, int limit) {
    int i = from;
    while (i != limit && isAt(x[from], x[i])) {
      i += direction;
    }
    return i;
  }

  private static boolean isAt(float level, float value) {
    return Math.abs(value - level) <= Math.ulp(level);
  }

  /** The extremes and the mean of a lead. */
  private static final class Range {
    private float min = Float.POSITIVE_INFINITY;
    private float max = Float.NEGATIVE_INFINITY;
    private final double mean;

    Range(float[] x) {
      double sum = 0;
      int count = 0;
      for (float value : x) {
        if (!Float.isNaN(value)) {
          min = Math.min(min, value);
          max = Math.max(max, value);
          sum += value;
          count++;
        }
      }
      mean = sum / count;
    }

    /** Returns whether a level is an extreme, and not merely the baseline of one-sided waves. */
    boolean isRail(float level) {
      float span = max - min;
      return Math.min(max - level, level - min) < 0.01 * span
          && Math.abs(level - mean) > 0.25 * span;
    }
  }
}
