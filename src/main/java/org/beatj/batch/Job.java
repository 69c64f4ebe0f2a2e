package org.beatj.batch;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.beatj.BeatJException;
import org.beatj.Progress;
import org.beatj.analysis.Analysis;
import org.beatj.beat.BeatSource;
import org.beatj.file.AtomicFile;
import org.beatj.file.Csv;
import org.beatj.io.BeatsCsv;
import org.beatj.io.wfdb.Annotations;
import org.beatj.measure.Measures;
import org.beatj.measure.RhythmEvent;
import org.beatj.measure.table.ResultColumns;
import org.beatj.span.RecordingSpans;

/** The work on one recording. Its results stay on the disk, so many jobs take little memory. */
final class Job {
  private static final double ANALYSIS_SHARE = 0.9;

  final Input input;
  private final BatchSettings settings;
  private final String settingsStamp;
  private final OutputFolder folder;
  private final StrayCorrections strays;
  private final StudySpans spans;
  private Sources sources;
  private boolean currentTables;
  private boolean writing;
  private String failure;
  private boolean outOfMemory;

  /** Creates a job; the stamp stands for the build and all settings that results depend on. */
  Job(
      Input input,
      BatchSettings settings,
      String settingsStamp,
      OutputFolder folder,
      StrayCorrections strays,
      StudySpans spans) {
    this.spans = spans;
    this.input = input;
    this.settings = settings;
    this.settingsStamp = settingsStamp;
    this.folder = folder;
    this.strays = strays;
  }

  private Sources sources() {
    sources = sources == null ? new Sources(input, folder, strays) : sources;
    return sources;
  }

  /** Returns whether every wanted result is there, intact, and made from what is there now. */
  boolean isDone() {
    try {
      Receipt receipt = receipt();
      if (!receipt.origin.equals(origin(receipt.checksums))
          || receipt.row.cells.size() != ResultColumns.SUMMARY.size()) {
        return false;
      }
      for (Output output : receipt.checksums.keySet()) {
        if (output != Output.REPORT && !receipt.isIntact(output, file(output))) {
          return false;
        }
      }
      currentTables = true;
      folder.prepare(file(Output.TABLE));
      folder.prepare(folder.receipt(input.name()));
      return !settings.reports() || receipt.isIntact(Output.REPORT, file(Output.REPORT));
    } catch (RuntimeException e) {
      // Running the job meets the same fault, and makes it a row.
      return false;
    }
  }

  /** Returns whether all but the report still held when {@link #isDone} looked. */
  boolean hasCurrentTables() {
    return currentTables;
  }

  /** Returns the size of the recording. */
  long bytes() {
    try {
      return sources().bytes;
    } catch (RuntimeException e) {
      return 1;
    }
  }

  /** Returns why the last run failed, naming the file. */
  Optional<String> failure() {
    return Optional.ofNullable(failure);
  }

  boolean ranOutOfMemory() {
    return outOfMemory;
  }

  Row row() {
    Path file = failure != null && !currentTables ? null : folder.receipt(input.name());
    return file == null
        ? Row.failed(input, failure)
        : Receipt.read(file)
            .orElseThrow(() -> new BeatJException(file + " is gone. Run the batch again."))
            .row;
  }

  /** Returns one of the recording's results, unless it has no such, or has failed. */
  Optional<Path> result(Output output) {
    boolean there = (failure == null || currentTables) && receipt().checksums.containsKey(output);
    return there ? Optional.of(file(output)) : Optional.empty();
  }

  /** Writes the results and returns the row. Any fault but cancelling becomes a failed row. */
  Row run(int threads, Progress progress) {
    failure = null;
    outOfMemory = false;
    try {
      if (input.failure() != null) {
        throw new BeatJException(input.failure());
      }
      return analyze(threads, progress);
    } catch (CancellationException e) {
      throw e;
    } catch (BeatJException e) {
      fail(e.getMessage());
    } catch (OutOfMemoryError e) {
      outOfMemory = true;
      fail("Java ran out of memory. Give it more.");
    } catch (RuntimeException | LinkageError | StackOverflowError e) {
      fail("Unexpected " + e + ".");
    }
    return row();
  }

