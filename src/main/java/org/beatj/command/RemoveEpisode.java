package org.beatj.command;

import org.beatj.imagej.review.Correction;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Plugin;

/**
 * Removes the episode {@code at} a time in seconds. The labels and beats that it covered come back.
 */
@Plugin(
    type = Command.class,
    label = "Remove Episode...",
    headless = true,
    attrs = @Attr(name = "no-legacy"))
public final class RemoveEpisode extends EpisodeCommand {

  /** Creates the command. */
  public RemoveEpisode() {}

  @Override
  public void run() {
    apply(Correction.removeEpisode(review(), at()));
  }
}
