package org.beatj.io.text;

import java.util.Optional;

/** Follows a column that counts the rows. Where no clock does, its skips show lost samples. */
final class Counter {
  private final TextColumn column;
  private double previous = Double.NaN;
  private long skips;
  private long firstLine;

  Counter(TextColumn column) {
    this.column = column;
  }

  void follow(Cells row, long line) {
    double value = column.reader.read(row, column.index);
    // A counter of few bits starts again at 0 or 1.
    boolean skipped = value > previous + 1 || value < previous && value > 1;
    if (skipped && skips++ == 0) {
      firstLine = line;
    }
    previous = value;
  }

  Optional<String> warning() {
    return skips == 0
        ? Optional.empty()
        : Optional.of(
            "The row counter skips at line "
                + firstLine
                + (skips > 1 ? " and at " + (skips - 1) + " more" : "")
                + ". If samples were lost, the intervals there are too short.");
  }
}
