package org.beatj.imagej.review.window;

import java.awt.BorderLayout;
import java.util.Optional;
import java.util.StringJoiner;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import org.beatj.beat.Beat;
import org.beatj.beat.Beats;
import org.beatj.review.Comparison;
import org.beatj.review.Group;
import org.beatj.text.Decimals;

/** Says what is selected and what the keys would do to it, or else what just happened. */
final class StatusBar {
  private final ReviewState state;
  private final JLabel text = Style.label("", Style.INK);

  StatusBar(ReviewState state) {
    this.state = state;
    text.setName("status");
    state.onChange(
        () -> {
          text.setForeground(state.hasProblem() ? Style.PROBLEM : Style.INK);
          text.setText(state.message().isEmpty() ? describeSelection() : state.message());
          text.setToolTipText(" " + text.getText());
        });
  }

  JComponent beside(JComponent headline) {
    JPanel bar = Style.panel(new BorderLayout(20, 0));
    bar.setBorder(
        BorderFactory.createCompoundBorder(
            BorderFactory.createMatteBorder(1, 0, 0, 0, Style.LINE),
            BorderFactory.createEmptyBorder(4, 8, 4, 8)));
    bar.add(text, BorderLayout.CENTER);
    bar.add(headline, BorderLayout.EAST);
    return bar;
  }

  private String describeSelection() {
    Selection selection = state.selection();
    Beats beats = state.beats();
    Optional<Group> group = selection.group();
    if (group.isPresent()) {
      long count = beats.asList().stream().filter(group.get()).count();
      return (Style.count(count, "beat") + " of " + group.get())
          + ". Press N, S, V, F or Q to label all, Delete to reject all, Space to see each.";
    }
    if (selection.isStretch()) {
      int count = beats.indexFrom(selection.end) - beats.indexFrom(selection.start);
      String length = Decimals.format((selection.end - selection.start) / beats.rate(), 3);
      return (length
              + " s from "
              + state.clock(selection.start)
              + ", "
              + Style.count(count, "beat"))
          + ". U marks it unreadable, R readable, and P names it.";
    }
    int index = selection.beat(beats);
    String disagreement =
        state
            .review
            .comparison()
            .map(comparison -> comparison.disagreements().get(selection.start))
            .map(pair -> " " + Comparison.describe(pair) + ".")
            .orElse("");
    return index < 0
        ? state.clock(selection.start) + "." + disagreement + " A double click adds a beat."
        : describe(beats, index) + disagreement;
  }

  private String describe(Beats beats, int index) {
    Beat beat = beats.get(index);
    StringJoiner facts =
        new StringJoiner(
            ", ", "Beat " + (index + 1) + " at " + state.clock(beat.sample()) + ": ", ".");
    facts.add(beat.label().description());
    if (beats.rrMs(index) > 0) {
      facts.add("RR " + Math.round(beats.rrMs(index)) + " ms");
    }
    if (beat.widthMs() > 0) {
      facts.add("QRS " + Math.round(beat.widthMs()) + " ms");
    }
    if (beat.edited()) {
      facts.add("edited");
    } else if (beat.inferred()) {
      facts.add("inferred from your answers");
    } else if (!Float.isNaN(beat.confidence())) {
      facts.add("confidence " + Decimals.format(beat.confidence(), 2));
    }
    return facts.toString();
  }
}
