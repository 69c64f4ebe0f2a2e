package org.beatj.analysis.papers;

import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.beatj.analysis.evaluation.TextTable;
import org.beatj.evaluate.Tally;

/** What the tables share in their wording. */
final class Text {
  private Text() {}

  /** Returns a table under some lines, of which the first is its title, and an empty line. */
  static String titled(TextTable table, String... lines) {
    String end = System.lineSeparator();
    return String.join(end, lines) + end + end + table + end;
  }

  /** Returns percentages with slashes between them. */
  static String slashed(double... percentages) {
    return DoubleStream.of(percentages)
        .mapToObj(TextTable::percent)
        .collect(Collectors.joining("/"));
  }

  /** Returns Se/+P. */
  static String slashed(Tally tally) {
    return slashed(tally.sensitivity(), tally.positivePredictivity());
  }
}
