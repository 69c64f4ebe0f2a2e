package org.beatj.command;

import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Plugin;

/** Ends the comparison that {@link ShowReferenceBeats} began. */
@Plugin(
    type = Command.class,
    label = "Hide Reference Beats",
    headless = true,
    attrs = @Attr(name = "no-legacy"))
public final class HideReferenceBeats extends ReviewCommand {

  /** Creates the command. */
  public HideReferenceBeats() {}

  @Override
  public void run() {
    review().hideReference();
  }
}
