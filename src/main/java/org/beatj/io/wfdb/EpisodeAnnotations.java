package org.beatj.io.wfdb;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.beatj.beat.Beats;
import org.beatj.beat.RhythmEpisode;
import org.beatj.beat.RhythmEpisode.Kind;

/** Episodes of fibrillation as WFDB's changes of rhythm, and its brackets around flutter. */
final class EpisodeAnnotations {
  private static final List<String> ATRIAL = Arrays.asList("AFIB", "AFL");
  private static final List<String> VENTRICULAR = Arrays.asList("VF", "VFIB", "VFL");

  private EpisodeAnnotations() {}

  /** Returns the annotations of the episodes. One that lasts to the end is left open. */
  static List<Annotation> of(Beats beats) {
    List<Annotation> all = new ArrayList<>();
    for (RhythmEpisode episode : beats.episodes()) {
      boolean ventricular = episode.kind() == Kind.VENTRICULAR_FIBRILLATION;
      all.add(
          Annotation.of(episode.start(), '+', "(" + (ventricular ? VENTRICULAR : ATRIAL).get(0)));
      if (ventricular) {
        all.add(Annotation.of(episode.start(), '[', ""));
      }
      if (ventricular && episode.end() < beats.length()) {
        all.add(Annotation.of(episode.end(), ']', ""));
      }
      if (episode.end() < beats.length() && !beats.episodeAt(episode.end()).isPresent()) {
        all.add(Annotation.of(episode.end(), '+', "(N"));
      }
    }
    return all;
  }

  /** Returns the episodes among annotations, but for ventricular ones in which beats are marked. */
  static List<RhythmEpisode> read(Annotations annotations, Beats beats) {
    List<Span> spans = new ArrayList<>(annotations.flutter());
    spans.addAll(annotations.rhythms());
    spans.sort(Comparator.comparingLong(Span::start));
    List<RhythmEpisode> episodes = new ArrayList<>();
    for (Span span : spans) {
      long end = Math.min(span.end(), beats.length());
      if (ATRIAL.contains(span.label())) {
        append(episodes, span.start(), end, Kind.ATRIAL_FIBRILLATION);
      } else if (VENTRICULAR.contains(span.label())
          && beats.indexFrom(span.start()) == beats.indexFrom(end)) {
        append(episodes, span.start(), end, Kind.VENTRICULAR_FIBRILLATION);
      }
    }
    return episodes;
  }

  /** Joins an episode to the one before if that is of its kind and reaches it. */
  private static void append(List<RhythmEpisode> episodes, long start, long end, Kind kind) {
    long from = Math.max(0, start);
    RhythmEpisode last = episodes.isEmpty() ? null : episodes.get(episodes.size() - 1);
    if (last != null && last.end() >= from && last.end() < end) {
      from = last.kind() == kind ? episodes.remove(episodes.size() - 1).start() : last.end();
    }
    if (from < end && (last == null || last.end() < end)) {
      episodes.add(new RhythmEpisode(from, end, kind));
    }
  }
}
