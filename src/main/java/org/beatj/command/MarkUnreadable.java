package org.beatj.command;

import org.beatj.imagej.review.Correction;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Plugin;

/**
 * Marks the seconds {@code from} one time {@code to} another as unreadable, and drops their beats.
 */
@Plugin(
    type = Command.class,
    label = "Mark Unreadable...",
    headless = true,
    attrs = @Attr(name = "no-legacy"))
public final class MarkUnreadable extends StretchCommand {

  /** Creates the command. */
  public MarkUnreadable() {}

  @Override
  public void run() {
    apply(Correction.markUnreadable(review(), start(), end()));
  }
}
