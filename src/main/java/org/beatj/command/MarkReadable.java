package org.beatj.command;

import org.beatj.imagej.review.Correction;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Plugin;

/** Marks the seconds {@code from} one time {@code to} another as readable. */
@Plugin(
    type = Command.class,
    label = "Mark Readable...",
    headless = true,
    attrs = @Attr(name = "no-legacy"))
public final class MarkReadable extends StretchCommand {

  /** Creates the command. */
  public MarkReadable() {}

  @Override
  public void run() {
    apply(Correction.markReadable(review(), start(), end()));
  }
}
