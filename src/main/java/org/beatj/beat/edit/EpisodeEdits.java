package org.beatj.beat.edit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.beatj.BeatJException;
import org.beatj.beat.Beats;
import org.beatj.beat.RhythmEpisode;
import org.beatj.beat.RhythmEpisode.Kind;

/**
 * Adds, trims and removes episodes of fibrillation. The beats follow, as {@link
 * Beats#withEpisodesApplied} says.
 *
 * <pre>{@code
 * History marked = EpisodeEdits.add(history, 3600, 36_000, Kind.ATRIAL_FIBRILLATION);
 * }</pre>
 */
public final class EpisodeEdits {
  private EpisodeEdits() {}

  /**
   * Adds an episode from sample start up to, but without, end. It joins those of its kind that it
   * touches, and takes its time from those of the other kind.
   *
   * @throws BeatJException if that is no stretch of the recording
   */
  public static History add(History history, long start, long end, Kind kind) {
    RhythmEpisode episode = episode(history, start, end, kind);
    return change(history, "add " + name(history, episode), none(), only(episode));
  }

  /**
   * Gives the episode at a sample a new start and end.
   *
   * @throws BeatJException if there is none, or if that is no stretch of the recording
   */
  public static History trim(History history, long sample, long start, long end) {
    RhythmEpisode old = at(history, sample);
    RhythmEpisode trimmed = episode(history, start, end, old.kind());
    return change(history, "trim to " + name(history, trimmed), only(old), only(trimmed));
  }

  /**
   * Removes the episode at a sample.
   *
   * @throws BeatJException if there is none
   */
  public static History remove(History history, long sample) {
    RhythmEpisode old = at(history, sample);
    return change(history, "remove " + name(history, old), only(old), none());
  }

  private static History change(
      History history, String description, List<RhythmEpisode> out, List<RhythmEpisode> in) {
    Beats beats = history.beats();
    return history.then(description, beats.withEpisodesApplied(replace(beats.episodes(), out, in)));
  }

  /** Makes the changes of episodes that some edits made, in beats that were classified anew. */
  static Beats repeat(List<Edit> edits, Beats beats) {
    List<RhythmEpisode> episodes = beats.episodes();
    for (Edit edit : edits) {
      episodes = replace(episodes, edit.removed().episodes(), edit.added().episodes());
    }
    return episodes.equals(beats.episodes()) ? beats : beats.withEpisodesApplied(episodes);
  }

  /** Takes the time of some episodes from those of their kind, and then gives others theirs. */
  private static List<RhythmEpisode> replace(
      List<RhythmEpisode> episodes, List<RhythmEpisode> out, List<RhythmEpisode> in) {
    List<RhythmEpisode> result = episodes;
    for (RhythmEpisode episode : out) {
      result = cut(result, episode, episode.kind());
    }
    for (RhythmEpisode episode : in) {
      for (Kind kind : Kind.values()) {
        result = cut(result, episode, kind);
      }
      result.add(episode);
      result = joined(result);
    }
    return result;
  }

  private static List<RhythmEpisode> cut(
      List<RhythmEpisode> episodes, RhythmEpisode time, Kind kind) {
    List<RhythmEpisode> rest = new ArrayList<>();
    for (RhythmEpisode old : episodes) {
      if (old.kind() != kind || old.end() <= time.start() || old.start() >= time.end()) {
        rest.add(old);
        continue;
      }
      if (old.start() < time.start()) {
        rest.add(new RhythmEpisode(old.start(), time.start(), kind));
      }
      if (old.end() > time.end()) {
        rest.add(new RhythmEpisode(time.end(), old.end(), kind));
      }
    }
    return rest;
  }

  private static List<RhythmEpisode> joined(List<RhythmEpisode> episodes) {
    episodes.sort(Comparator.comparingLong(RhythmEpisode::start));
    List<RhythmEpisode> joined = new ArrayList<>();
    for (RhythmEpisode next : episodes) {
      RhythmEpisode last = joined.isEmpty() ? null : joined.get(joined.size() - 1);
      if (last != null && last.kind() == next.kind() && last.end() == next.start()) {
        joined.set(joined.size() - 1, new RhythmEpisode(last.start(), next.end(), next.kind()));
      } else {
        joined.add(next);
      }
    }
    return joined;
  }

  private static RhythmEpisode episode(History history, long start, long end, Kind kind) {
    history.requireStretch(start, end);
    return new RhythmEpisode(start, Math.min(end, history.beats().length()), kind);
  }

  /**
   * Returns the episode at a sample.
   *
   * @throws BeatJException if there is none
   */
  public static RhythmEpisode at(History history, long sample) {
    return history
        .beats()
        .episodeAt(sample)
        .orElseThrow(
            () -> new BeatJException("There is no episode at " + history.time(sample) + "."));
  }

  private static String name(History history, RhythmEpisode episode) {
    return episode.kind().description()
        + (" from " + history.time(episode.start()) + " to " + history.time(episode.end()));
  }

  private static List<RhythmEpisode> only(RhythmEpisode episode) {
    return Collections.singletonList(episode);
  }

  private static List<RhythmEpisode> none() {
    return Collections.emptyList();
  }
}
