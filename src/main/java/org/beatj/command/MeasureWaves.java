package org.beatj.command;

import ij.IJ;
import ij.measure.ResultsTable;
import java.io.File;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.StringJoiner;
import org.beatj.BeatJException;
import org.beatj.analysis.Analysis;
import org.beatj.analysis.LeadChoice;
import org.beatj.analysis.Result;
import org.beatj.analysis.Settings;
import org.beatj.beat.Beats;
import org.beatj.beat.edit.History;
import org.beatj.imagej.EcgDocument;
import org.beatj.imagej.Host;
import org.beatj.imagej.bridge.Form;
import org.beatj.imagej.measure.MeasureTables;
import org.beatj.imagej.review.window.AverageBeatWindow;
import org.beatj.measure.Measure;
import org.beatj.measure.MeasureSettings;
import org.beatj.measure.Measures;
import org.beatj.signal.Recording;
import org.beatj.text.Words;
import org.beatj.wave.MarkedAverage;
import org.beatj.wave.WaveTable;
import org.scijava.ItemIO;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.scijava.widget.FileWidget;

/**
 * Marks the P, QRS and T waves of an image's beats. Results gets their marks and intervals, and the
 * chart shows them. Marks that a user has corrected stay.
 *
 * <p>Inputs: {@code image}; {@code leads} and {@code qtc} (default: those of the analysis); a
 * {@code file} for the table with each lead's amplitudes; {@code table}, which says what a macro
 * finds in Results. Outputs: {@code beats}, {@code measures}, and that table as {@code results}.
 */
@Plugin(
    type = Command.class,
    label = "Measure Waves...",
    headless = true,
    attrs = @Attr(name = "no-legacy"))
public final class MeasureWaves extends ReviewCommand {
  @Parameter(
      label = "Leads",
      description = "auto, all, numbers or names",
      required = false,
      persist = false)
  private String leads;

  @Parameter(label = "QTc formula", required = false, persist = false)
  private String qtc;

  @Parameter(
      label = "Save the table as (optional)",
      style = FileWidget.SAVE_STYLE,
      required = false,
      persist = false)
  private File file;

  @Parameter(
      choices = {"beats", "whole", "amplitudes"},
      required = false,
      persist = false)
  private String table = "beats";

  @Parameter(type = ItemIO.OUTPUT)
  private Beats beats;

  @Parameter(type = ItemIO.OUTPUT)
  private Measures measures;

  @Parameter(type = ItemIO.OUTPUT)
  private ResultsTable results;

  /** Creates the command. */
  public MeasureWaves() {}

  @Override
  protected void prepare(Form form) {
    super.prepare(form);
    Settings settings = document().settings();
    form.note(document().image().getTitle());
    form.suggest("leads", settings.leads());
    form.offer("qtc", MeasureSettings.QTC.choices());
    form.suggest("qtc", MeasureSettings.QTC.format(settings.measures().get(MeasureSettings.QTC)));
    form.suggest("file", null);
    form.hide("table");
  }

  @Override
  protected void converse(Form form) {
    if (Host.hasWindows()) {
      AverageBeatWindow.show(review());
    }
  }

  @Override
  public void run() {
    EcgDocument document = document();
    History history = document.history();
    history.beats().source().whyNoEcg().ifPresent(MeasureWaves::refuse);
    if (file != null && !file.getName().endsWith(WaveTable.SUFFIX) && file.exists()) {
      throw new BeatJException(
          file + " exists and is no table of waves. Choose a name that ends in .waves.csv.");
    }
    Settings settings = document.settings().withWaves(true);
    settings = qtc == null ? settings : settings.with(MeasureSettings.QTC.key(), qtc);
    Analysis analysis =
        SignalCommand.analysis(
            leads == null ? settings : settings.withLeads(LeadChoice.parse(leads)),
            "Measuring the waves");
    Result result = analysis.delineate(document.recording(), history.beats());
    beats = result.beats();
    synchronized (document) {
      if (document.history() != history) {
        throw new BeatJException("The beats were changed meanwhile. Run Measure Waves... again.");
      }
      List<String> earlier = document.warnings();
      document.replace(document.recording(), history.reclassified(beats), settings);
      document.setWarnings(earlier);
    }
    Host.warn(document.image().getTitle(), result.warnings());
    measures = Measures.of(beats, settings.measures());
    Recording input = analysis.input(document.recording());
    if (file != null) {
      WaveTable.write(input, beats, settings.measures(), file.toPath());
    }
    results = table(document.name(), input, settings.measures());
    IJ.showStatus(headline());
  }

  private static void refuse(String why) {
    throw new BeatJException("Measure Waves " + why + ".");
  }

  private ResultsTable table(String name, Recording input, MeasureSettings settings) {
    if (table.equals("beats")) {
      return ResultsTable.getResultsTable();
    }
    ResultsTable chosen =
        table.equals("whole")
            ? MeasureTables.windows(name, Collections.singletonList(measures))
            : MeasureTables.table(
                MarkedAverage.HEADINGS, MarkedAverage.amplitudes(name, input, beats, settings));
    Host.handToMacro(chosen);
    return chosen;
  }

  private String headline() {
    StringJoiner line = new StringJoiner(", ").setEmptyValue("No normal beat shows its waves");
    for (Measure measure : EnumSet.range(Measure.PR, Measure.QTC)) {
      if (!Double.isNaN(measures.get(measure))) {
        line.add(measure.label() + " " + Words.rounded(measures.get(measure)) + " ms");
      }
    }
    return line.toString();
  }
}
