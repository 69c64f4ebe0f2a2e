package org.beatj.classify.learned;

import java.util.EnumSet;
import java.util.Set;
import org.beatj.beat.BeatClass;

/**
 * A beat to learn from.
 *
 * @param time in seconds
 * @param symbol WFDB's, which tells more than the class, or {@link #UNKNOWN}
 * @param classes those that it may be of: one, unless only its recording is labelled
 */
record TrueBeat(double time, char symbol, Set<BeatClass> classes) {
  static final char UNKNOWN = '?';

  static TrueBeat of(double time, BeatClass label) {
    return new TrueBeat(time, label.name().charAt(0), EnumSet.of(label));
  }

  /** Returns whether the beat is known to be of a class. */
  boolean is(BeatClass label) {
    return classes.size() == 1 && classes.contains(label);
  }

  TrueBeat at(double newTime) {
    return new TrueBeat(newTime, symbol, classes);
  }
}
