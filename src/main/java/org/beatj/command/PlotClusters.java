package org.beatj.command;

import ij.ImagePlus;
import ij.gui.Plot;
import org.beatj.analysis.stages.ClusterMap;
import org.beatj.imagej.EcgDocument;
import org.beatj.imagej.Host;
import org.beatj.imagej.stages.ClusterPlot;
import org.scijava.ItemIO;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** Plots the clusters that Moraes's method makes of an ECG's beats. The beats stay as they are. */
@Plugin(
    type = Command.class,
    label = "Plot Clusters",
    headless = true,
    attrs = @Attr(name = "no-legacy"))
public final class PlotClusters extends DocumentCommand {
  @Parameter(type = ItemIO.OUTPUT)
  private ImagePlus figure;

  /** Creates the command. */
  public PlotClusters() {}

  @Override
  public void run() {
    EcgDocument document = document();
    Plot plot =
        ClusterPlot.of(
            "Clusters of " + document.name(),
            ClusterMap.of(
                document.recording(),
                document.requireBeats(),
                document.settings(),
                Host.progress("Mapping the clusters")));
    figure = plot.getImagePlus();
    Host.showFigure(figure, document.image());
  }
}
