package org.beatj.beat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;

/**
 * The beats of one recording, in order of time, with its unreadable stretches, episodes of
 * fibrillation and named spans. It is immutable.
 *
 * <pre>{@code
 * for (Beat beat : beats) {
 *   System.out.println(beat.sample() / beats.rate() + " s: " + beat.label());
 * }
 * }</pre>
 */
public final class Beats implements Iterable<Beat> {
  private static final Comparator<Stretch> BY_TIME =
      Comparator.comparingLong(Stretch::start)
          .thenComparingLong(Stretch::end)
          .thenComparing(Stretch::toString);

  private final double rate;
  private final long length;
  private final Beat[] beats;
  private final List<Unreadable> unreadable;
  private final List<RhythmEpisode> episodes;
  private final List<NamedSpan> spans;
  private final BeatSource source;

  /**
   * Creates the beats of an ECG.
   *
   * @param rate the recording's sampling rate in Hz
   * @param length the recording's length in samples
   * @param beats inside the recording, each at a later sample than the one before
   * @param unreadable in any order; where stretches overlap, the earlier one keeps the samples
   */
  public Beats(double rate, long length, List<Beat> beats, List<Unreadable> unreadable) {
    this(
        rate,
        length,
        beats,
        unreadable,
        Collections.emptyList(),
        Collections.emptyList(),
        BeatSource.ECG);
  }

  private Beats(
      double rate,
      long length,
      List<Beat> beats,
      List<Unreadable> unreadable,
      List<RhythmEpisode> episodes,
      List<NamedSpan> spans,
      BeatSource source) {
    this.rate = rate;
    this.length = length;
    this.beats = beats.toArray(new Beat[0]);
    this.unreadable = disjoint(unreadable, length);
    this.episodes = inOrder(episodes);
    this.spans = inOrder(spans);
    this.source = Objects.requireNonNull(source);
    long previous = -1;
    for (Beat beat : this.beats) {
      if (beat.sample() <= previous || beat.sample() >= length) {
        throw new IllegalArgumentException(
            "Beat " + beat + " must lie after sample " + previous + " and before " + length);
      }
      previous = beat.sample();
    }
  }

  private static <T extends Stretch> List<T> inOrder(List<T> stretches) {
    List<T> sorted = new ArrayList<>(stretches);
    sorted.sort(BY_TIME);
    return Collections.unmodifiableList(sorted);
  }

  private static List<Unreadable> disjoint(List<Unreadable> stretches, long length) {
    List<Unreadable> sorted = new ArrayList<>(stretches);
    sorted.sort(Comparator.comparingLong(Unreadable::start));
    List<Unreadable> result = new ArrayList<>();
    long covered = 0;
    for (Unreadable next : sorted) {
      long start = Math.max(next.start(), covered);
      long end = Math.min(next.end(), length);
      if (start < end) {
        int last = result.size() - 1;
        if (last >= 0 && start == covered && result.get(last).cause() == next.cause()) {
          start = result.remove(last).start();
        }
        result.add(new Unreadable(start, end, next.cause()));
        covered = end;
      }
    }
    return Collections.unmodifiableList(result);
  }

  /** Returns the recording's sampling rate in Hz. */
  public double rate() {
    return rate;
  }

  /** Returns the recording's length in samples. */
  public long length() {
    return length;
  }

  /** Returns what the beats were taken from. */
  public BeatSource source() {
    return source;
  }

  /** Returns the number of beats. */
  public int size() {
    return beats.length;
  }

  /** Returns a beat, counted from 0. */
  public Beat get(int index) {
    return beats[index];
  }

  /** Returns the beats as a read-only list. */
  public List<Beat> asList() {
    return Collections.unmodifiableList(Arrays.asList(beats));
  }

  @Override
  public Iterator<Beat> iterator() {
    return asList().iterator();
  }

  /** Returns the unreadable stretches, in order and without overlap. */
  public List<Unreadable> unreadable() {
    return unreadable;
  }

  /** Returns the episodes of fibrillation, in order. */
  public List<RhythmEpisode> episodes() {
    return episodes;
  }

  /** Returns the spans that a user has named, in order of their starts. */
  public List<NamedSpan> spans() {
    return spans;
  }

  /** Returns the number of beats of a class. */
  public int count(BeatClass label) {
    int count = 0;
    for (Beat beat : beats) {
      count += beat.label() == label ? 1 : 0;
    }
    return count;
  }

  /** Returns the time of a beat in seconds. */
  public double time(int index) {
    return (beats[index].sample() + (double) beats[index].offset()) / rate;
  }

  /**
   * Returns the milliseconds since the beat before, or NaN for the first beat and where an
   * unreadable stretch lies between the two.
   */
  public double rrMs(int index) {
    if (index == 0 || !isReadable(beats[index - 1].sample(), beats[index].sample() + 1)) {
      return Double.NaN;
    }
    double fraction = (double) beats[index].offset() - beats[index - 1].offset();
    return (beats[index].sample() - beats[index - 1].sample() + fraction) * 1000 / rate;
  }

  /**
   * Returns whether no unreadable stretch touches the samples from start up to, but without, end.
   */
  public boolean isReadable(long start, long end) {
    int low = 0;
    int high = unreadable.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (unreadable.get(middle).end() <= start) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low == unreadable.size() || unreadable.get(low).start() >= end;
  }

  /** Returns the index of the first beat at or after a sample, or {@link #size()} if none is. */
  public int indexFrom(long sample) {
    int low = 0;
    int high = beats.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (beats[middle].sample() < sample) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** Returns other beats of the same recording, with the same stretches, episodes and spans. */
  public Beats withBeats(List<Beat> newBeats) {
    return new Beats(rate, length, newBeats, unreadable, episodes, spans, source);
  }

  /** Returns the same beats with other unreadable stretches. */
  public Beats withUnreadable(List<Unreadable> newUnreadable) {
    return new Beats(rate, length, asList(), newUnreadable, episodes, spans, source);
  }

  /** Returns the same beats with other episodes, in any order. */
  public Beats withEpisodes(List<RhythmEpisode> newEpisodes) {
    return new Beats(rate, length, asList(), unreadable, newEpisodes, spans, source);
  }

  /** Returns the same beats with other spans, in any order. */
  public Beats withSpans(List<NamedSpan> newSpans) {
    return new Beats(rate, length, asList(), unreadable, episodes, newSpans, source);
  }

  /** Returns the same beats as taken from another source. */
  public Beats withSource(BeatSource newSource) {
    return new Beats(rate, length, asList(), unreadable, episodes, spans, newSource);
  }

  @Override
  public boolean equals(Object other) {
    if (!(other instanceof Beats)) {
      return false;
    }
    Beats that = (Beats) other;
    return Double.compare(rate, that.rate) == 0
        && length == that.length
        && Arrays.equals(beats, that.beats)
        && unreadable.equals(that.unreadable)
        && episodes.equals(that.episodes)
        && spans.equals(that.spans)
        && source == that.source;
  }

  @Override
  public int hashCode() {
    return Objects.hash(rate, length, Arrays.hashCode(beats), unreadable, episodes, spans);
  }

  @Override
  public String toString() {
    return beats.length + " beats in " + length + " samples at " + rate + " Hz";
  }
}
