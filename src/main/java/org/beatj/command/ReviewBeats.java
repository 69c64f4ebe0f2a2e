package org.beatj.command;

import org.beatj.imagej.Host;
import org.beatj.imagej.review.window.ReviewWindow;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Plugin;

/** Opens the review window. Without a display it does nothing, so a recorded review replays. */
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
    document().requireBeats();
    if (Host.hasWindows()) {
      ReviewWindow.show(review());
    }
  }
}
