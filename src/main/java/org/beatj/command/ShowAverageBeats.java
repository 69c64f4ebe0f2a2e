package org.beatj.command;

import org.beatj.BeatJException;
import org.beatj.beat.WaveMarks;
import org.beatj.imagej.Host;
import org.beatj.imagej.review.window.AverageBeatWindow;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Plugin;

/** Opens the window of each shape's average beat and its markers, if there is a display. */
@Plugin(
    type = Command.class,
    label = "Show Average Beats",
    headless = true,
    attrs = @Attr(name = "no-legacy"))
public final class ShowAverageBeats extends ReviewCommand {
  /** Creates the command. */
  public ShowAverageBeats() {}

  @Override
  public void run() {
    if (!WaveMarks.areMeasured(document().requireBeats())) {
      throw new BeatJException("The beats have no marks yet. Run Measure Waves... first.");
    }
    if (Host.hasWindows()) {
      AverageBeatWindow.show(review());
    }
  }
}
