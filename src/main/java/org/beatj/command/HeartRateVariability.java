package org.beatj.command;

import ij.measure.ResultsTable;
import java.util.Collections;
import java.util.Map;
import org.beatj.UsageException;
import org.beatj.beat.Species;
import org.beatj.imagej.EcgDocument;
import org.beatj.imagej.Host;
import org.beatj.imagej.bridge.Form;
import org.beatj.imagej.bridge.MacroOptions;
import org.beatj.imagej.measure.HrvView;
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
 * saved beats then have too; {@code view}, for one window with plots and numbers; {@code plots},
 * for ImageJ plots (default: if there is no view); {@code table}, which says what a macro finds in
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

  @Parameter(label = "Show the HRV view", required = false, persist = false)
  private boolean view;

  @Parameter(
      label = "Show ImageJ plots and tables, each in a window",
      required = false,
      persist = false)
  private Boolean plots;

  @Parameter(
      choices = {"whole", "windows", "events", "spans"},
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
    MeasureSettings shown =
        HrvView.of(document).map(HrvView::settings).orElse(document.settings().measures());
    form.suggest("species", shown.species().key());
    form.suggest("measure_settings", MacroOptions.format(document.settings().measures().toText()));
    form.suggest("view", true);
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
    results = table(snapshot, chosen);
    Host.warn(
        document.image().getTitle(),
        view && Host.hasWindows() ? Collections.emptyList() : measures.warnings());
    show(snapshot, document, chosenSpecies);
    Host.handToMacro(results);
  }

  private static ResultsTable table(Snapshot snapshot, String chosen) {
    switch (chosen) {
      case "events":
        return snapshot.eventTable();
      case "windows":
        return snapshot.windowTable();
      case "spans":
        return snapshot.spanTable();
      default:
        return snapshot.wholeTable();
    }
  }

  private void show(Snapshot snapshot, EcgDocument document, Species chosenSpecies) {
    boolean separate = plots == null ? !view : plots;
    if (separate || !view) {
      MeasureWindows.show(snapshot, separate);
    }
    if (view && Host.hasWindows()) {
      MeasureWindows.showWindows(snapshot);
      HrvView.show(document, chosenSpecies);
    }
  }
}
