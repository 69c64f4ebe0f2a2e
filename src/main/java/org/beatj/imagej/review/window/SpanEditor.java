package org.beatj.imagej.review.window;

import ij.gui.GenericDialog;
import java.awt.Frame;
import java.awt.TextField;
import java.util.Collections;
import java.util.Comparator;
import java.util.Optional;
import java.util.OptionalLong;
import org.beatj.BeatJException;
import org.beatj.beat.NamedSpan;
import org.beatj.imagej.review.Correction;
import org.beatj.span.SpanEdits;

/** Names the selected stretch, and renames or removes the span that the selection lies in. */
final class SpanEditor {
  private static final int NAME_COLUMNS = 20;

  private final Frame frame;
  private final ReviewState state;
  private final Editor editor;

  SpanEditor(Frame frame, ReviewState state, Editor editor) {
    this.frame = frame;
    this.state = state;
    this.editor = editor;
  }

  void add() {
    Selection stretch = editor.stretch();
    String times = state.clock(stretch.start) + " to " + state.clock(stretch.end);
    askName("Add Span", times, "")
        .map(name -> Collections.singletonList(new NamedSpan(stretch.start, stretch.end, name)))
        .ifPresent(spans -> make(Correction.addSpans(state.review, spans)));
  }

  void rename() {
    NamedSpan span = selected();
    askName(
            "Rename Span",
            state.clock(span.start()) + " to " + state.clock(span.end()),
            span.name())
        .ifPresent(name -> make(Correction.renameSpans(state.review, span.name(), place(), name)));
  }

  void remove() {
    make(Correction.removeSpans(state.review, selected().name(), place()));
  }

  private void make(Correction correction) {
    editor.make(correction, Selection.at(state.selection().start));
  }

  private OptionalLong place() {
    return OptionalLong.of(state.selection().start);
  }

  /** Returns the shortest span at the selection, since a longer one can be reached elsewhere. */
  private NamedSpan selected() {
    return state.beats().spans().stream()
        .filter(span -> span.contains(state.selection().start))
        .min(Comparator.comparingLong(span -> span.end() - span.start()))
        .orElseThrow(() -> new BeatJException("Click inside a span first."));
  }

  private Optional<String> askName(String title, String note, String name) {
    GenericDialog dialog = new GenericDialog(title, frame);
    dialog.addMessage(note);
    dialog.addStringField("Name", name, NAME_COLUMNS);
    dialog.showDialog();
    // The dialog's own getter would hand the text to the recorder.
    String typed = ((TextField) dialog.getStringFields().get(0)).getText();
    return dialog.wasOKed() ? Optional.of(SpanEdits.checkedName(typed)) : Optional.empty();
  }
}
