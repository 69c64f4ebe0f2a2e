package org.beatj.command;

import ij.IJ;
import java.util.List;
import org.beatj.beat.Beats;
import org.beatj.beat.edit.Edit;
import org.beatj.imagej.bridge.Form;
import org.beatj.imagej.review.Correction;
import org.beatj.imagej.review.Review;
import org.beatj.imagej.review.window.ReviewWindow;
import org.beatj.review.AnswerEffect;

/** A command of a review, which needs beats. Its dialog starts from where the review window is. */
abstract class ReviewCommand extends DocumentCommand {
  @Override
  protected void prepare(Form form) {
    document().requireBeats();
  }

  final Review review() {
    return Review.of(document());
  }

  /** Returns the sample at a time in seconds. */
  final long sample(double seconds) {
    return Math.round(seconds * document().recording().rate());
  }

  /** Offers the beat that is selected in the review window, if that is open. */
  final void suggestBeat(Form form) {
    Beats beats = document().requireBeats();
    ReviewWindow.of(document())
        .ifPresent(window -> form.suggest("beat", beats.indexFrom(window.sample()) + 1));
  }

  /** Makes a correction that has answers, and says what else they changed. */
  final void teach(Correction correction) {
    correction.prepared().apply();
    List<Edit> edits = review().history().edits();
    IJ.showStatus(new AnswerEffect(edits.get(edits.size() - 1)).toString());
  }

  static void apply(Correction correction) {
    IJ.showStatus(correction.apply() ? "The beats are edited" : "Nothing changed");
  }
}
