package org.beatj.imagej.measure;

import ij.measure.ResultsTable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.beatj.file.Csv;
import org.beatj.measure.Measure;
import org.beatj.measure.Measures;
import org.beatj.measure.table.ResultColumns;
import org.beatj.text.Decimals;

/** The tables of a batch's files as ImageJ's, with the same columns and the same numbers. */
public final class MeasureTables {
  private static final List<String> SENTENCES = Arrays.asList("message", "notes", "doubts");

  private static final Pattern NUMBER = Pattern.compile("(-?(0|[1-9]\\d{0,14})(\\.\\d{1,9})?)?");

  private MeasureTables() {}

  /** Returns the summary that a batch wrote. */
  public static ResultsTable summary(Path file) {
    return table(ResultColumns.SUMMARY, Csv.read(file));
  }

  /** Returns the table of spans that a batch wrote. */
  public static ResultsTable spans(Path file) {
    List<List<String>> lines = Csv.readWithHeadings(file);
    return spans(lines.get(0), lines.subList(1, lines.size()));
  }

  /** Returns rows of spans. A user's own column is of numbers if all its cells are. */
  static ResultsTable spans(List<String> headings, List<List<String>> rows) {
    return table(
        headings,
        rows,
        column ->
            ResultColumns.isText(headings.get(column))
                || rows.stream().anyMatch(row -> !NUMBER.matcher(row.get(column)).matches()));
  }

  /** Returns a row for each window. */
  public static ResultsTable windows(String name, List<Measures> windows) {
    return table(
        ResultColumns.WINDOWS,
        windows.stream()
            .map(each -> ResultColumns.window(name, each))
            .collect(Collectors.toList()));
  }

  /** Returns a row for each rhythm event. */
  static ResultsTable events(String name, Measures measures) {
    return table(
        ResultColumns.EVENTS,
        measures.events().stream()
            .map(each -> ResultColumns.event(name, each))
            .collect(Collectors.toList()));
  }

  /** Returns a row for each measure, which is easier to read than one long row. */
  static ResultsTable list(Measures measures) {
    ResultsTable table = new ResultsTable();
    for (Measure measure : Measure.values()) {
      int row = measure.ordinal();
      table.setValue("measure", row, measure.label());
      table.setValue("value", row, Decimals.format(measures.get(measure), measure.decimals()));
      table.setValue("unit", row, measure.unit());
      table.setValue("column", row, measure.heading());
      table.setValue("note", row, measures.whyEmpty(measure).orElse(""));
    }
    return table;
  }

  /** Returns the cells of a file as a table. */
  public static ResultsTable table(List<String> headings, List<List<String>> rows) {
    return table(headings, rows, column -> ResultColumns.isText(headings.get(column)));
  }

  private static ResultsTable table(
      List<String> headings, List<List<String>> rows, IntPredicate isText) {
    ResultsTable table = new ResultsTable();
    table.setNaNEmptyCells(true);
    List<String> shown = new ArrayList<>(headings);
    // A window makes a column as wide as its longest cell, which would hide all after it.
    shown.sort(Comparator.comparing(SENTENCES::contains));
    for (String heading : shown) {
      int column = table.getFreeColumn(heading);
      int source = headings.indexOf(heading);
      boolean text = isText.test(source);
      int decimals = 0;
      for (int row = 0; row < rows.size(); row++) {
        String cell = rows.get(row).get(source);
        if (text) {
          table.setValue(column, row, Csv.inert(cell));
        } else {
          table.setValue(column, row, cell.isEmpty() ? Double.NaN : Double.parseDouble(cell));
          int point = cell.indexOf('.');
          decimals = point < 0 ? decimals : Math.max(decimals, cell.length() - point - 1);
        }
      }
      table.setDecimalPlaces(column, decimals);
    }
    return table;
  }
}
