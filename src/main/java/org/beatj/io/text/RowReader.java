package org.beatj.io.text;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.beatj.BeatJException;
import org.beatj.file.FileFailures;
import org.beatj.io.internal.ChannelSet;
import org.beatj.io.internal.InputLimits;
import org.beatj.io.table.Role;

/** Parses the rows of a table, and passes each on. */
final class RowReader {
  /** Where nothing else tells the time, so many empty rows in a row are missing samples. */
  private static final int EMPTY_ROWS_OF_A_GAP = 5;

  /** Takes the rows. */
  interface Sink {
    /** Takes a value of each lead, and the clock's step since the row before, or NaN. */
    void row(float[] values, float step) throws IOException;

    /** Hears that the recorder stopped before the next row. */
    default void stopped() {}
  }

  final Set<String> warnings = new LinkedHashSet<>();

  /** The rows before which the recorder stopped. */
  final List<Long> stops = new ArrayList<>();

  long rows;

  private final Table table;
  private final TextColumn[] leads;
  private final TextColumn clock;
  private final TextColumn[] numbering;
  private final Counter counter;
  private final RowMarkers markers;
  private final Lines lines;
  private final Sink sink;
  private final Cells cells;
  private final float[] samples;

  private double lastTime = Double.NaN;
  private long lastTimeRow;
  private float lastStep;
  private long emptyRows;

  /** The rows of other data since the last of samples. */
  private long otherRows;

  /** The failure of the first line since the last row that is none, unless it is a footer. */
  private String pendingFailure;

  RowReader(Table table, Lines lines, Sink sink) {
    this.table = table;
    this.lines = lines;
    this.sink = sink;
    leads = table.columns(Role.LEAD).toArray(new TextColumn[0]);
    clock = table.clock().orElse(null);
    numbering = table.columns(Role.COUNTER).toArray(new TextColumn[0]);
    counter =
        table.columns.stream()
            .filter(column -> column.counts && clock == null)
            .findFirst()
            .map(Counter::new)
            .orElse(null);
    markers = new RowMarkers(table);
    cells = new Cells(table.delimiter);
    samples = new float[leads.length];
  }

  void readAll() throws IOException {
    while (lines.next()) {
      if (lines.number > table.headerLines) {
        cells.split(lines.buffer, lines.start, lines.end);
        if (!cells.isComment()) {
          readLine();
        }
      }
    }
    if (counter != null) {
      counter.warning().ifPresent(warnings::add);
    }
    if (pendingFailure != null) {
      warnings.add(pendingFailure + " It and the lines after it are left out.");
    }
  }

  private void readLine() throws IOException {
    if (cells.filled() == 0 && !(cells.quoted && clock == null && table.columns.size() == 1)) {
      emptyRows++;
      return;
    }
    if (table.rowKinds != null && !table.rowKinds.isSamples(cells)) {
      warnings.add("Rows that are marked as other data than the ECG are left out.");
      otherRows++;
    } else {
      readRow();
    }
  }

  private void readRow() throws IOException {
    double time = clock == null ? Double.NaN : clock.reader.read(cells, clock.index);
    int invalid = time == CellReader.INVALID ? clock.index : readSamples();
    if (invalid >= 0 || isSummary() || cells.count != table.columns.size() && !isWhole()) {
      readOtherLine(invalid);
      return;
    }
    if (pendingFailure != null) {
      throw new BeatJException(pendingFailure + " Remove it, or start it with #.");
    }
    if (emptyRows > 0) {
      fillEmptyRows();
    }
    if (counter != null) {
      counter.follow(cells, lines.number);
    }
    markers.follow(cells, rows);
    write(samples, time);
  }

  /** Reads the leads' cells, and returns the column of the first that is invalid, or -1. */
  private int readSamples() {
    for (int i = 0; i < leads.length; i++) {
      TextColumn lead = leads[i];
      double value = lead.reader.read(cells, lead.index);
      if (value == CellReader.INVALID && lead.used) {
        return lead.index;
      }
      // A column that has been blank so far may turn out to hold comments.
      lead.used |= value != CellReader.INVALID && !cells.isBlank(lead.index);
      samples[i] = value == table.description.missing ? Float.NaN : lead.scale.apply(value);
    }
    return -1;
  }

