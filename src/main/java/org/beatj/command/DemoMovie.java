package org.beatj.command;

import ij.IJ;
import ij.ImagePlus;
import ij.ImageStack;
import ij.WindowManager;
import org.beatj.imagej.Host;
import org.beatj.imagej.bridge.MenuCommand;
import org.beatj.synthetic.SyntheticMovie;
import org.scijava.ItemIO;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** Opens ten seconds of a synthetic embryo's heart with two chambers. Output: {@code image}. */
@Plugin(
    type = Command.class,
    label = "Demo Movie",
    headless = true,
    attrs = @Attr(name = "no-legacy"))
public final class DemoMovie extends MenuCommand {
  private static final int FRAMES = 300;

  @Parameter(type = ItemIO.OUTPUT)
  private ImagePlus image;

  /** Creates the command. */
  public DemoMovie() {}

  @Override
  public void run() {
    SyntheticMovie movie = new SyntheticMovie(1, FRAMES, 1);
    ImageStack stack = new ImageStack(SyntheticMovie.WIDTH, SyntheticMovie.HEIGHT);
    for (int frame = 0; frame < FRAMES; frame++) {
      stack.addSlice(null, movie.frame(frame));
    }
    image = new ImagePlus(WindowManager.makeUniqueName("Demo Movie"), stack);
    image.setDimensions(1, 1, FRAMES);
    image.getCalibration().frameInterval = 1 / SyntheticMovie.RATE;
    image.getCalibration().fps = SyntheticMovie.RATE;
    Host.show(image);
    IJ.showStatus("Next: Plugins > BeatJ > Analyze Movie...");
  }
}
