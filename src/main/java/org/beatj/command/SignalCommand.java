package org.beatj.command;

import ij.IJ;
import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.Overlay;
import ij.measure.ResultsTable;
import ij.text.TextWindow;
import java.awt.Window;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.beatj.analysis.Analysis;
import org.beatj.analysis.Result;
import org.beatj.analysis.Settings;
import org.beatj.beat.Beats;
import org.beatj.beat.edit.History;
import org.beatj.imagej.EcgDocument;
import org.beatj.imagej.Host;
import org.beatj.imagej.bridge.Form;
import org.beatj.imagej.chart.Captions;
import org.beatj.imagej.input.HostSignal;
import org.beatj.imagej.input.TableSignal;
import org.beatj.io.BeatColumn;
import org.beatj.signal.Recording;
import org.beatj.text.Words;
import org.scijava.ItemIO;
import org.scijava.plugin.Parameter;

/** An analysis of one signal: a script's own, a table's column, or else the active image. */
abstract class SignalCommand extends AnalysisCommand {
  /** A table with fewer rows is taken for measurements, not for samples. */
  private static final int LEAST_ROWS = 100;

  /** In: a chart, plot or image of samples. Out: the image that shows the beats. */
  @Parameter(type = ItemIO.BOTH, required = false, persist = false)
  private ImagePlus image;

  /** Whatever {@link HostSignal#of} takes. */
  @Parameter(required = false, persist = false, autoFill = false)
  private Object signal;

  @Parameter(label = "Table", required = false, persist = false)
  private String table;

  @Parameter(label = "Column", required = false, persist = false)
  private String column;

  @Parameter(type = ItemIO.OUTPUT)
  private Beats beats;

  @Parameter(type = ItemIO.OUTPUT)
  private ResultsTable results;

  @Parameter(type = ItemIO.OUTPUT)
  private Overlay overlay;

  @Override
  protected void prepare(Form form) {
    super.prepare(form);
    Optional<TextWindow> samples = tableInFront();
    if (samples.isPresent()) {
      form.offer("table", Collections.singletonList(samples.get().getTitle()));
      form.offer("column", TableSignal.signalColumns(samples.get().getResultsTable()));
      return;
    }
    form.hide("table");
    form.hide("column");
    ImagePlus active = DocumentCommand.orActive(image);
    HostSignal.check(active);
    form.note(active.getTitle());
    EcgDocument.of(active).ifPresent(document -> describe(form, document));
  }

  /** Returns the signal that the options name. */
  final HostSignal source(Settings settings) {
    return HostSignal.of(input(), column, settings.rate());
  }

  /** Returns the document that the signal has already, if any. */
  final Optional<EcgDocument> document() {
    Object input = input();
    return input instanceof ImagePlus ? EcgDocument.of((ImagePlus) input) : Optional.empty();
  }

  /** Returns an analysis that shows its progress and stops on Escape. */
  static Analysis analysis(Settings settings, String status) {
    return new Analysis(settings).withProgress(Host.progress(status));
  }

  /** Shows the beats, and makes them the outputs. */
  final void publish(HostSignal source, Result result, History history, Settings settings) {
    EcgDocument document = source.openDocument();
    document.replace(
        source.recording(), document.withSpans(history), settings.suitedTo(source.recording()));
    image = document.image();
    beats = document.requireBeats();
    results = ResultsTable.getResultsTable();
    overlay = image.getOverlay();
    document.setWarnings(result.warnings());
    Host.warn(image.getTitle(), result.doubts().reasons());
    IJ.showStatus(Captions.counts(beats));
  }

  private Object input() {
    if (signal != null) {
      return signal;
    }
    if (table != null || column != null) {
      return TableSignal.find(table == null ? "Results" : table);
    }
    return DocumentCommand.orActive(image);
  }

  /** Returns the table of samples that the user has in front, or has open without any image. */
  private static Optional<TextWindow> tableInFront() {
    boolean hasImage = WindowManager.getCurrentImage() != null;
    Window front = hasImage ? WindowManager.getActiveWindow() : WindowManager.getActiveTable();
    ResultsTable rows = front instanceof TextWindow ? ((TextWindow) front).getResultsTable() : null;
    boolean samples =
        rows != null
            && rows.size() >= LEAST_ROWS
            && !rows.columnExists(BeatColumn.RR.heading())
            && !TableSignal.signalColumns(rows).isEmpty();
    return samples ? Optional.of((TextWindow) front) : Optional.empty();
  }

  /** Lists the recording's leads, and starts from the settings of its last analysis. */
  private static void describe(Form form, EcgDocument document) {
    Recording recording = document.recording();
    List<String> names =
        IntStream.range(0, Math.min(recording.leads().size(), 16))
            .mapToObj(i -> (i + 1) + " " + recording.leads().get(i).name())
            .collect(Collectors.toList());
    form.note(
        Captions.clock(recording.duration(), 0)
            + " at "
            + Words.plain(recording.rate(), 6)
            + " Hz. Leads: "
            + String.join(", ", names)
            + (names.size() < recording.leads().size() ? ", ..." : ""));
    if (document.beats().isPresent()) {
      suggest(form, document.settings());
    }
  }
}
