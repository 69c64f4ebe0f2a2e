package org.beatj.batch;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.beatj.UsageException;
import org.beatj.file.Csv;
import org.beatj.io.Recordings;
import org.beatj.span.RecordingSpans;
import org.beatj.span.SpanColumns;
import org.beatj.span.SpanTable;

/** The spans of a batch: the user's table of them, and {@code spans.csv} with their measures. */
final class StudySpans {
  private static final String RESULT = "spans.csv";
  private static final int MOST_REPORTED = 50;

  private final Path source;
  private final SpanTable table;
  private final List<String> headings;

  /** Reads the table, if the batch has one, and refuses one that a result would replace. */
  StudySpans(BatchSettings settings, Path output) {
    source = settings.spans().orElse(null);
    if (source != null && InputSearch.isSame(source, output.resolve(RESULT))) {
      throw new UsageException(
          source
              + " is where the results for the spans go. Rename your table, or choose another output folder.");
    }
    table = source == null ? SpanTable.NONE : SpanTable.read(source);
    headings = SpanColumns.headings(table.ownHeadings());
  }

  /** A row may name a recording by any end of its path, with or without the extension. */
  private List<SpanTable.Entry> entries(Input input) {
    if (source == null) {
      return Collections.emptyList();
    }
    Path path = input.absolute();
    Path stem = path.resolveSibling(Recordings.name(path));
    List<String> names = new ArrayList<>(Collections.singleton(path.toString()));
    for (int first = 0; first < path.getNameCount(); first++) {
      names.add(path.subpath(first, path.getNameCount()).toString());
      names.add(stem.subpath(first, stem.getNameCount()).toString());
    }
    return table.entriesFor(names);
  }

  /** Returns what a recording's results depend on. Rows for other recordings are no part of it. */
  String stamp(Input input) {
    return source == null ? "" : " " + table.ownHeadings() + entries(input);
  }

  /** Finds a recording's spans, and adds to its warnings those that it can't have. */
  RecordingSpans of(Input input, AnalysedRecording analysed) {
    return new RecordingSpans(
        analysed.recording.withRate(analysed.beats.rate()),
        analysed.beats,
        entries(input),
        table.ownHeadings().size(),
        analysed.warnings::add);
  }

  /** Writes rows of spans. */
  void write(Path file, List<List<String>> rows) {
    Csv.write(file, headings, rows);
  }

  /** Tells of the rows that are for none of the batch's recordings. */
  void reportStrays(List<Input> inputs, BatchListener listener) {
    Set<SpanTable.Entry> strays = new LinkedHashSet<>(table.entries());
    inputs.forEach(input -> entries(input).forEach(strays::remove));
    strays.stream()
        .limit(MOST_REPORTED)
        .forEach(
            row ->
                listener.problem(
                    source
                        + ", line "
                        + row.line
                        + ": No recording matches '"
                        + row.file
                        + "', so the span '"
                        + row.rule.name()
                        + "' is left out."));
    if (strays.size() > MOST_REPORTED) {
      listener.problem(
          source + ": " + (strays.size() - MOST_REPORTED) + " more rows match no recording.");
    }
  }

  /** Takes away the last batch's {@code spans.csv}, which no longer holds. */
  static void withdraw(OutputFolder folder) {
    StudyTable result = new StudyTable(folder, RESULT);
    if (result.wasWritten()) {
      result.withdraw();
    }
  }

  /** Joins the recordings' own tables, and returns the file, unless the batch has no spans. */
  Optional<Path> gather(OutputFolder folder, List<Job> jobs) {
    List<List<String>> rows = new ArrayList<>();
    jobs.forEach(job -> job.result(Output.SPANS).ifPresent(file -> rows.addAll(Csv.read(file))));
    if (source == null && rows.isEmpty()) {
      withdraw(folder);
      return Optional.empty();
    }
    StudyTable result = new StudyTable(folder, RESULT);
    result.write(file -> write(file, rows));
    return Optional.of(result.file);
  }
}
