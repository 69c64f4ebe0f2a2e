package org.beatj.command;

import ij.IJ;
import ij.measure.ResultsTable;
import java.util.Optional;
import org.beatj.classify.guided.Question;
import org.beatj.imagej.Host;
import org.beatj.imagej.review.Review;
import org.beatj.imagej.review.window.ReviewWindow;
import org.beatj.io.BeatColumn;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Plugin;

/**
 * Picks the beat whose label would settle the most. In a macro, Results gets one row with its
 * {@code beat}, {@code sample} and {@code label}, or none if no question is worth asking. From the
 * menu it starts the guided review in the review window.
 */
@Plugin(
    type = Command.class,
    label = "Next Question",
    headless = true,
    attrs = @Attr(name = "no-legacy"))
public final class NextQuestion extends ReviewCommand {
  private static final String BEAT = "beat";

  /** Creates the command. */
  public NextQuestion() {}

  @Override
  public void run() {
    Review review = review();
    if (Host.hasWindows() && !Host.inMacro()) {
      ReviewWindow.showQuestion(review);
      return;
    }
    Optional<Question> question = review.learner().nextQuestion(review.history());
    ResultsTable table = new ResultsTable();
    if (question.isPresent()) {
      table.setValue(BEAT, 0, question.get().index() + 1);
      table.setValue(BeatColumn.SAMPLE.heading(), 0, question.get().beat().sample());
      table.setValue(BeatColumn.LABEL.heading(), 0, question.get().beat().label().name());
    } else {
      IJ.showStatus("No question is worth asking");
    }
    Host.handToMacro(table);
  }
}
