package org.beatj.command;

import org.beatj.imagej.review.Correction;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Plugin;

/** Takes back the last edit of the beats, if there is one. */
@Plugin(
    type = Command.class,
    label = "Undo Beat Edit",
    headless = true,
    attrs = @Attr(name = "no-legacy"))
public final class UndoBeatEdit extends ReviewCommand {

  /** Creates the command. */
  public UndoBeatEdit() {}

  @Override
  public void run() {
    apply(Correction.undo(review()));
  }
}
