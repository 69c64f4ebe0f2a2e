package org.beatj.io.text;

/** Turns the cells of one column into numbers. */
interface CellReader {
  /** The result for a cell that is neither a value nor a missing one. */
  double INVALID = Double.POSITIVE_INFINITY;

  /** Returns the value of a stretch that isn't empty, NaN if it is missing, or {@link #INVALID}. */
  double read(char[] line, int start, int end);

  /** Returns the value of a cell, NaN if it is blank or missing, or {@link #INVALID}. */
  default double read(Cells cells, int index) {
    return cells.isBlank(index)
        ? Double.NaN
        : read(cells.line, cells.starts[index], cells.ends[index]);
  }

  /** Returns the value of a text, NaN if it is empty or missing, or {@link #INVALID}. */
  default double read(String text) {
    return text.isEmpty() ? Double.NaN : read(text.toCharArray(), 0, text.length());
  }
}
