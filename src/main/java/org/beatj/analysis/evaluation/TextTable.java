package org.beatj.analysis.evaluation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.beatj.text.Decimals;

/** A table for a terminal: the first column to the left, the others to the right. */
public final class TextTable {
  private final List<List<String>> rows = new ArrayList<>();

  /** Creates a table with its headings. */
  public TextTable(String... headings) {
    add((Object[]) headings);
  }

  /** Adds a row. A {@code Double} is a percentage, and is shown as a dash if it is NaN. */
  public void add(Object... cells) {
    rows.add(
        Arrays.stream(cells)
            .map(cell -> cell instanceof Double ? percent((Double) cell) : cell.toString())
            .collect(Collectors.toList()));
  }

  /** Returns a percentage with two decimals, or a dash for a share of nothing. */
  public static String percent(double value) {
    return Double.isNaN(value) ? "-" : Decimals.format(value, 2);
  }

  @Override
  public String toString() {
    int[] widths = new int[rows.get(0).size()];
    for (List<String> row : rows) {
      for (int i = 0; i < row.size(); i++) {
        widths[i] = Math.max(widths[i], row.get(i).length() + (i == 0 ? 0 : 2));
      }
    }
    StringBuilder text = new StringBuilder();
    for (List<String> row : rows) {
      for (int i = 0; i < row.size(); i++) {
        text.append(String.format((i == 0 ? "%-" : "%") + widths[i] + "s", row.get(i)));
      }
      text.append(System.lineSeparator());
    }
    return text.toString();
  }
}
