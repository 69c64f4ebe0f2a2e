package org.beatj.beat;

import java.util.Objects;

/** A phase of an experiment that a user has named, such as baseline. Spans may overlap. */
public final class NamedSpan implements Stretch {
  private final long start;
  private final long end;
  private final String name;

  /** Creates it from sample {@code start} up to, but without, sample {@code end}. */
  public NamedSpan(long start, long end, String name) {
    if (start < 0 || end <= start) {
      throw new IllegalArgumentException("No stretch runs from " + start + " to " + end);
    }
    this.start = start;
    this.end = end;
    this.name = Objects.requireNonNull(name);
  }

  @Override
  public long start() {
    return start;
  }

  @Override
  public long end() {
    return end;
  }

  /** Returns the name. */
  public String name() {
    return name;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof NamedSpan
        && start == ((NamedSpan) other).start
        && end == ((NamedSpan) other).end
        && name.equals(((NamedSpan) other).name);
  }

  @Override
  public int hashCode() {
    return Objects.hash(start, end, name);
  }

  @Override
  public String toString() {
    return name + "[" + start + ", " + end + ")";
  }
}
