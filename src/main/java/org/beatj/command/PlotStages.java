package org.beatj.command;

import ij.ImagePlus;
import ij.WindowManager;
import org.beatj.analysis.Settings;
import org.beatj.analysis.realtime.RealTime;
import org.beatj.analysis.stages.Stages;
import org.beatj.imagej.EcgDocument;
import org.beatj.imagej.Host;
import org.beatj.imagej.bridge.Form;
import org.beatj.imagej.input.HostSignal;
import org.beatj.imagej.stages.StagePlot;
import org.beatj.signal.Recording;
import org.scijava.ItemIO;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/**
 * Plots the stages of the real-time methods on a stretch of an ECG, as their papers' figures do.
 */
@Plugin(
    type = Command.class,
    label = "Plot Stages...",
    headless = true,
    attrs = @Attr(name = "no-legacy"))
public final class PlotStages extends AnalysisCommand {
  @Parameter(required = false, persist = false)
  private ImagePlus image;

  @Parameter(label = "From (s)", min = "0", required = false, persist = false)
  private double from;

  @Parameter(label = "Length (s)", min = "0.1", max = "120", required = false, persist = false)
  private double length = 10;

  @Parameter(type = ItemIO.OUTPUT)
  private ImagePlus figure;

  /** Creates the command. */
  public PlotStages() {}

  @Override
  protected void prepare(Form form) {
    super.prepare(form);
    ImagePlus target = DocumentCommand.orActive(image);
    HostSignal.check(target);
    form.note(target.getTitle());
    Settings last = EcgDocument.of(target).map(EcgDocument::settings).orElseGet(Settings::defaults);
    suggest(form, RealTime.nearest(last));
    form.hide("measure_settings");
  }

  @Override
  public void run() {
    ImagePlus target = DocumentCommand.orActive(image);
    Settings settings = RealTime.fromText(given());
    Recording recording = HostSignal.of(target, null, settings.rate()).recording();
    Stages stages = new Stages(recording, settings, from, length, Host.progress("Running methods"));
    String title = WindowManager.makeUniqueName("Stages of " + target.getShortTitle());
    figure = StagePlot.of(title, stages, settings);
    Host.showFigure(figure, target);
  }
}
