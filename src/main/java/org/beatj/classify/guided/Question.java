package org.beatj.classify.guided;

import org.beatj.beat.Beat;

/** A beat whose label is worth asking for. */
public final class Question {
  private final int index;
  private final Beat beat;
  private final long[] lookAlikes;

  Question(int index, Beat beat, long[] lookAlikes) {
    this.index = index;
    this.beat = beat;
    this.lookAlikes = lookAlikes;
  }

  /** Returns the beat's index, from 0. */
  public int index() {
    return index;
  }

  /** Returns the beat, whose label is the proposed answer. */
  public Beat beat() {
    return beat;
  }

  /** Returns the samples of the beats that are most like it, in order of time. */
  public long[] lookAlikes() {
    return lookAlikes.clone();
  }
}
