package org.beatj.io.text;

import java.util.List;
import java.util.stream.IntStream;

/**
 * Recognises a table with a row for each time and lead, as R and pandas make for plots. Its values
 * would otherwise pass for one lead of a multiple of the rate.
 */
final class LongForm {
  private static final int FEWEST_TIMES = 10;

  private LongForm() {}

  /** Returns whether each time has as many rows, through which another column cycles. */
  static boolean fits(List<String[]> rows, int clock) {
    int repeats = 0;
    while (repeats < rows.size() && rows.get(repeats)[clock].equals(rows.get(0)[clock])) {
      repeats++;
    }
    int leads = repeats;
    return leads > 1
        && rows.size() >= FEWEST_TIMES * leads
        && IntStream.range(0, rows.get(0).length).anyMatch(column -> cycles(rows, column, leads));
  }

  /** A column that counts from 0 may number the samples of a packet that has one time stamp. */
  private static boolean cycles(List<String[]> rows, int column, int period) {
    return !(period > 2 && rows.get(0)[column].equals("0"))
        && rows.stream().limit(period).map(row -> row[column]).distinct().count() == period
        && IntStream.range(period, rows.size() - 1)
            .allMatch(i -> rows.get(i)[column].equals(rows.get(i - period)[column]));
  }
}
