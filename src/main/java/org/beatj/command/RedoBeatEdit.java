package org.beatj.command;

import org.beatj.imagej.review.Correction;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Plugin;

/** Repeats the edit that was last taken back, if there is one. */
@Plugin(
    type = Command.class,
    label = "Redo Beat Edit",
    headless = true,
    attrs = @Attr(name = "no-legacy"))
public final class RedoBeatEdit extends ReviewCommand {

  /** Creates the command. */
  public RedoBeatEdit() {}

  @Override
  public void run() {
    apply(Correction.redo(review()));
  }
}
