package org.beatj.imagej.review.window;

import java.util.Objects;
import java.util.Optional;
import org.beatj.beat.Beats;
import org.beatj.review.Group;

/**
 * What the next key acts on: a beat, a stretch, a gallery's group, or just a place. It is held by
 * sample, not by row, so it stays put when other beats come and go. It is immutable.
 */
final class Selection {
  final long start;

  /** The sample after the last; for a beat or a place that is {@code start + 1}. */
  final long end;

  private final Group group;

  private Selection(long start, long end, Group group) {
    this.start = start;
    this.end = end;
    this.group = group;
  }

  /** Selects a sample, and the beat on it if there is one. */
  static Selection at(long sample) {
    return new Selection(sample, sample + 1, null);
  }

  /** Selects the samples from one to another, both included and in either order. */
  static Selection between(long one, long other) {
    return new Selection(Math.min(one, other), Math.max(one, other) + 1, null);
  }

  /** Selects a group, of which the beat at a sample is in view. */
  static Selection of(Group group, long sample) {
    return new Selection(sample, sample + 1, group);
  }

  Optional<Group> group() {
    return Optional.ofNullable(group);
  }

  boolean isStretch() {
    return end > start + 1;
  }

  /** Returns the index of the one beat that is selected or in view, or else -1. */
  int beat(Beats beats) {
    int index = beats.indexFrom(start);
    return !isStretch() && index < beats.size() && beats.get(index).sample() == start ? index : -1;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Selection
        && start == ((Selection) other).start
        && end == ((Selection) other).end
        && Objects.equals(group, ((Selection) other).group);
  }

  @Override
  public int hashCode() {
    return Objects.hash(start, end, group);
  }
}
