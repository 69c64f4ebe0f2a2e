package org.beatj.command;

import ij.IJ;
import ij.Prefs;
import ij.measure.ResultsTable;
import java.io.File;
import java.util.Collections;
import org.beatj.BeatJException;
import org.beatj.Progress;
import org.beatj.UsageException;
import org.beatj.batch.Batch;
import org.beatj.batch.BatchListener;
import org.beatj.batch.BatchResult;
import org.beatj.batch.BatchSettings;
import org.beatj.imagej.Host;
import org.beatj.imagej.bridge.Form;
import org.beatj.imagej.measure.MeasureTables;
import org.scijava.ItemIO;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.scijava.widget.FileWidget;

/**
 * Runs a {@link Batch} on a folder, or on one recording, and shows its summary.
 *
 * <p>Inputs: {@code input}, {@code output}, {@code subfolders}, {@code filter}, {@code window},
 * {@code spans}, {@code report}, {@code redo}, {@code exitOnFailure} and those of {@link
 * AnalyzeEcg}. Outputs: {@code results}, the summary, and {@code failed}, the number of its rows
 * that failed.
 */
@Plugin(
    type = Command.class,
    label = "Batch Analyze ECG...",
    headless = true,
    attrs = @Attr(name = "no-legacy"))
public final class BatchAnalyzeEcg extends AnalysisCommand {
  @Parameter(label = "Input folder", style = FileWidget.DIRECTORY_STYLE, persist = false)
  private File input;

  @Parameter(label = "Output folder", style = FileWidget.DIRECTORY_STYLE, persist = false)
  private File output;

  @Parameter(
      label = "Name filter",
      description = "such as rat or *.edf",
      required = false,
      persist = false)
  private String filter;

  @Parameter(
      label = "Window (s)",
      description = "0 for whole recordings only",
      min = "0",
      required = false,
      persist = false)
  private double window;

  @Parameter(label = "Table of spans", required = false, persist = false)
  private File spans;

  @Parameter(label = "Include sub-folders", required = false, persist = false)
  private boolean subfolders;

  @Parameter(label = "Measure the waves (PR, QRS, QT)", required = false, persist = false)
  private boolean waves;

  @Parameter(label = "Write reports", required = false, persist = false)
  private boolean report;

  @Parameter(label = "Redo what is up to date", required = false, persist = false)
  private boolean redo;

  /** Whether a failure ends a headless ImageJ with status 1, or else stops the macro. */
  @Parameter(required = false, persist = false)
  private boolean exitOnFailure;

  @Parameter(type = ItemIO.OUTPUT)
  private ResultsTable results;

  @Parameter(type = ItemIO.OUTPUT)
  private int failed;

  /** Creates the command. */
  public BatchAnalyzeEcg() {}

  @Override
  protected void prepare(Form form) {
    super.prepare(form);
    form.hide("exit_on_failure");
  }

  @Override
  public void run() {
    try {
      runBatch();
    } catch (BeatJException e) {
      if (exitOnFailure && !Host.hasWindows()) {
        // ImageJ itself ends with status 0, however a macro fared.
        System.err.println("Batch Analyze ECG: " + e.getMessage());
        System.exit(e instanceof UsageException ? 2 : 1);
      }
      throw e;
    }
  }

  private void runBatch() {
    BatchSettings settings =
        new BatchSettings(Collections.singletonList(input.toPath()), settings().withWaves(waves))
            .withSubfolders(subfolders)
            .withFilter(filter == null ? "" : filter)
            .withWindow(window)
            .withSpans(spans == null ? null : spans.toPath())
            .withReports(report);
    Batch batch = new Batch(settings, output.toPath()).withThreads(Prefs.getThreads());
    BatchResult result = batch.withRedo(redo).run(new StatusBar());
    failed = result.failed();
    results = MeasureTables.summary(result.summary());
    if (Host.hasWindows()) {
      result.spans().ifPresent(file -> MeasureTables.spans(file).show("Batch spans"));
    }
    Host.showTable("Batch summary", results);
    IJ.showStatus(result.toString());
    if (failed > 0 && exitOnFailure) {
      throw new BeatJException(result.toString());
    }
  }

  private static final class StatusBar implements BatchListener {
    private final Progress bar = Host.progress("Looking for recordings");

    @Override
    public void progress(double fraction, String status) {
      bar.report(fraction);
      IJ.showStatus(status + " (Esc stops)");
    }

    @Override
    public void problem(String message) {
      // The message names its file, so it needs no subject.
      Host.warn("", Collections.singletonList(message));
    }

    @Override
    public void doubt(String message) {
      problem("look at " + message);
    }
  }
}