  private Row analyze(int threads, Progress progress) {
    Receipt before = receipt();
    sources = new Sources(input, folder, strays);
    Path table = file(Output.TABLE);
    if (!before.isIntact(Output.TABLE, table)) {
      sources.addOwnTable();
    }
    Analysis analysis =
        new Analysis(settings.analysis())
            .withThreads(threads)
            .withProgress(progress.part(0, ANALYSIS_SHARE));
    AnalysedRecording analysed =
        new AnalysedRecording(input.file, sources, settings.analysis(), analysis);
    Measures measures = Measures.of(analysed.beats, analysed.settings.measures());
    RecordingSpans ownSpans = spans.of(input, analysed);
    Row row = Row.of(input, analysed, measures);
    Map<Output, Consumer<Path>> writers = writers(analysed, measures, ownSpans, threads);
    if (table.equals(analysed.saved)) {
      writers.remove(Output.TABLE);
    }
    writing = true;
    folder.prepare(table);
    folder.prepare(folder.receipt(input.name()));
    Map<Output, Long> checksums = new EnumMap<>(Output.class);
    for (Output output : Output.values()) {
      progress.report(ANALYSIS_SHARE);
      if (writers.containsKey(output)) {
        checksums.put(output, write(output, writers.get(output), before));
      } else if (before.isIntact(output, file(output))) {
        OutputFolder.delete(file(output));
      }
    }
    new Receipt(origin(checksums), checksums, row).write(folder.receipt(input.name()));
    return row;
  }

  private Map<Output, Consumer<Path>> writers(
      AnalysedRecording analysed, Measures measures, RecordingSpans ownSpans, int threads) {
    String label = input.label();
    List<RhythmEvent> events = measures.events();
    Map<Output, Consumer<Path>> writers = new EnumMap<>(Output.class);
    writers.put(
        Output.TABLE, file -> AtomicFile.write(file, out -> BeatsCsv.write(analysed.beats, out)));
    writers.put(Output.ANNOTATIONS, file -> Annotations.of(analysed.beats).write(file));
    writers.put(
        Output.EVENTS,
        file ->
            Csv.write(
                file,
                ResultColumns.EVENTS,
                events.size(),
                i -> ResultColumns.event(label, events.get(i))));
    if (settings.window() > 0) {
      List<Measures> windows =
          Measures.perWindow(analysed.beats, analysed.settings.measures(), settings.window());
      writers.put(
          Output.WINDOWS,
          file ->
              Csv.write(
                  file,
                  ResultColumns.WINDOWS,
                  windows.size(),
                  i -> ResultColumns.window(label, windows.get(i))));
    }
    if (settings.analysis().waves() && analysed.beats.source() == BeatSource.ECG) {
      writers.put(Output.WAVES, analysed::writeWaves);
      writers.put(Output.AMPLITUDES, file -> analysed.writeAmplitudes(label, file));
    }
    if (!ownSpans.isEmpty()) {
      List<List<String>> rows = ownSpans.rows(label, analysed.settings.measures());
      writers.put(Output.SPANS, file -> spans.write(file, rows));
    }
    if (settings.reports()) {
      writers.put(
          Output.REPORT,
          file -> analysed.report(label, ownSpans.beats()).write(file, measures, threads));
    }
    return writers;
  }

  /** Writes a result and returns its checksum. A file that someone else wrote is kept. */
  private long write(Output output, Consumer<Path> writer, Receipt before) {
    Path file = file(output);
    if (Files.isRegularFile(file) && !before.isIntact(output, file)) {
      // A batch that was killed before its receipt wrote just what this one is going to.
      Path trial = folder.state(input.name() + ".trial");
      writer.accept(trial);
      boolean same = OutputFolder.checksum(trial) == OutputFolder.checksum(file);
      OutputFolder.delete(trial);
      if (!same) {
        folder.setAside(file);
      }
    }
    writer.accept(file);
    return OutputFolder.checksum(file);
  }

  /** Notes the cause, and removes the results of an earlier run if they no longer hold. */
  private void fail(String cause) {
    failure = cause.startsWith(input.file + ": ") ? cause : input.file + ": " + cause;
    if (currentTables || writing || input.failure() != null) {
      return;
    }
    try {
      Receipt before = receipt();
      for (Output output : before.checksums.keySet()) {
        if (before.isIntact(output, file(output))) {
          OutputFolder.delete(file(output));
        }
      }
      OutputFolder.delete(folder.receipt(input.name()));
    } catch (BeatJException e) {
      failure += " Its earlier results, if any, are outdated.";
    }
  }

  private String origin(Map<Output, Long> written) {
    String usersTable = written.containsKey(Output.TABLE) ? "" : Sources.stamp(file(Output.TABLE));
    return Csv.oneLine(settingsStamp + " " + input.label() + spans.stamp(input))
        + sources().stamp
        + usersTable;
  }

  private Receipt receipt() {
    return Receipt.read(folder.receipt(input.name())).orElse(Receipt.NONE);
  }

  private Path file(Output output) {
    return folder.resolve(input.name() + output.suffix);
  }
}
