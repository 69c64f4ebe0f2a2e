package org.beatj.beat;

/** A part of a recording, from a sample up to, but without, another. */
public interface Stretch {
  /** Returns the first sample. */
  long start();

  /** Returns the sample after the last. */
  long end();

  /** Returns whether a sample lies in it. */
  default boolean contains(long sample) {
    return sample >= start() && sample < end();
  }
}
