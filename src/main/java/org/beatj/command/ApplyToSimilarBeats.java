package org.beatj.command;

import org.beatj.imagej.review.Correction;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Plugin;

/** Does to similar beats what the last edit did by hand: labels them, or deletes them. */
@Plugin(
    type = Command.class,
    label = "Apply to Similar Beats",
    headless = true,
    attrs = @Attr(name = "no-legacy"))
public final class ApplyToSimilarBeats extends ReviewCommand {

  /** Creates the command. */
  public ApplyToSimilarBeats() {}

  @Override
  public void run() {
    teach(Correction.applyToSimilar(review()));
  }
}
