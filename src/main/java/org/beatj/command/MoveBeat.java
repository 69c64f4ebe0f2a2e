package org.beatj.command;

import org.beatj.imagej.bridge.Form;
import org.beatj.imagej.review.Correction;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/**
 * Moves the {@code beat} in a row of the table to the peak near a {@code time} in seconds or, if
 * {@code exact}, to that time.
 */
@Plugin(
    type = Command.class,
    label = "Move Beat...",
    headless = true,
    attrs = @Attr(name = "no-legacy"))
public final class MoveBeat extends ReviewCommand {
  @Parameter(label = "Beat", description = "its row in the table", min = "1", persist = false)
  private Integer beat;

  @Parameter(label = "Time (s)", min = "0", persist = false)
  private Double time;

  @Parameter(
      label = "Exactly there, without snapping to the peak",
      required = false,
      persist = false)
  private boolean exact;

  /** Creates the command. */
  public MoveBeat() {}

  @Override
  protected void prepare(Form form) {
    suggestBeat(form);
  }

  @Override
  public void run() {
    apply(Correction.move(review(), beat, sample(time), exact));
  }
}
