package org.beatj.classify.learned;

import org.beatj.beat.BeatClass;

/**
 * A beat to learn from.
 *
 * @param time in seconds
 * @param symbol WFDB's, which tells more than the class
 * @param taught false if the label is unknown, and the beat is only context for others
 */
record Mark(double time, BeatClass label, char symbol, boolean taught) {
  static Mark of(double time, BeatClass label) {
    return new Mark(time, label, label.name().charAt(0), true);
  }

  Mark at(double newTime) {
    return new Mark(newTime, label, symbol, taught);
  }
}
