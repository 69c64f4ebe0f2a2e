package org.beatj.command;

import org.beatj.beat.BeatClass;
import org.beatj.imagej.bridge.Form;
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
public final class RelabelBeat extends ReviewCommand {
  @Parameter(label = "Beat", description = "its row in the table", min = "1", persist = false)
  private Integer beat;

  @Parameter(
      label = "Last beat",
      description = "empty for just the one",
      min = "1",
      required = false,
      persist = false)
  private Integer last;

  @Parameter(label = "Label", persist = false)
  private BeatClass label;

  /** Creates the command. */
  public RelabelBeat() {}

  @Override
  protected void prepare(Form form) {
    suggestBeat(form);
    form.suggest("last", null);
  }

  @Override
  public void run() {
    apply(Correction.relabel(review(), beat, last == null ? beat : last, label));
  }
}
