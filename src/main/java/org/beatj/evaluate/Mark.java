package org.beatj.evaluate;

import org.beatj.beat.BeatClass;

/** What one side of a comparison says at a moment: a row or a column of EC57's matrix. */
public enum Mark {
  /** A normal beat. */
  N,
  /** A supraventricular ectopic beat. */
  S,
  /** A ventricular ectopic beat. */
  V,
  /** A fusion beat. */
  F,
  /** A paced or unknown beat. */
  Q,
  /** No beat. */
  O,
  /** No beat, in a stretch that this side calls unreadable. */
  X;

  /** Returns the mark of a beat of a class. */
  public static Mark of(BeatClass label) {
    return valueOf(label.name());
  }

  /** Returns whether it is the mark of a beat. */
  public boolean isBeat() {
    return this != O && this != X;
  }
}
