package org.beatj.imagej.review.window;

import java.awt.BorderLayout;
import java.awt.FlowLayout;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import javax.swing.BorderFactory;
import javax.swing.Box;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import org.beatj.beat.BeatClass;
import org.beatj.imagej.review.window.FlatButton.Arrow;

/** The buttons above the overview, for what is done most. Each tells its key. */
final class Toolbar {
  private static final int GAP = 10;

  private final ReviewState state;
  private final JPanel left = Style.panel(new FlowLayout(FlowLayout.LEFT, 2, 5));
  private final JPanel right = Style.panel(new FlowLayout(FlowLayout.RIGHT, 2, 5));

  Toolbar(ReviewState state, Editor editor, Navigator navigator, Menus menus, ViewChoices views) {
    this.state = state;
    addEdits(editor, menus);
    left.add(Box.createHorizontalStrut(GAP));
    addPair("V", "V beat", 1, step -> navigator.toLabel(BeatClass.V, step));
    addPair("S", "S beat", 2, step -> navigator.toLabel(BeatClass.S, step));
    addPair("Uncertain", "least certain beat", 3, navigator::toDoubt);
    addPair("Event", "event", 4, navigator::toEvent);
    JComponent differences = addPair("Differs", "disagreement", 5, navigator::toDisagreement);
    state.onChange(() -> differences.setVisible(state.review.comparison().isPresent()));
    left.add(button("Go to…", Arrow.NONE, "Go to a time (G)", menus::askTime));
    addChoice("Leads", views::leadsText, views::leadsMenu);
    addChoice("Gain (+ and -)", views::gainText, views::gainMenu);
    addChoice("Seconds per row ([ and ])", views::secondsText, views::secondsMenu);
    FlatButton filter =
        button("Filter", Arrow.NONE, "Hide wander and noise (L)", views::toggleFilter);
    state.onChange(() -> filter.setSelected(state.chart.view().filtered()));
    right.add(filter);
  }

  JComponent component() {
    JPanel bar = Style.panel(new BorderLayout());
    bar.setBorder(
        BorderFactory.createCompoundBorder(
            BorderFactory.createMatteBorder(0, 0, 1, 0, Style.LINE),
            BorderFactory.createEmptyBorder(0, 4, 0, 4)));
    bar.add(left, BorderLayout.CENTER);
    bar.add(right, BorderLayout.EAST);
    return bar;
  }

  private void addEdits(Editor editor, Menus menus) {
    FlatButton undo = button("Undo", Arrow.NONE, "Take back the last edit", editor::undo);
    FlatButton redo = button("Redo", Arrow.NONE, "Repeat the edit taken back", editor::redo);
    state.onChange(
        () -> {
          undo.setEnabled(!state.review.history().edits().isEmpty());
          redo.setEnabled(!state.review.history().undone().isEmpty());
        });
    left.add(button("Save", Arrow.NONE, "Save the beats and their edits", menus::save));
    left.add(undo);
    left.add(redo);
    left.add(Box.createHorizontalStrut(GAP));
    for (BeatClass label : BeatClass.values()) {
      String hint = "Label the selection " + label.description() + " (" + label + ")";
      left.add(FlatButton.of(state, label, hint, () -> editor.label(label)));
    }
    left.add(button("Delete", Arrow.NONE, "Reject the selection as artefact", editor::delete));
    left.add(
        button(
            "Similar",
            Arrow.NONE,
            "Apply the last edit to similar beats (M)",
            editor.guide::applyToSimilar));
  }

  private JComponent addPair(String text, String what, int key, IntConsumer step) {
    JPanel pair = Style.panel(new FlowLayout(FlowLayout.LEFT, 1, 0));
    pair.add(
        button("", Arrow.LEFT, "Previous " + what + " (Shift+" + key + ")", () -> step.accept(-1)));
    pair.add(button(text, Arrow.RIGHT, "Next " + what + " (" + key + ")", () -> step.accept(1)));
    pair.setBorder(BorderFactory.createEmptyBorder(0, 0, 0, 3));
    left.add(pair);
    return pair;
  }

  private void addChoice(String hint, Supplier<String> text, Supplier<JPopupMenu> menu) {
    FlatButton button = new FlatButton("", Arrow.DOWN, hint);
    button.addActionListener(event -> menu.get().show(button, 0, button.getHeight()));
    state.onChange(() -> button.setText(text.get()));
    right.add(button);
  }

  private FlatButton button(String text, Arrow arrow, String hint, Runnable action) {
    return FlatButton.of(state, text, arrow, hint, action);
  }
}
