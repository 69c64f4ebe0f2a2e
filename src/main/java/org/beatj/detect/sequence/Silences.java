package org.beatj.detect.sequence;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.beatj.beat.Unreadable;

/** Decides which stretches of a segment are unreadable. */
final class Silences {
  private Silences() {}

  /** Returns the stretches in which every lead is damaged, with the first lead's cause. */
  static List<Unreadable> damaged(Segment segment) {
    List<Unreadable> common = sorted(segment.tracks[0].damage);
    for (int lead = 1; lead < segment.tracks.length && !common.isEmpty(); lead++) {
      common = overlap(common, sorted(segment.tracks[lead].damage));
    }
    return common;
  }

  private static List<Unreadable> sorted(List<Unreadable> stretches) {
    List<Unreadable> sorted = new ArrayList<>(stretches);
    if (sorted.size() > 1) {
      sorted.sort(Comparator.comparingLong(Unreadable::start));
    }
    return sorted;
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

  static List<Unreadable> noisy(Segment segment, List<Candidate> beats) {
    return new ArrayList<>();
  }
}
