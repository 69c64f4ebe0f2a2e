package org.beatj.imagej.review.window;

import java.util.Comparator;
import javax.swing.JMenu;
import org.beatj.BeatJException;
import org.beatj.beat.RhythmEpisode;
import org.beatj.beat.RhythmEpisode.Kind;
import org.beatj.imagej.review.Correction;

/**
 * Marks the selected stretch as fibrillation, and trims or removes the episode at the selection.
 */
final class EpisodeEditor {
  private final ReviewState state;
  private final Editor editor;

  EpisodeEditor(ReviewState state, Editor editor) {
    this.state = state;
    this.editor = editor;
  }

  JMenu menu(Actions actions) {
    JMenu menu = Actions.menu("Fibrillation");
    actions.add(menu, "Mark Stretch as Atrial", () -> add(Kind.ATRIAL_FIBRILLATION), "E");
    actions.add(
        menu, "Mark Stretch as Ventricular", () -> add(Kind.VENTRICULAR_FIBRILLATION), "shift E");
    actions.add(menu, "Start Episode Here", this::start, "I");
    actions.add(menu, "End Episode Here", this::end, "O");
    actions.add(menu, "Remove Episode", this::remove, "X");
    return menu;
  }

  private void add(Kind kind) {
    Selection stretch = editor.stretch();
    make(Correction.addEpisode(state.review, stretch.start, stretch.end, kind));
  }

  /** Moves the start of the episode at the selection, or else of the next one. */
  private void start() {
    long place = state.selection().start;
    RhythmEpisode episode =
        state.beats().episodes().stream()
            .filter(each -> each.end() > place)
            .findFirst()
            .orElseThrow(() -> new BeatJException("Click inside or before an episode first."));
    make(Correction.trimEpisode(state.review, episode.start(), place, episode.end()));
  }

  /** Moves the end of the episode at the selection, or else of the one before. */
  private void end() {
    long place = state.selection().end;
    RhythmEpisode episode =
        state.beats().episodes().stream()
            .filter(each -> each.start() < place)
            .max(Comparator.comparingLong(RhythmEpisode::start))
            .orElseThrow(() -> new BeatJException("Click inside or after an episode first."));
    make(Correction.trimEpisode(state.review, episode.start(), episode.start(), place));
  }

  private void remove() {
    if (!state.beats().episodeAt(state.selection().start).isPresent()) {
      throw new BeatJException("Click inside an episode first.");
    }
    make(Correction.removeEpisode(state.review, state.selection().start));
  }

  private void make(Correction correction) {
    editor.make(correction, Selection.at(state.selection().start));
  }
}
