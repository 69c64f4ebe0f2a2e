package org.beatj.command;

import org.beatj.imagej.EcgDocument;
import org.beatj.imagej.Host;
import org.beatj.imagej.review.window.ReviewWindow;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Plugin;

/**
 * Puts the beats into Results, if another table is there, and opens the review window. Without a
 * display it does only the first, so a recorded review replays.
 */
@Plugin(
    type = Command.class,
    label = "Review Beats",
    headless = true,
    attrs = @Attr(name = "no-legacy"))
public final class ReviewBeats extends ReviewCommand {

  /** Creates the command. */
  public ReviewBeats() {}

  @Override
  public void run() {
    EcgDocument document = document();
    if (!document.ownsResults()) {
      document.showTable();
    }
    if (Host.hasWindows()) {
      ReviewWindow.show(review());
    }
  }
}
