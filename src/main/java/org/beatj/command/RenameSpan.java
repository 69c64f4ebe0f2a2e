package org.beatj.command;

import org.beatj.imagej.review.Correction;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/**
 * Gives a {@code newName} to the spans of a {@code name}, or to the one {@code at} a time in
 * seconds.
 */
@Plugin(
    type = Command.class,
    label = "Rename Span...",
    headless = true,
    attrs = @Attr(name = "no-legacy"))
public final class RenameSpan extends SpanCommand {

  @Parameter(label = "New name", persist = false)
  private String newName;

  /** Creates the command. */
  public RenameSpan() {}

  @Override
  public void run() {
    apply(Correction.renameSpans(review(), name(), at(), newName));
  }
}
