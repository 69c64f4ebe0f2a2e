package org.beatj.evaluate;

/** A stretch that is left out of a comparison, such as ventricular flutter or fibrillation. */
public final class Episode {
  private final long first;
  private final long last;

  /** Creates the stretch from its first sample to its last. */
  public Episode(long first, long last) {
    if (last < first) {
      throw new IllegalArgumentException("No episode runs from " + first + " to " + last);
    }
    this.first = first;
    this.last = last;
  }

  /** Returns whether a sample lies in it. */
  public boolean contains(long sample) {
    return sample >= first && sample <= last;
  }

  @Override
  public String toString() {
    return "[" + first + ", " + last + "]";
  }
}
