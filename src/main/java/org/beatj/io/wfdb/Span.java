package org.beatj.io.wfdb;

/** A labelled stretch between two annotations, such as a rhythm or an episode of flutter. */
public final class Span {
  /** The end of a stretch that lasts as long as the recording. */
  public static final long OPEN = Long.MAX_VALUE;

  private final long start;
  private final long end;
  private final String label;

  Span(long start, long end, String label) {
    this.start = start;
    this.end = end;
    this.label = label;
  }

  /** Returns the sample of the annotation that starts it. */
  public long start() {
    return start;
  }

  /** Returns the sample of the annotation that ends it, or {@link #OPEN} if none does. */
  public long end() {
    return end;
  }

  /** Returns the label, such as {@code AFIB}. */
  public String label() {
    return label;
  }

  @Override
  public String toString() {
    return label + " from " + start + (end == OPEN ? "" : " to " + end);
  }
}
