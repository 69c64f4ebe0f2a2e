package org.beatj.command;

import ij.IJ;
import org.beatj.imagej.review.BeatRois;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/**
 * Adds the beats with some {@code labels} to the ROI Manager: all, or those of {@code this_page}.
 */
@Plugin(
    type = Command.class,
    label = "Beats to ROI Manager...",
    headless = false,
    attrs = @Attr(name = "no-legacy"))
public final class BeatsToRoiManager extends ReviewCommand {
  @Parameter(label = "Labels", required = false, persist = false)
  private String labels = "NSVFQ";

  @Parameter(label = "Only the beats of this page", required = false, persist = false)
  private boolean thisPage;

  /** Creates the command. */
  public BeatsToRoiManager() {}

  @Override
  public void run() {
    IJ.showStatus(BeatRois.toManager(document(), labels, thisPage) + " beats added");
  }
}
