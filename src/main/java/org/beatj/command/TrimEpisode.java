package org.beatj.command;

import org.beatj.beat.RhythmEpisode;
import org.beatj.beat.edit.EpisodeEdits;
import org.beatj.imagej.review.Correction;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/**
 * Makes the episode {@code at} a time in seconds last {@code from} one time {@code to} another. A
 * start or end that is left out stays.
 */
@Plugin(
    type = Command.class,
    label = "Trim Episode...",
    headless = true,
    attrs = @Attr(name = "no-legacy"))
public final class TrimEpisode extends EpisodeCommand {

  @Parameter(
      label = "From (s)",
      description = "empty to keep the start",
      min = "0",
      required = false,
      persist = false)
  private Double from;

  @Parameter(
      label = "To (s)",
      description = "empty to keep the end",
      min = "0",
      required = false,
      persist = false)
  private Double to;

  /** Creates the command. */
  public TrimEpisode() {}

  @Override
  public void run() {
    RhythmEpisode old = EpisodeEdits.at(review().history(), at());
    long start = from == null ? old.start() : sample(from);
    apply(Correction.trimEpisode(review(), at(), start, to == null ? old.end() : sample(to)));
  }
}
