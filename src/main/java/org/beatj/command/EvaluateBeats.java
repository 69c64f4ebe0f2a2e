package org.beatj.command;

import ij.IJ;
import ij.measure.ResultsTable;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.beatj.BeatJException;
import org.beatj.UsageException;
import org.beatj.analysis.evaluation.BeatFile;
import org.beatj.analysis.evaluation.ScoreColumn;
import org.beatj.analysis.evaluation.WaveScores;
import org.beatj.beat.Beats;
import org.beatj.beat.WaveMarks;
import org.beatj.evaluate.Ec57;
import org.beatj.evaluate.Score;
import org.beatj.evaluate.WavePositions;
import org.beatj.imagej.Demo;
import org.beatj.imagej.EcgDocument;
import org.beatj.imagej.Host;
import org.beatj.imagej.bridge.Form;
import org.beatj.imagej.measure.MeasureTables;
import org.beatj.text.Decimals;
import org.scijava.ItemIO;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/**
 * Scores an image's beats against reference beats, as ANSI/AAMI EC57 lays down.
 *
 * <p>Inputs: {@code image}; {@code reference}, a file of beats or just the extension of one beside
 * the recording (default: {@code atr}, or the demo's true beats); {@code from} in seconds; {@code
 * window} in milliseconds; {@code annotatedOnly}; {@code waves}, to score every mark of the waves
 * instead. Outputs: {@code score} and {@code results}.
 */
@Plugin(
    type = Command.class,
    label = "Evaluate Beats...",
    headless = true,
    attrs = @Attr(name = "no-legacy"))
public final class EvaluateBeats extends DocumentCommand {
  private static final String USUAL_EXTENSION = "atr";

  @Parameter(label = "Reference", required = false, persist = false)
  private File reference;

  @Parameter(
      label = "From (s)",
      description = "EC57 skips 5 minutes of learning",
      min = "0",
      required = false,
      persist = false)
  private double from = Ec57.STANDARD_START;

  @Parameter(
      label = "Match window (ms)",
      min = "0",
      max = "10000",
      required = false,
      persist = false)
  private double window = Ec57.STANDARD_WINDOW_MS;

  @Parameter(
      label = "Only from the first reference beat to the last",
      required = false,
      persist = false)
  private boolean annotatedOnly;

  @Parameter(label = "Score the waves instead, all of them", required = false, persist = false)
  private boolean waves;

  @Parameter(type = ItemIO.OUTPUT)
  private Score score;

  @Parameter(type = ItemIO.OUTPUT)
  private ResultsTable results;

  /** Creates the command. */
  public EvaluateBeats() {}

  @Override
  protected void prepare(Form form) {
    EcgDocument document = document();
    document.requireBeats();
    form.suggest("reference", beside(document, USUAL_EXTENSION).filter(Files::exists).orElse(null));
    if (document.recording().duration() <= Ec57.STANDARD_START) {
      form.suggest("from", 0);
    }
    form.note(
        Demo.truth(document).isPresent()
            ? "Leave the reference empty to compare with the demo's true beats."
            : "The reference is a WFDB annotation file, a beats CSV or saved beats.");
  }

  @Override
  public void run() {
    EcgDocument document = document();
    Beats beats = document.requireBeats();
    if (waves) {
      scoreWaves(document, beats);
      return;
    }
    Ec57 standard = Ec57.standard().from(from).window(window);
    Ec57 comparison = annotatedOnly ? standard.annotatedOnly() : standard;
    Optional<Beats> truth = reference == null ? Demo.truth(document) : Optional.empty();
    if (truth.isPresent()) {
      score = comparison.compare(truth.get(), beats);
    } else {
      Path file = referenceFile(document);
      BeatFile read = BeatFile.read(file, document.source().orElse(file), document.recording());
      Host.warn(file.toString(), read.warnings());
      score = comparison.compare(read.beats(), beats, read.flutter());
    }
    results = table(document.name());
    Host.showTable("Scores of " + document.name(), results);
    IJ.showStatus(
        "QRS sensitivity "
            + Decimals.format(score.qrs().sensitivity(), 2)
            + "%, positive predictivity "
            + Decimals.format(score.qrs().positivePredictivity(), 2)
            + "%");
  }

  private void scoreWaves(EcgDocument document, Beats beats) {
    if (!WaveMarks.areMeasured(beats)) {
      throw new BeatJException("The beats have no marks yet. Run Measure Waves... first.");
    }
    Optional<Beats> demo = reference == null ? Demo.truth(document) : Optional.empty();
    WavePositions truth;
    if (demo.isPresent()) {
      truth = WavePositions.of(demo.get());
    } else {
      Path file = referenceFile(document);
      truth = WaveScores.read(file, document.source().orElse(file), document.recording());
    }
    WaveScores scores =
        new WaveScores().add(document.name(), truth, WavePositions.of(beats), beats.rate(), window);
    results = MeasureTables.table(WaveScores.HEADINGS, scores.rows());
    Host.showTable("Wave scores of " + document.name(), results);
  }

  private Path referenceFile(EcgDocument document) {
    if (reference == null) {
      return beside(document, USUAL_EXTENSION)
          .filter(Files::exists)
          .orElseThrow(
              () ->
                  new UsageException(
                      "No "
                          + document.name()
                          + "."
                          + USUAL_EXTENSION
                          + " lies beside the recording. Name the file of true beats with the option reference."));
    }
    boolean extension = !reference.exists() && reference.getParent() == null;
    Optional<Path> sibling = extension ? beside(document, reference.getName()) : Optional.empty();
    return sibling.filter(Files::exists).orElse(reference.toPath());
  }

  private static Optional<Path> beside(EcgDocument document, String extension) {
    return document
        .source()
        .map(source -> source.resolveSibling(document.name() + "." + extension));
  }

  private ResultsTable table(String record) {
    ResultsTable table = new ResultsTable();
    table.setValue("record", 0, record);
    for (ScoreColumn column : ScoreColumn.all()) {
      table.setValue(column.heading(), 0, column.value(score));
      table.setDecimalPlaces(table.getColumnIndex(column.heading()), column.decimals());
    }
    return table;
  }
}
