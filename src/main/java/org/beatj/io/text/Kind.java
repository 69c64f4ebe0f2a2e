package org.beatj.io.text;

/** What a cell holds, or most cells of a column. */
enum Kind {
  BLANK,
  /** A word for a missing sample, such as NaN. */
  MISSING,
  NUMBER,
  /** A time of day, or minutes and seconds. */
  TIME,
  TEXT;

  static Kind of(Cells cells, int index) {
    if (cells.isBlank(index)) {
      return BLANK;
    }
    double number = DecimalMark.EITHER.read(cells, index);
    if (number != CellReader.INVALID) {
      return Double.isNaN(number) ? MISSING : NUMBER;
    }
    return new ClockTimes().read(cells, index) == CellReader.INVALID ? TEXT : TIME;
  }

  /** Returns whether any cell of a line is a number or a time. */
  static boolean anyValue(Cells cells) {
    for (int i = 0; i < cells.count; i++) {
      if (of(cells, i).isValue()) {
        return true;
      }
    }
    return false;
  }

  boolean isValue() {
    return this == NUMBER || this == TIME;
  }
}
