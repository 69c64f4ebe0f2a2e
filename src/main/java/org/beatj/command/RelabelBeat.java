package org.beatj.command;

import org.beatj.beat.BeatClass;
import org.beatj.imagej.review.Correction;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/**
 * Gives a {@code label} to the {@code beat} in a row of the table, from 1, or to all up to {@code
 * last}.
 */
@Plugin(
    type = Command.class,
    label = "Relabel Beat...",
    headless = true,
    attrs = @Attr(name = "no-legacy"))
public final class RelabelBeat extends RowsCommand {

  @Parameter(label = "Label", persist = false)
  private BeatClass label;

  /** Creates the command. */
  public RelabelBeat() {}

  @Override
  public void run() {
    apply(Correction.relabel(review(), first(), last(), label));
  }
}
