package org.beatj.command;

import org.beatj.beat.BeatClass;
import org.beatj.imagej.review.Correction;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/**
 * Adds a beat with a {@code label} at the peak near a {@code time} in seconds or, if {@code exact},
 * at that time.
 */
@Plugin(
    type = Command.class,
    label = "Add Beat...",
    headless = true,
    attrs = @Attr(name = "no-legacy"))
public final class AddBeat extends ReviewCommand {

  @Parameter(label = "Time (s)", min = "0", persist = false)
  private Double time;

  @Parameter(
      label = "Label",
      choices = {"N", "S", "V", "F", "Q"},
      required = false,
      persist = false)
  private String label = "N";

  @Parameter(
      label = "Exactly there, without snapping to the peak",
      required = false,
      persist = false)
  private boolean exact;

  /** Creates the command. */
  public AddBeat() {}

  @Override
  public void run() {
    apply(Correction.add(review(), sample(time), exact, BeatClass.parse(label)));
  }
}
