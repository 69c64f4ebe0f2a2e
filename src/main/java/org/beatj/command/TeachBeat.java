package org.beatj.command;

import org.beatj.beat.edit.Reply;
import org.beatj.imagej.bridge.Form;
import org.beatj.imagej.review.Correction;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/**
 * Answers for the {@code beat} in a row of the table, from 1, and relabels the beats like it. The
 * {@code label} is a class, {@code not-a-beat} or {@code skip}.
 */
@Plugin(
    type = Command.class,
    label = "Teach Beat...",
    headless = true,
    attrs = @Attr(name = "no-legacy"))
public final class TeachBeat extends ReviewCommand {
  @Parameter(label = "Beat", description = "its row in the table", min = "1", persist = false)
  private Integer beat;

  @Parameter(label = "Label", persist = false)
  private Reply label;

  /** Creates the command. */
  public TeachBeat() {}

  @Override
  protected void prepare(Form form) {
    suggestBeat(form);
  }

  @Override
  public void run() {
    teach(Correction.teach(review(), beat, label));
  }
}
