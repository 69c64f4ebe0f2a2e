package org.beatj.command;

import java.util.Locale;
import org.beatj.beat.RhythmEpisode.Kind;
import org.beatj.imagej.review.Correction;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/**
 * Marks the seconds {@code from} one time {@code to} another as an episode of a {@code rhythm}. Its
 * beats follow.
 */
@Plugin(
    type = Command.class,
    label = "Add Episode...",
    headless = true,
    attrs = @Attr(name = "no-legacy"))
public final class AddEpisode extends StretchCommand {

  @Parameter(
      label = "Rhythm",
      choices = {"atrial_fibrillation", "ventricular_fibrillation"},
      required = false,
      persist = false)
  private String rhythm = "atrial_fibrillation";

  /** Creates the command. */
  public AddEpisode() {}

  @Override
  public void run() {
    Kind kind = Kind.valueOf(rhythm.toUpperCase(Locale.ROOT));
    apply(Correction.addEpisode(review(), start(), end(), kind));
  }
}
