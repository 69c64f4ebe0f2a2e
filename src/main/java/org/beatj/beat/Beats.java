package org.beatj.beat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.beatj.beat.RhythmEpisode.Kind;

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
  /** The {@link #recordingId} of beats whose recording is unknown. */
  public static final int NO_RECORDING_ID = 0;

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
  private final Origin origin;

  /** Every interval is looked up in these. */
  private final long[] unreadableEnds;

  private final long[] episodeEnds;

  /** What the beats were taken from, and which episodes were looked for. */
  private static final class Origin {
    final BeatSource source;
    final Set<Kind> sought;
    final int recordingId;

    Origin(BeatSource source, Set<Kind> sought, int recordingId) {
      this.recordingId = recordingId;
      this.source = Objects.requireNonNull(source);
      this.sought = sought;
    }
  }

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
        checked(beats, length),
        unreadable,
        Collections.emptyList(),
        Collections.emptyList(),
        new Origin(BeatSource.ECG, EnumSet.noneOf(Kind.class), NO_RECORDING_ID));
  }

  private Beats(
      double rate,
      long length,
      Beat[] beats,
      List<Unreadable> unreadable,
      List<RhythmEpisode> episodes,
      List<NamedSpan> spans,
      Origin origin) {
    this.rate = rate;
    this.length = length;
    this.beats = beats;
    this.unreadable = disjoint(unreadable, length);
    this.episodes = inOrder(episodes);
    this.spans = inOrder(spans);
    this.origin = origin;
    unreadableEnds = ends(this.unreadable);
    episodeEnds = ends(this.episodes);
    long free = 0;
    for (RhythmEpisode episode : this.episodes) {
      if (episode.start() < free || episode.end() > length) {
        throw new IllegalArgumentException(episode + " overlaps another episode or the end");
      }
      free = episode.end();
    }
  }

  /** Returns a copy of some beats, which must be in order. Derived objects share that array. */
  private static Beat[] checked(List<Beat> beats, long length) {
    Beat[] copy = beats.toArray(new Beat[0]);
    long previous = -1;
    for (Beat beat : copy) {
      if (beat.sample() <= previous || beat.sample() >= length) {
        throw new IllegalArgumentException(
            "Beat " + beat + " must lie after sample " + previous + " and before " + length);
      }
      previous = beat.sample();
    }
    return copy;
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
    return origin.source;
  }

  /**
   * Returns a number that follows from the recording's signal, and ties a table of these beats to
   * it. It plays no part in {@link #equals}.
   */
  public int recordingId() {
    return origin.recordingId;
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

  /** Returns the episodes of fibrillation, in order and without overlap. */
  public List<RhythmEpisode> episodes() {
    return episodes;
  }

  /** Returns the episode that a sample lies in. */
  public Optional<RhythmEpisode> episodeAt(long sample) {
    int index = firstEndingAfter(episodeEnds, sample);
    return index < episodes.size() && episodes.get(index).contains(sample)
        ? Optional.of(episodes.get(index))
        : Optional.empty();
  }

  /**
   * Returns whether an episode of a kind touches the samples from start up to, but without, end.
   */
  public boolean hasEpisode(Kind kind, long start, long end) {
    for (int i = firstEndingAfter(episodeEnds, start); i < episodes.size(); i++) {
      if (episodes.get(i).start() >= end || episodes.get(i).kind() == kind) {
        return episodes.get(i).start() < end;
      }
    }
    return false;
  }

  /**
   * Returns whether a method looked for episodes of a kind, so that to have none means something.
   */
  public boolean isSought(Kind kind) {
    return origin.sought.contains(kind);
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
   * unreadable stretch or ventricular fibrillation lies between the two.
   */
  public double rrMs(int index) {
    if (index == 0 || !showsBeats(beats[index - 1].sample(), beats[index].sample() + 1)) {
      return Double.NaN;
    }
    double fraction = (double) beats[index].offset() - beats[index - 1].offset();
    return (beats[index].sample() - beats[index - 1].sample() + fraction) * 1000 / rate;
  }

  private boolean showsBeats(long start, long end) {
    return isReadable(start, end) && !hasEpisode(Kind.VENTRICULAR_FIBRILLATION, start, end);
  }

  /**
   * Returns whether no unreadable stretch touches the samples from start up to, but without, end.
   */
  public boolean isReadable(long start, long end) {
    int index = firstEndingAfter(unreadableEnds, start);
    return index == unreadable.size() || unreadable.get(index).start() >= end;
  }

  private static int firstEndingAfter(long[] ends, long sample) {
    int found = Arrays.binarySearch(ends, sample);
    return found < 0 ? -found - 1 : found + 1;
  }

  private static long[] ends(List<? extends Stretch> stretches) {
    long[] ends = new long[stretches.size()];
    for (int i = 0; i < ends.length; i++) {
      ends[i] = stretches.get(i).end();
    }
    return ends;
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
    return new Beats(rate, length, checked(newBeats, length), unreadable, episodes, spans, origin);
  }

  /** Returns the same beats with other unreadable stretches. */
  public Beats withUnreadable(List<Unreadable> newUnreadable) {
    return new Beats(rate, length, beats, newUnreadable, episodes, spans, origin);
  }

  /** Returns the same beats with other episodes, in any order but without overlap. */
  public Beats withEpisodes(List<RhythmEpisode> newEpisodes) {
    return new Beats(rate, length, beats, unreadable, newEpisodes, spans, origin);
  }

  /**
   * Returns these beats as they are with other episodes. Within an atrial one, S beats that no user
   * edited are N, but for inferred ones if a user has labelled an S in any episode. Within a
   * ventricular one there are no beats, and no noise or flat line. Each episode keeps what it
   * covers, and what the present ones cover comes back.
   */
  public Beats withEpisodesApplied(List<RhythmEpisode> newEpisodes) {
    return episodes.isEmpty() && newEpisodes.isEmpty()
        ? this
        : EpisodeCover.lay(EpisodeCover.lift(this), newEpisodes);
  }

  /** Returns the same beats as searched for episodes of a kind, or as not. */
  public Beats withSought(Kind kind, boolean isSought) {
    Set<Kind> kinds = EnumSet.copyOf(origin.sought);
    if (isSought) {
      kinds.add(kind);
    } else {
      kinds.remove(kind);
    }
    return with(new Origin(origin.source, kinds, origin.recordingId));
  }

  /** Returns the same beats with other spans, in any order. */
  public Beats withSpans(List<NamedSpan> newSpans) {
    return new Beats(rate, length, beats, unreadable, episodes, newSpans, origin);
  }

  /** Returns the same beats as taken from another source. */
  public Beats withSource(BeatSource newSource) {
    return with(new Origin(newSource, origin.sought, origin.recordingId));
  }

  /** Returns the same beats with another {@link #recordingId}. */
  public Beats withRecordingId(int id) {
    return with(new Origin(origin.source, origin.sought, id));
  }

  private Beats with(Origin newOrigin) {
    return new Beats(rate, length, beats, unreadable, episodes, spans, newOrigin);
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
        && source() == that.source()
        && origin.sought.equals(that.origin.sought);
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
