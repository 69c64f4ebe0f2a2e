package org.beatj.command;

import org.beatj.imagej.review.Correction;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Plugin;

/** Removes the spans of a {@code name}, or the one {@code at} a time in seconds. */
@Plugin(
    type = Command.class,
    label = "Remove Span...",
    headless = true,
    attrs = @Attr(name = "no-legacy"))
public final class RemoveSpan extends SpanCommand {

  /** Creates the command. */
  public RemoveSpan() {}

  @Override
  public void run() {
    apply(Correction.removeSpans(review(), name(), at()));
  }
}
