package org.beatj.plot;

import java.util.stream.IntStream;
import org.beatj.beat.Beats;

/** The RR intervals that a tachogram's axis holds. A few long pauses would squeeze all others. */
public final class RrRange {
  /** In milliseconds. It is empty if there is no interval. */
  public final Range range = new Range();

  /** Whether there are longer intervals, which lie at the top edge. */
  public final boolean cut;

  /** Takes the intervals that end on the beats of some indices. */
  public RrRange(Beats beats, IntStream ends) {
    double[] sorted = ends.mapToDouble(beats::rrMs).filter(rr -> rr > 0).sorted().toArray();
    if (sorted.length == 0) {
      cut = false;
    } else {
      double limit = 1.6 * sorted[(int) (0.99 * sorted.length)];
      double longest = sorted[sorted.length - 1];
      range.add(sorted[0]).add(Math.min(longest, limit));
      cut = longest > limit;
    }
  }
}
