package org.beatj.beat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.beatj.beat.RhythmEpisode.Kind;

/**
 * Lays episodes over beats and lifts them off again, as {@link Beats#withEpisodesApplied}
 * describes.
 */
final class EpisodeCover {
  private EpisodeCover() {}

  /** Returns the beats as they are without their episodes. */
  static Beats lift(Beats beats) {
    List<Beat> all = new ArrayList<>(beats.asList());
    List<Unreadable> stretches = new ArrayList<>(beats.unreadable());
    for (RhythmEpisode episode : beats.episodes()) {
      for (Beat covered : episode.coveredBeats()) {
        int index = beats.indexFrom(covered.sample());
        if (index < beats.size() && beats.get(index).sample() == covered.sample()) {
          Beat now = beats.get(index);
          all.set(index, now.edited() || now.inferred() ? now : labelledAs(covered, now));
        } else if (episode.kind() == Kind.VENTRICULAR_FIBRILLATION
            && beats.isReadable(covered.sample(), covered.sample() + 1)) {
          all.add(covered);
        }
      }
      for (Unreadable covered : episode.coveredNoise()) {
        stretches.addAll(besides(covered, beats.unreadable()));
      }
    }
    all.sort(Comparator.comparingLong(Beat::sample));
    return beats.withEpisodes(Collections.emptyList()).withBeats(all).withUnreadable(stretches);
  }

  private static Beat labelledAs(Beat model, Beat beat) {
    return beat.withLabel(model.label())
        .withConfidence(model.confidence())
        .withInferred(model.inferred());
  }

  /** Lays episodes over beats that have none. */
  static Beats lay(Beats beats, List<RhythmEpisode> episodes) {
    List<Beat> shown = new ArrayList<>(beats.size());
    List<RhythmEpisode> laid = new ArrayList<>();
    List<RhythmEpisode> ventricular = new ArrayList<>();
    boolean taught = episodes.stream().anyMatch(episode -> holdsOwnS(episode, beats));
    int next = 0;
    for (RhythmEpisode episode : beats.withEpisodes(episodes).episodes()) {
      int first = beats.indexFrom(episode.start());
      shown.addAll(beats.asList().subList(next, first));
      next = beats.indexFrom(episode.end());
      List<Beat> inside = beats.asList().subList(first, next);
      if (episode.kind() == Kind.ATRIAL_FIBRILLATION) {
        laid.add(episode.covering(conduct(inside, shown, taught), Collections.emptyList()));
      } else {
        laid.add(episode.covering(inside, noiseIn(episode, beats.unreadable())));
        ventricular.add(episode);
      }
    }
    shown.addAll(beats.asList().subList(next, beats.size()));
    List<Unreadable> stretches = new ArrayList<>();
    for (Unreadable stretch : beats.unreadable()) {
      stretches.addAll(besides(stretch, isJudged(stretch) ? ventricular : Collections.emptyList()));
    }
    return beats.withBeats(shown).withUnreadable(stretches).withEpisodes(laid);
  }

  private static boolean holdsOwnS(RhythmEpisode episode, Beats beats) {
    return beats
        .asList()
        .subList(beats.indexFrom(episode.start()), beats.indexFrom(episode.end()))
        .stream()
        .anyMatch(beat -> beat.edited() && beat.label() == BeatClass.S);
  }

  /** Adds the beats of an atrial episode to those shown, and returns the ones that were S. */
  private static List<Beat> conduct(List<Beat> inside, List<Beat> shown, boolean keepInferred) {
    List<Beat> covered = new ArrayList<>();
    for (Beat beat : inside) {
      if (beat.label() == BeatClass.S && !beat.edited() && !(keepInferred && beat.inferred())) {
        covered.add(beat);
        shown.add(beat.withLabel(BeatClass.N).withInferred(false));
      } else {
        shown.add(beat);
      }
    }
    return covered;
  }

  /** Returns whether a stretch is unreadable only because no beats could be told in it. */
  private static boolean isJudged(Unreadable stretch) {
    return stretch.cause() == Unreadable.Cause.NOISE || stretch.cause() == Unreadable.Cause.FLAT;
  }

  private static List<Unreadable> noiseIn(Stretch episode, List<Unreadable> stretches) {
    List<Unreadable> inside = new ArrayList<>();
    for (Unreadable stretch : stretches) {
      long start = Math.max(stretch.start(), episode.start());
      long end = Math.min(stretch.end(), episode.end());
      if (start < end && isJudged(stretch)) {
        inside.add(new Unreadable(start, end, stretch.cause()));
      }
    }
    return inside;
  }

  /** Returns the parts of a stretch that others, which come in order, leave. */
  private static List<Unreadable> besides(Unreadable stretch, List<? extends Stretch> others) {
    List<Unreadable> parts = new ArrayList<>();
    long from = stretch.start();
    for (Stretch other : others) {
      if (other.end() > from && other.start() < stretch.end()) {
        if (other.start() > from) {
          parts.add(new Unreadable(from, other.start(), stretch.cause()));
        }
        from = other.end();
      }
    }
    if (from < stretch.end()) {
      parts.add(new Unreadable(from, stretch.end(), stretch.cause()));
    }
    return parts;
  }
}
