package org.beatj.command;

import ij.measure.ResultsTable;
import java.util.Map;
import org.beatj.UsageException;
import org.beatj.beat.Species;
import org.beatj.imagej.EcgDocument;
import org.beatj.imagej.Host;
import org.beatj.imagej.bridge.Form;
import org.beatj.imagej.bridge.MacroOptions;
import org.beatj.imagej.measure.MeasureWindows;
import org.beatj.imagej.measure.Snapshot;
import org.beatj.measure.MeasureSettings;
import org.beatj.measure.Measures;
import org.scijava.ItemIO;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/**
 * Shows the heart rate, its variability and the rhythm events of an image's beats.
 *
 * <p>Inputs: {@code image}; {@code window} in seconds; {@code species} (default: that of the
 * analysis); {@code measureSettings} as a macro spells them (likewise), which the report and the
 * saved beats then have too; {@code plots}; {@code table}, which says what a macro finds in
 * Results. Outputs: {@code measures}, and that table as {@code results}.
 */
@Plugin(
    type = Command.class,
    label = "Heart Rate Variability...",
    headless = true,
    attrs = @Attr(name = "no-legacy"))
public final class HeartRateVariability extends DocumentCommand {
  @Parameter(
      label = "Window (s)",
      description = "0 for the whole recording only",
      min = "0",
      required = false,
      persist = false)
  private double window;

  @Parameter(label = "Species", required = false, persist = false)
  private String species;

  @Parameter(label = "Measure Settings", style = MEASURE_OPTIONS, required = false, persist = false)
  private String measureSettings;

  @Parameter(label = "Plots", required = false, persist = false)
  private boolean plots = true;

  @Parameter(
      choices = {"whole", "windows", "events"},
      required = false,
      persist = false)
  private String table;

  @Parameter(type = ItemIO.OUTPUT)
  private Measures measures;

  @Parameter(type = ItemIO.OUTPUT)
  private ResultsTable results;

  /** Creates the command. */
  public HeartRateVariability() {}

  @Override
  protected void prepare(Form form) {
    EcgDocument document = document();
    document.requireBeats();
    form.note(document.image().getTitle());
    AnalysisCommand.offerSpecies(form);
    form.suggest("species", document.settings().species().key());
    form.suggest("measure_settings", MacroOptions.format(document.settings().measures().toText()));
    form.hide("table");
  }

  @Override
  public void run() {
    String chosen = table != null ? table : window > 0 ? "windows" : "whole";
    if (window != 0 && !(window >= 1) || window == 0 && chosen.equals("windows")) {
      throw new UsageException("window: a window must last 1 s or more, as in window=300.");
    }
    EcgDocument document = document();
    Species chosenSpecies = species == null ? null : Species.parse(species);
    MeasureSettings settings = document.measuresOfAnalysis();
    for (Map.Entry<String, String> option : AnalysisCommand.optionsIn(measureSettings).entrySet()) {
      settings = settings.with(option.getKey(), option.getValue());
    }
    document.requireBeats();
    document.measureWith(settings);
    Snapshot snapshot = new Snapshot(document, chosenSpecies, window);
    measures = snapshot.measures();
    results =
        chosen.equals("events")
            ? snapshot.eventTable()
            : chosen.equals("windows") ? snapshot.windowTable() : snapshot.wholeTable();
    MeasureWindows.show(snapshot, plots);
    Host.handToMacro(results);
  }
}
