package org.beatj.command;

import ij.IJ;
import ij.ImagePlus;
import org.beatj.beat.Beats;
import org.beatj.imagej.Demo;
import org.beatj.imagej.EcgDocument;
import org.beatj.imagej.Host;
import org.beatj.imagej.bridge.MenuCommand;
import org.scijava.ItemIO;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/**
 * Opens the chart of a synthetic ECG with premature atrial and ventricular beats. {@link
 * EvaluateBeats} knows its true beats.
 *
 * <p>Outputs: {@code image} and {@code truth}.
 */
@Plugin(
    type = Command.class,
    label = "Demo ECG",
    headless = true,
    attrs = @Attr(name = "no-legacy"))
public final class DemoEcg extends MenuCommand {
  @Parameter(type = ItemIO.OUTPUT)
  private ImagePlus image;

  @Parameter(type = ItemIO.OUTPUT)
  private Beats truth;

  /** Creates the command. */
  public DemoEcg() {}

  @Override
  public void run() {
    EcgDocument document = Demo.document();
    image = document.image();
    truth = Demo.truth(document).orElse(null);
    Host.show(image);
    IJ.showStatus("Next: Plugins > BeatJ > Analyze ECG...");
  }
}
