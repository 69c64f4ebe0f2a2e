package org.beatj.beat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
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

    /** Returns the name within a sentence, such as {@code atrial fibrillation}. */
    public String description() {
      return key().replace('_', ' ');
    }
  }

  private final long start;
  private final long end;
  private final Kind kind;
  private final List<Beat> coveredBeats;
  private final List<Unreadable> coveredNoise;

  /** Creates it from sample {@code start} up to, but without, sample {@code end}. */
  public RhythmEpisode(long start, long end, Kind kind) {
    this(start, end, kind, Collections.emptyList(), Collections.emptyList());
  }

  private RhythmEpisode(long start, long end, Kind kind, List<Beat> beats, List<Unreadable> noise) {
    if (start < 0 || end <= start) {
      throw new IllegalArgumentException("No stretch runs from " + start + " to " + end);
    }
    this.start = start;
    this.end = end;
    this.kind = Objects.requireNonNull(kind);
    coveredBeats = Collections.unmodifiableList(new ArrayList<>(beats));
    coveredNoise = Collections.unmodifiableList(new ArrayList<>(noise));
    long previous = -1;
    for (Beat beat : beats) {
      if (!contains(beat.sample()) || beat.sample() <= previous) {
        throw new IllegalArgumentException("Beat " + beat + " is out of place in " + this);
      }
      previous = beat.sample();
    }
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

  /**
   * Returns the beats that come back if it is removed: those that were S before an atrial episode
   * made them N, or the detector's beats that a ventricular one hides.
   */
  public List<Beat> coveredBeats() {
    return coveredBeats;
  }

  /** Returns the unreadable stretches that come back if a ventricular episode is removed. */
  public List<Unreadable> coveredNoise() {
    return coveredNoise;
  }

  /** Returns this episode over other beats, which lie in it and in order, and other stretches. */
  public RhythmEpisode covering(List<Beat> beats, List<Unreadable> noise) {
    return new RhythmEpisode(start, end, kind, beats, noise);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof RhythmEpisode
        && start == ((RhythmEpisode) other).start
        && end == ((RhythmEpisode) other).end
        && kind.equals(((RhythmEpisode) other).kind)
        && coveredBeats.equals(((RhythmEpisode) other).coveredBeats)
        && coveredNoise.equals(((RhythmEpisode) other).coveredNoise);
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
