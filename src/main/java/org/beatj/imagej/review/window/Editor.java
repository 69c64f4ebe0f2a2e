package org.beatj.imagej.review.window;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.beatj.BeatJException;
import org.beatj.beat.Beat;
import org.beatj.beat.BeatClass;
import org.beatj.beat.Beats;
import org.beatj.beat.NamedSpan;
import org.beatj.beat.RhythmEpisode;
import org.beatj.beat.Unreadable;
import org.beatj.beat.edit.Edit;
import org.beatj.beat.edit.Reply;
import org.beatj.imagej.review.Correction;
import org.beatj.review.Group;

/**
 * Turns what a user does to the selection into corrections, and records them. In a guided review,
 * what is done to one beat is an answer.
 */
final class Editor {
  final GuidedReview guide;

  private final ReviewState state;
  private OptionalLong pointer = OptionalLong.empty();

  Editor(ReviewState state) {
    this.state = state;
    guide = new GuidedReview(state);
  }

  /** Notes the sample under the mouse, if any, which is where a key adds a beat. */
  void pointAt(OptionalLong sample) {
    pointer = sample;
  }

  void label(BeatClass label) {
    if (guide.takesAnswers()) {
      guide.answer(Reply.of(label));
      return;
    }
    Selection selection = state.selection();
    Optional<Group> group = selection.group();
    if (!group.isPresent()) {
      make(Correction.relabel(state.review, firstRow(), lastRow(), label), selection);
      return;
    }
    // A group that is told by its label becomes part of the group of the new label.
    Group after = group.get().only().isPresent() ? group.get().only(label) : group.get();
    make(
        Correction.relabel(state.review, group.get(), label), Selection.of(after, selection.start));
  }

  void delete() {
    if (guide.takesAnswers()) {
      guide.answer(Reply.NOT_A_BEAT);
      return;
    }
    Selection selection = state.selection();
    make(
        selection
            .group()
            .map(group -> Correction.reject(state.review, group))
            .orElseGet(() -> Correction.delete(state.review, firstRow(), lastRow())),
        Selection.at(selection.start));
  }

  void addAtPointer(boolean exact) {
    add(pointer.orElse(state.selection().start), exact);
  }

  void add(long sample, boolean exact) {
    make(Correction.add(state.review, sample, exact, BeatClass.N), null);
  }

  void move(int index, long sample, boolean exact) {
    make(Correction.move(state.review, index + 1, sample, exact), null);
  }

  void nudge(int samples) {
    int index = state.selection().beat(state.beats());
    if (index < 0 || state.selection().group().isPresent()) {
      throw new BeatJException("Select one beat to move.");
    }
    move(index, state.selection().start + samples, true);
  }

  void markUnreadable() {
    Selection stretch = stretch();
    make(Correction.markUnreadable(state.review, stretch.start, stretch.end), stretch);
  }

  void markReadable() {
    Selection stretch = stretch();
    make(Correction.markReadable(state.review, stretch.start, stretch.end), stretch);
  }

  void undo() {
    step(Correction.undo(state.review), state.review.history().edits(), true);
  }

  void redo() {
    step(Correction.redo(state.review), state.review.history().undone(), false);
  }

  private void step(Correction step, List<Edit> edits, boolean back) {
    if (!step.apply()) {
      throw new BeatJException("There is nothing to " + (back ? "undo." : "redo."));
    }
    step.record();
    Edit edit = edits.get(edits.size() - 1);
    Beats now = back ? edit.removed() : edit.added();
    state.show(
        edit.answers().isEmpty()
            ? placeOf(now, back ? edit.added() : edit.removed())
            : Selection.at(edit.answers().get(0).sample()));
    state.say((back ? "Undone: " : "Redone: ") + edit.description() + ".");
  }

  /** Makes a correction, and selects something; null stands for what it changed. */
  void make(Correction correction, Selection then) {
    if (!correction.apply()) {
      state.say("Nothing changed.");
      return;
    }
    correction.record();
    List<Edit> edits = state.review.history().edits();
    Edit edit = edits.get(edits.size() - 1);
    if (then == null) {
      state.show(placeOf(edit.added(), edit.removed()));
    } else {
      state.select(then);
    }
    state.say("Done: " + edit.description() + ".");
  }

  static Optional<Edit> last(List<Edit> edits) {
    return edits.isEmpty() ? Optional.empty() : Optional.of(edits.get(edits.size() - 1));
  }

  /** Returns where an edit shows: at what it brought, or else at what it took away. */
  private static Selection placeOf(Beats brought, Beats taken) {
    List<NamedSpan> spans = (brought.spans().isEmpty() ? taken : brought).spans();
    if (!spans.isEmpty()) {
      return Selection.at(spans.get(0).start());
    }
    List<RhythmEpisode> episodes = (brought.episodes().isEmpty() ? taken : brought).episodes();
    if (!episodes.isEmpty()) {
      return Selection.at(episodes.get(0).start());
    }
    List<Unreadable> stretches = (brought.unreadable().isEmpty() ? taken : brought).unreadable();
    if (!stretches.isEmpty()) {
      return Selection.between(stretches.get(0).start(), stretches.get(0).end() - 1);
    }
    List<Beat> beats = (brought.size() > 0 ? brought : taken).asList();
    return Selection.at(beats.isEmpty() ? 0 : beats.get(0).sample());
  }

  Selection stretch() {
    if (!state.selection().isStretch()) {
      throw new BeatJException("Drag over a stretch of the chart first.");
    }
    return state.selection();
  }

  private int firstRow() {
    int row = state.beats().indexFrom(state.selection().start) + 1;
    if (row > lastRow()) {
      throw new BeatJException("Select a beat, a stretch with beats or a tile first.");
    }
    return row;
  }

  private int lastRow() {
    return state.beats().indexFrom(state.selection().end);
  }
}
