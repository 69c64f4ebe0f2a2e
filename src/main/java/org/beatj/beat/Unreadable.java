package org.beatj.beat;

import java.util.Objects;

/** A stretch of a recording in which beats can't be told. No interval is counted across it. */
public final class Unreadable implements Stretch {
  /** Why a stretch is unreadable. */
  public enum Cause {
    /** Samples are missing. */
    GAP("gap"),
    /** The signal doesn't move. */
    FLAT("flat line"),
    /** The signal sits at the limits of the recorder. */
    CLIPPED("clipping"),
    /** Noise hides the beats. */
    NOISE("noise"),
    /** A user said so. */
    MARKED("marked by the user");

    private final String description;

    Cause(String description) {
      this.description = description;
    }

    /** Returns the cause in words. */
    public String description() {
      return description;
    }
  }

  private final long start;
  private final long end;
  private final Cause cause;

  /** Creates the stretch from sample {@code start} up to, but without, sample {@code end}. */
  public Unreadable(long start, long end, Cause cause) {
    if (start < 0 || end <= start) {
      throw new IllegalArgumentException("No stretch runs from " + start + " to " + end);
    }
    this.start = start;
    this.end = end;
    this.cause = Objects.requireNonNull(cause);
  }

  @Override
  public long start() {
    return start;
  }

  @Override
  public long end() {
    return end;
  }

  /** Returns the cause. */
  public Cause cause() {
    return cause;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Unreadable
        && start == ((Unreadable) other).start
        && end == ((Unreadable) other).end
        && cause == ((Unreadable) other).cause;
  }

  @Override
  public int hashCode() {
    return Objects.hash(start, end, cause);
  }

  @Override
  public String toString() {
    return cause + "[" + start + ", " + end + ")";
  }
}
