package org.beatj.beat;

import java.util.Locale;
import java.util.Objects;

/** A stretch of fibrillation or flutter. */
public final class RhythmEpisode implements Stretch {
  /** Which chambers fibrillate or flutter. */
  public enum Kind {
    /** Atrial fibrillation or flutter. Its conducted beats are N. */
    ATRIAL_FIBRILLATION,
    /** Ventricular flutter or fibrillation, which has no beats. */
    VENTRICULAR_FIBRILLATION;

    /** Returns the name used in options and tables, such as {@code atrial_fibrillation}. */
    public String key() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private final long start;
  private final long end;
  private final Kind kind;

  /** Creates it from sample {@code start} up to, but without, sample {@code end}. */
  public RhythmEpisode(long start, long end, Kind kind) {
    if (start < 0 || end <= start) {
      throw new IllegalArgumentException("No stretch runs from " + start + " to " + end);
    }
    this.start = start;
    this.end = end;
    this.kind = Objects.requireNonNull(kind);
  }

  @Override
  public long start() {
    return start;
  }

  @Override
  public long end() {
    return end;
  }

  /** Returns which chambers fibrillate. */
  public Kind kind() {
    return kind;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof RhythmEpisode
        && start == ((RhythmEpisode) other).start
        && end == ((RhythmEpisode) other).end
        && kind.equals(((RhythmEpisode) other).kind);
  }

  @Override
  public int hashCode() {
    return Objects.hash(start, end, kind);
  }

  @Override
  public String toString() {
    return kind + "[" + start + ", " + end + ")";
  }
}
