package org.beatj.beat.edit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.beatj.beat.Beat;
import org.beatj.beat.Beats;
import org.beatj.beat.RhythmEpisode;

/**
 * One correction: the beats, stretches, episodes and spans that it took away, and those that it put
 * in their place. It holds nothing that stayed the same, so a day's beats can have thousands of
 * them.
 */
public final class Edit {
  private final String description;
  private final Beats removed;
  private final Beats added;
  private final List<Answer> answers;

  /**
   * Creates an edit.
   *
   * @param description what was done, in words that follow "Undo", such as {@code delete 3 beats}
   */
  public Edit(String description, Beats removed, Beats added) {
    this(description, removed, added, Collections.emptyList());
  }

  /** Creates the edit that followed from a user's answers. */
  public Edit(String description, Beats removed, Beats added, List<Answer> answers) {
    this.answers = Collections.unmodifiableList(new ArrayList<>(answers));
    this.description = Objects.requireNonNull(description);
    this.removed = Objects.requireNonNull(removed);
    this.added = Objects.requireNonNull(added);
  }

  /** Returns the edit that turns some beats into others. */
  static Edit between(String description, Beats before, Beats after, List<Answer> answers) {
    return new Edit(description, onlyIn(before, after), onlyIn(after, before), answers);
  }

  private static Beats onlyIn(Beats these, Beats others) {
    List<Beat> beats = new ArrayList<>();
    int other = 0;
    for (Beat beat : these) {
      while (other < others.size() && others.get(other).sample() < beat.sample()) {
        other++;
      }
      if (other == others.size() || !beat.equals(others.get(other))) {
        beats.add(beat);
      }
    }
    return these
        .withBeats(beats)
        .withUnreadable(without(these.unreadable(), others.unreadable()))
        .withEpisodes(without(these.episodes(), others.episodes()))
        .withSpans(without(these.spans(), others.spans()));
  }

  private static <T> List<T> replaced(List<T> all, List<T> removed, List<T> added) {
    List<T> result = without(without(all, removed), added);
    result.addAll(added);
    return result;
  }

  private static <T> List<T> without(List<T> these, List<T> others) {
    List<T> rest = new ArrayList<>(these);
    Set<T> unwanted = new HashSet<>(others);
    rest.removeIf(unwanted::contains);
    return rest;
  }

  /** Returns what was done, such as {@code delete 3 beats}. */
  public String description() {
    return description;
  }

  /** Returns the beats and stretches as they were before. */
  public Beats removed() {
    return removed;
  }

  /** Returns the beats and stretches that took their place. */
  public Beats added() {
    return added;
  }

  /** Returns the answers that it followed from. An edit by hand has none. */
  public List<Answer> answers() {
    return answers;
  }

  boolean isEmpty() {
    return removed.equals(added) && answers.isEmpty();
  }

  Edit inverse() {
    return new Edit(description, added, removed);
  }

  /** Beats are matched by position, so an edit still applies after they were classified anew. */
  Beats applyTo(Beats before) {
    Beats beats =
        fitsEpisodes(before)
            ? before.withEpisodes(replaced(before.episodes(), removed.episodes(), added.episodes()))
            : EpisodeEdits.repeat(Collections.singletonList(this), before);
    List<Beat> result = new ArrayList<>(beats.size() + added.size());
    for (Beat beat : beats) {
      if (!holds(removed, beat.sample()) && !holds(added, beat.sample())) {
        result.add(beat);
      }
    }
    result.addAll(added.asList());
    result.sort(Comparator.comparingLong(Beat::sample));
    return beats
        .withBeats(result)
        .withUnreadable(replaced(beats.unreadable(), removed.unreadable(), added.unreadable()))
        .withSpans(replaced(beats.spans(), removed.spans(), added.spans()));
  }

  /** A new classification may have found other episodes than those that this edit changed. */
  private boolean fitsEpisodes(Beats beats) {
    for (RhythmEpisode other : without(beats.episodes(), removed.episodes())) {
      for (RhythmEpisode episode : added.episodes()) {
        if (other.start() < episode.end() && episode.start() < other.end()) {
          return false;
        }
      }
    }
    return beats.episodes().containsAll(removed.episodes());
  }

  /**
   * Returns this edit with the cluster numbers of a new classification, and with its waves where it
   * has none.
   */
  Edit withClustersOf(Beats classified) {
    return new Edit(
        description, renumber(removed, classified), renumber(added, classified), answers);
  }

  private static Beats renumber(Beats beats, Beats classified) {
    List<Beat> result = new ArrayList<>(beats.size());
    for (Beat beat : beats) {
      if (holds(classified, beat.sample())) {
        Beat now = classified.get(classified.indexFrom(beat.sample()));
        Beat kept = beat.waves().isPresent() ? beat : now.waves().map(beat::withWaves).orElse(beat);
        result.add(kept.withCluster(now.cluster()));
      } else {
        result.add(beat.withCluster(Beat.NO_CLUSTER));
      }
    }
    return beats.withBeats(result);
  }

  static boolean holds(Beats beats, long sample) {
    int index = beats.indexFrom(sample);
    return index < beats.size() && beats.get(index).sample() == sample;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Edit
        && description.equals(((Edit) other).description)
        && removed.equals(((Edit) other).removed)
        && added.equals(((Edit) other).added)
        && answers.equals(((Edit) other).answers);
  }

  @Override
  public int hashCode() {
    return Objects.hash(description, removed, added, answers);
  }

  @Override
  public String toString() {
    return description;
  }
}
