package org.beatj.io.mat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.beatj.io.internal.Matrix;
import org.beatj.io.internal.Texts;

/** A real matrix of numbers or characters, at the top of a file or in a structure. */
final class Variable {
  private static final int MAX_TEXT = 1 << 16;

  final String name;
  final long rows;
  final long columns;
  final boolean text;

  /** The elements, column after column. There may be fewer than the size asks for. */
  final Matrix elements;

  Variable(String name, long rows, long columns, boolean text, Matrix elements) {
    this.name = name;
    this.rows = rows;
    this.columns = columns;
    this.text = text;
    this.elements = elements;
  }

  /** Returns whether the name matches a pattern, in lower case and without underscores. */
  boolean isNamed(String pattern) {
    return name.toLowerCase(Locale.ROOT).replace("_", "").matches(pattern);
  }

  /** Returns the longer side, which is taken as time. */
  long length() {
    return Math.max(rows, columns);
  }

  /** Returns the shorter side. */
  long width() {
    return Math.min(rows, columns);
  }

  /** Returns the elements as samples by leads. */
  Matrix samples() {
    return rows > columns ? elements.planar((int) columns, rows) : elements.interleaved((int) rows);
  }

  /** Returns the value that all elements of a small matrix have, or NaN. */
  double scalar() throws IOException {
    double[] values = elements.exact(0, 0, (int) Math.min(rows * columns, MAX_TEXT));
    for (double value : values) {
      if (Double.compare(value, values[0]) != 0) {
        return Double.NaN;
      }
    }
    return values[0];
  }

  /** Returns the rows of a matrix of characters, or none if it is large. */
  List<String> lines() throws IOException {
    List<String> lines = new ArrayList<>();
    if (rows * columns <= MAX_TEXT) {
      double[] codes = elements.exact(0, 0, (int) (rows * columns));
      for (int row = 0; row < rows; row++) {
        StringBuilder line = new StringBuilder();
        for (int i = row; i < codes.length; i += (int) rows) {
          line.append((char) codes[i]);
        }
        // Text that was stored as UTF-8 has one stray byte before the only sign that matters.
        lines.add(Texts.printable(line.toString().replace("Âµ", "µ")));
      }
    }
    return lines;
  }
}
