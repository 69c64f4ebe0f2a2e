package org.beatj.classify.learned;

import org.beatj.beat.BeatClass;

/**
 * A beat to learn from.
 *
 * @param time in seconds
 * @param symbol WFDB's, which tells more than the class
 * @param taught false if the label is unknown, and the beat is only context for others
 */
record TrueBeat(double time, BeatClass label, char symbol, boolean taught) {
  static TrueBeat of(double time, BeatClass label) {
    return new TrueBeat(time, label, label.name().charAt(0), true);
  }

  TrueBeat at(double newTime) {
    return new TrueBeat(newTime, label, symbol, taught);
  }
}
