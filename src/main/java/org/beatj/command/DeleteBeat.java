package org.beatj.command;

import org.beatj.imagej.review.Correction;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Plugin;

/** Deletes the {@code beat} in a row of the table, from 1, or all up to {@code last}. */
@Plugin(
    type = Command.class,
    label = "Delete Beat...",
    headless = true,
    attrs = @Attr(name = "no-legacy"))
public final class DeleteBeat extends RowsCommand {

  /** Creates the command. */
  public DeleteBeat() {}

  @Override
  public void run() {
    apply(Correction.delete(review(), first(), last()));
  }
}