  /** A row of sums or means has a word in place of its number, or starts with "Total". */
  private boolean isSummary() {
    for (TextColumn column : numbering) {
      if (!cells.isBlank(column.index)
          && Character.isLetter(cells.line[cells.starts[column.index]])
          && Kind.of(cells, column.index) == Kind.TEXT) {
        return true;
      }
    }
    return cells.holds(0, "Total");
  }

  /** A row may leave out empty cells at its end, or have a comment there. */
  private boolean isWhole() {
    int width = table.columns.size();
    if (cells.count > width) {
      return Kind.of(cells, width) != Kind.NUMBER;
    }
    boolean lacksValues =
        table.columns.subList(cells.count, width).stream().anyMatch(column -> column.used);
    return !lacksValues || lines.ended && table.delimiter != Cells.SPACES;
  }

  private void readOtherLine(int invalid) {
    String line = lines.text();
    if (table.labChart.startsBlock(line, lines.number)) {
      stop();
    } else if (table.description.headingLines.contains(line.replace("\uFEFF", ""))) {
      warnings.add("The header comes again among the rows. The parts are read as one recording.");
    } else if (isSummary()
        || Kind.of(cells, 0) == Kind.TEXT && (table.columns.size() == 1 || isKeyed())) {
      // Such a line may hold a name, so the message doesn't quote it.
      String failure = "Line " + lines.number + " is no row of numbers.";
      pendingFailure = pendingFailure == null ? failure : pendingFailure;
    } else if (!lines.ended) {
      warnings.add("The file is cut short: its last line is incomplete.");
    } else if (pendingFailure == null) {
      throw new BeatJException(describe(invalid));
    }
  }

  private boolean isKeyed() {
    return table.columns.get(0).role != Role.OTHER && Character.isLetter(cells.text(0).charAt(0))
        || !Kind.anyValue(cells);
  }

  private String describe(int invalid) {
    if (invalid < 0) {
      return "Line "
          + lines.number
          + " has "
          + cells.filled()
          + " cells, but the rows before have "
          + table.columns.size()
          + ".";
    }
    return "Line "
        + lines.number
        + ", column "
        + (invalid + 1)
        + ": "
        + FileFailures.quote(cells.text(invalid))
        + (table.columns.get(invalid).role == Role.CLOCK ? " is no time." : " is no number.")
        + " Mend it, or write NaN.";
  }

  private void stop() {
    if (stops.isEmpty() || stops.get(stops.size() - 1) != rows) {
      InputLimits.check(stops.size() + 1, InputLimits.SEGMENTS, "blocks");
      stops.add(rows);
      sink.stopped();
      warnings.add(ChannelSet.BREAKS);
    }
  }

  private void fillEmptyRows() throws IOException {
    boolean timeless = clock == null && table.columns(Role.COUNTER).isEmpty();
    if (timeless && rows > 0 && emptyRows >= EMPTY_ROWS_OF_A_GAP) {
      warnings.add("Runs of " + EMPTY_ROWS_OF_A_GAP + " or more empty rows are read as gaps.");
      float[] missing = new float[leads.length];
      Arrays.fill(missing, Float.NaN);
      for (long i = 0; i < emptyRows; i++) {
        write(missing, Double.NaN);
      }
    }
    emptyRows = 0;
  }

  private void write(float[] values, double time) throws IOException {
    sink.row(values, clock == null ? Float.NaN : step(time));
    rows++;
  }

  /** Rows without a time share the step up to the next that has one. */
  private float step(double time) {
    float step = (float) ((time - lastTime) / (rows - lastTimeRow));
    if (!Double.isNaN(time)) {
      lastTime = time;
      lastTimeRow = rows;
    }
    boolean restarts = step < 0 && !stops.isEmpty() && stops.get(stops.size() - 1) == rows;
    // A logger that works its times out from the row's number counts the other rows too.
    boolean counted = otherRows > 0 && Math.abs(step / lastStep - 1 - otherRows) < 0.1;
    otherRows = 0;
    lastStep = step;
    return restarts || counted || Float.isInfinite(step) ? Float.NaN : step;
  }
}
