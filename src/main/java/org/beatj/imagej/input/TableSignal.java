package org.beatj.imagej.input;

import ij.measure.ResultsTable;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.beatj.BeatJException;
import org.beatj.signal.Recording;

/**
 * Columns of a table as a signal. A column of even times, headed with their unit, gives the rate.
 */
public final class TableSignal {
  private TableSignal() {}

  /** Returns the table of a window, or Results, which is also there without a display. */
  public static ResultsTable find(String title) {
    ResultsTable table =
        title.equals("Results")
            ? ResultsTable.getResultsTable()
            : ResultsTable.getResultsTable(title);
    if (table == null || table.size() == 0) {
      throw new BeatJException("No table '" + title + "' with rows is open.");
    }
    return table;
  }

  /**
   * Returns the headings of the columns that may be a lead: numbers that aren't times or counts.
   */
  public static List<String> signalColumns(ResultsTable table) {
    return Arrays.stream(table.getHeadings())
        .filter(heading -> !heading.matches("(?i)\\s*|t|time.*"))
        .filter(heading -> !Axes.secondsOfHeading(heading).isPresent())
        .filter(heading -> isSignal(values(table, heading)))
        .collect(Collectors.toList());
  }

  /**
   * Copies samples out of a table.
   *
   * @param column a heading, or null for all {@link #signalColumns}
   * @param rate in Hz, which overrides a column of times
   */
  public static Recording toRecording(ResultsTable table, String column, OptionalDouble rate) {
    List<String> headings =
        column == null ? signalColumns(table) : Collections.singletonList(column);
    double[][] samples =
        headings.stream().map(each -> values(table, each)).toArray(double[][]::new);
    if (samples.length == 0 || Arrays.stream(samples[0]).allMatch(Double::isNaN)) {
      throw new BeatJException(
          "The table has no column "
              + (column == null ? "" : "'" + column + "' ")
              + "of samples. Its columns are "
              + String.join(", ", table.getHeadings())
              + ".");
    }
    OptionalDouble own =
        Arrays.stream(table.getHeadings())
            .filter(heading -> Axes.secondsOfHeading(heading).isPresent())
            .map(heading -> Axes.rate(values(table, heading), heading))
            .filter(OptionalDouble::isPresent)
            .findFirst()
            .orElse(OptionalDouble.empty());
    String why = "The table has no column of even times with a unit, such as time_s";
    return Recording.of(Axes.choose(rate, own, why), samples)
        .withLeads(headings.stream().map(Axes::lead).collect(Collectors.toList()));
  }

  private static boolean isSignal(double[] values) {
    for (int i = 1; i < values.length; i++) {
      if (values[i] < values[i - 1]) {
        return true;
      }
    }
    return false;
  }

  private static double[] values(ResultsTable table, String heading) {
    int index = table.getColumnIndex(heading);
    return table.columnExists(index) ? table.getColumnAsDoubles(index) : new double[0];
  }
}
