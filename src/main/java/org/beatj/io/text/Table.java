package org.beatj.io.text;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.beatj.BeatJException;
import org.beatj.io.internal.StartTime;
import org.beatj.io.table.Heading;
import org.beatj.io.table.Role;
import org.beatj.signal.Lead;

/** All that a file's first lines tell of its table. */
final class Table {
  final char delimiter;

  /** The number of lines before the first row. */
  final int headerLines;

  final Description description;
  final LabChart labChart;
  final List<TextColumn> columns = new ArrayList<>();

  /** What tells rows of samples from others, or null if all are samples. */
  final RowKinds rowKinds;

  /** Judges the first lines, and fills in a description that other files haven't filled. */
  Table(Lines lines, Description description) throws IOException {
    this.description = description;
    Probe probe = new Probe(lines);
    delimiter = probe.delimiter;
    List<String> preamble = probe.preamble();
    labChart = new LabChart(preamble);
    Optional<String> json =
        preamble.stream().filter(line -> line.matches("#\\s*\\{.*\"column\".*")).findFirst();
    if (Double.isNaN(description.rate)) {
      StatedRates.find(preamble, description);
    }
    description.start = labChart.isPresent() ? labChart.start() : HeaderKeys.start(preamble);
    if (!description.headings.isEmpty()) {
      checkWidth(probe);
    } else if (json.isPresent()) {
      OpenSignals.read(json.get().substring(1), description);
    } else if (labChart.isPresent()) {
      description.headings = labChart.headings(probe.kinds);
    } else if (!Biopac.read(probe, description)) {
      Headings.find(probe, description);
    }
    headerLines = probe.preamble().size();
    List<String[]> rows = probe.rows();
    rowKinds = findRowKinds(probe, rows);
    if (rowKinds != null) {
      rows.removeIf(row -> !rowKinds.isSamples(row));
    }
    addColumns(probe, rows);
    refuseIntervals();
  }

  private void checkWidth(Probe probe) {
    int named = description.headings.size();
    if (named < probe.filledColumns() || named > probe.kinds.size()) {
      throw new BeatJException(
          "Its JSON file names " + named + " columns, but it has " + probe.kinds.size() + ".");
    }
  }

  private RowKinds findRowKinds(Probe probe, List<String[]> rows) {
    boolean named = description.headings.size() == probe.kinds.size();
    return IntStream.range(0, probe.kinds.size())
        .filter(i -> probe.kinds.get(i) == Kind.TEXT)
        .mapToObj(i -> RowKinds.of(i, named ? description.headings.get(i) : Heading.NONE, rows))
        .filter(Optional::isPresent)
        .map(Optional::get)
        .findFirst()
        .orElse(null);
  }

  private void refuseIntervals() {
    if (columns.stream().anyMatch(column -> column.heading.isInterval())
        && columns(Role.LEAD).stream()
            .map(column -> column.heading)
            .allMatch(heading -> heading.isInterval() || !heading.lead(1).mayBeEcg())
        && !(description.rate > 0 && columns(Role.LEAD).size() > 1)) {
      throw new BeatJException(
          "This seems to be a list of RR intervals, not a table of samples. Save them as plain text, one on each line.");
    }
  }

  /**
   * Returns when the first row was taken. The header's start counts only if the rows' times begin
   * with it, and not where they are an excerpt.
   */
  StartTime start() {
    for (TextColumn column : columns) {
      if (column.start.isKnown()) {
        return column.start;
      }
    }
    boolean excerpt = clock().filter(clock -> Math.abs(clock.firstValue) > 1).isPresent();
    return excerpt ? StartTime.UNKNOWN : description.start;
  }

  private void addColumns(Probe probe, List<String[]> rows) {
    List<Heading> headings = description.headings;
    int shift = 0;
    while (!headings.isEmpty()
        && headings.size() + shift < probe.filledColumns()
        && isUnnamed(shift, probe, rows)) {
      shift++;
    }
    for (int i = 0; i < probe.kinds.size(); i++) {
      boolean named = i >= shift && i - shift < headings.size();
      columns.add(column(i, named ? headings.get(i - shift) : Heading.NONE, probe, rows));
    }
    if (columns(Role.LEAD).isEmpty()) {
      throw noSamples();
    }
    for (TextColumn column : columns(Role.OTHER)) {
      Heading heading = column.heading;
      if (probe.kinds.get(column.index) == Kind.TEXT && heading.isSignal() && !heading.isRemark()) {
        description.warnings.add(
            "The column " + heading.name() + " holds no plain numbers, and is left out.");
      }
    }
    Optional<TextColumn> clock = clock();
    if (clock.isPresent() && LongForm.fits(rows, clock.get().index)) {
      throw new BeatJException(
          "Its rows take turns between leads. Save it with a row for each time and a column for each lead.");
    }
  }

  static BeatJException noSamples() {
    return new BeatJException(
        "It has no column of samples, only times, counters or text. Numbers must be plain, as -0.25 is.");
  }

  private TextColumn column(int index, Heading heading, Probe probe, List<String[]> rows) {
    List<String> cells = rows.stream().map(row -> row[index]).collect(Collectors.toList());
    return new TextColumn(index, probe.kinds.get(index), heading, cells, description);
  }

  /** Where names are too few, a leading time, date or counter is taken to be without one. */
  private boolean isUnnamed(int index, Probe probe, List<String[]> rows) {
    Role role = column(index, Heading.NONE, probe, rows).role;
    Heading first = description.headings.get(0);
    if (first.isTime()) {
      return role != Role.CLOCK && column(index + 1, Heading.NONE, probe, rows).role == Role.CLOCK;
    }
    return role != Role.LEAD && !first.isCounter();
  }

  /** Returns the lead of a column, with the header's unit if its heading has none. */
  Lead lead(TextColumn column, int number) {
    Lead lead = column.heading.lead(number);
    return lead.unit().isEmpty() && lead.mayBeEcg()
        ? new Lead(lead.name(), description.voltage)
        : lead;
  }

  List<TextColumn> columns(Role role) {
    return columns.stream().filter(column -> column.role == role).collect(Collectors.toList());
  }

  /** Returns the best clock: the one with the finest steps, and then one of numbers in a unit. */
  Optional<TextColumn> clock() {
    return columns(Role.CLOCK).stream()
        .max(
            Comparator.comparing(
                    (TextColumn column) -> column.heading.isTime() && column.changes > 0)
                .thenComparingInt(column -> column.changes)
                .thenComparing(column -> column.seconds > 0)
                .thenComparing(column -> column.reader instanceof DecimalMark));
  }
}
