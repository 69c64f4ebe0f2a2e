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

  private final Desk desk;
  private OptionalLong pointer = OptionalLong.empty();

  Editor(Desk desk) {
    this.desk = desk;
    guide = new GuidedReview(desk);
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
    Selection selection = desk.selection();
    Optional<Group> group = selection.group();
    if (!group.isPresent()) {
      make(Correction.relabel(desk.review, firstRow(), lastRow(), label), selection);
      return;
    }
    // A group that is told by its label becomes part of the group of the new label.
    Group after = group.get().only().isPresent() ? group.get().only(label) : group.get();
    make(Correction.relabel(desk.review, group.get(), label), Selection.of(after, selection.start));
  }

  void delete() {
    if (guide.takesAnswers()) {
      guide.answer(Reply.NOT_A_BEAT);
      return;
    }
    Selection selection = desk.selection();
    make(
        selection
            .group()
            .map(group -> Correction.reject(desk.review, group))
            .orElseGet(() -> Correction.delete(desk.review, firstRow(), lastRow())),
        Selection.at(selection.start));
  }

  void addAtPointer(boolean exact) {
    add(pointer.orElse(desk.selection().start), exact);
  }

  void add(long sample, boolean exact) {
    make(Correction.add(desk.review, sample, exact, BeatClass.N), null);
  }

  void move(int index, long sample, boolean exact) {
    make(Correction.move(desk.review, index + 1, sample, exact), null);
  }

  void nudge(int samples) {
    int index = desk.selection().beat(desk.beats());
    if (index < 0 || desk.selection().group().isPresent()) {
      throw new BeatJException("Select one beat to move.");
    }
    move(index, desk.selection().start + samples, true);
  }

  void markUnreadable() {
    Selection stretch = stretch();
    make(Correction.markUnreadable(desk.review, stretch.start, stretch.end), stretch);
  }

  void markReadable() {
    Selection stretch = stretch();
    make(Correction.markReadable(desk.review, stretch.start, stretch.end), stretch);
  }

  void undo() {
    step(Correction.undo(desk.review), desk.review.history().edits(), true);
  }

  void redo() {
    step(Correction.redo(desk.review), desk.review.history().undone(), false);
  }

  private void step(Correction step, List<Edit> edits, boolean back) {
    if (!step.apply()) {
      throw new BeatJException("There is nothing to " + (back ? "undo." : "redo."));
    }
    step.record();
    Edit edit = edits.get(edits.size() - 1);
    Beats now = back ? edit.removed() : edit.added();
    desk.show(
        edit.answers().isEmpty()
            ? placeOf(now, back ? edit.added() : edit.removed())
            : Selection.at(edit.answers().get(0).sample()));
    desk.say((back ? "Undone: " : "Redone: ") + edit.description() + ".");
  }

  /** Makes a correction, and selects something; null stands for what it changed. */
  void make(Correction correction, Selection then) {
    if (!correction.apply()) {
      desk.say("Nothing changed.");
      return;
    }
    correction.record();
    List<Edit> edits = desk.review.history().edits();
    Edit edit = edits.get(edits.size() - 1);
    if (then == null) {
      desk.show(placeOf(edit.added(), edit.removed()));
    } else {
      desk.select(then);
    }
    desk.say("Done: " + edit.description() + ".");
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
    if (!desk.selection().isStretch()) {
      throw new BeatJException("Drag over a stretch of the chart first.");
    }
    return desk.selection();
  }

  private int firstRow() {
    int row = desk.beats().indexFrom(desk.selection().start) + 1;
    if (row > lastRow()) {
      throw new BeatJException("Select a beat, a stretch with beats or a tile first.");
    }
    return row;
  }

  private int lastRow() {
    return desk.beats().indexFrom(desk.selection().end);
  }
}
