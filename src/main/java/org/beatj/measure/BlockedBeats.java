package org.beatj.measure;

import java.util.ArrayList;
import java.util.List;
import org.beatj.beat.BeatClass;

/**
 * Finds the intervals from which a beat is missing: those of about two cycles, or three, in a
 * rhythm of N beats that is steady around them.
 */
final class BlockedBeats {
  /** The share of a cycle by which the intervals of a steady rhythm may differ from it. */
  private static final double STEADY = 0.15;

  /** The cycles of the shortest pause: under 2, as a PR interval that had grown recovers in it. */
  private static final double SHORTEST = 1.6;

  /** The share of a cycle within which a pause is exactly two. */
  private static final double EXACT = 0.08;

  /** The intervals on either side that must be cycles, or such pauses too. */
  private static final int CONTEXT = 4;

  /** The most pauses in a row, as when only every second beat is conducted. */
  private static final int LONGEST_RUN = 300;

  private final RrSeries rhythm;

  private BlockedBeats(RrSeries rhythm) {
    this.rhythm = rhythm;
  }

  /** Returns an event for each such interval. */
  static List<RhythmEvent> find(RrSeries rhythm) {
    BlockedBeats finder = new BlockedBeats(rhythm);
    List<RhythmEvent> events = new ArrayList<>();
    for (int first = 2; first < rhythm.size(); first++) {
      for (int end = finder.endOfPauses(first); first < end; first++) {
        events.add(new RhythmEvent(RhythmEvent.Kind.BLOCKED_BEAT, rhythm, first - 1, first));
      }
    }
    return events;
  }

  /** Returns the interval with which the rhythm resumes after pauses from one on, or that one. */
  private int endOfPauses(int first) {
    double before = sinusInterval(first - 1);
    int end = first;
    while (end - first < LONGEST_RUN && isPause(sinusInterval(end) / before)) {
      end++;
    }
    if (end == first || !isCycle(sinusInterval(end) / before)) {
      return first;
    }
    double cycle = (before + sinusInterval(end)) / 2;
    boolean exact = Math.abs(sinusInterval(first) / cycle - 2) <= EXACT;
    if (!exact && (end - first > 1 || !isCycle(sinusInterval(first - 2) / cycle))) {
      // It may as well be a slower rhythm, or the pauses of a bigeminy.
      return first;
    }
    boolean steady = isSteady(first - CONTEXT, cycle) && isSteady(end, cycle);
    return steady && !rhythm.beats.episodeAt(rhythm.beats.get(first).sample()).isPresent()
        ? end
        : first;
  }

  private boolean isSteady(int from, double cycle) {
    for (int i = from; i < from + CONTEXT; i++) {
      double cycles = sinusInterval(i) / cycle;
      if (!Double.isNaN(cycles) && !isCycle(cycles) && !isPause(cycles)) {
        return false;
      }
    }
    return true;
  }

  /** Returns the interval that ends on a beat if it lies between two N beats, or else NaN. */
  private double sinusInterval(int index) {
    boolean sinus =
        index > 0
            && index < rhythm.size()
            && rhythm.labels[index] == BeatClass.N
            && rhythm.labels[index - 1] == BeatClass.N;
    return sinus ? rhythm.rrMs[index] : Double.NaN;
  }

  private static boolean isCycle(double cycles) {
    return Math.abs(cycles - 1) <= STEADY;
  }

  private static boolean isPause(double cycles) {
    return cycles >= SHORTEST && cycles <= 2 + 2 * STEADY || isCycle(cycles - 2);
  }
}
