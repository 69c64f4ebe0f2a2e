package org.beatj.io.mat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.beatj.io.internal.InputLimits;
import org.beatj.io.internal.Matrix;
import org.beatj.io.internal.Texts;

/** A real matrix of numbers or characters, at the top of a file or in a structure or cell array. */
final class Variable {
  private static final int MAX_TEXT = 1 << 16;
  private static final int MAX_VALUES = 1_000_000;

  /** What the elements are in MATLAB, however they are stored. */
  enum Content {
    FLOATS,
    INTEGERS,
    TEXT
  }

  final Scope scope;
  final String name;
  final long rows;
  final long columns;
  final Content content;

  /** The elements, column after column. There may be fewer than the size asks for. */
  final Matrix elements;

  private final String plainName;

  Variable(Scope scope, String name, long rows, long columns, Content content, Matrix elements) {
    this.scope = scope;
    this.name = name;
    this.rows = rows;
    this.columns = columns;
    this.content = content;
    this.elements = elements;
    plainName = name.toLowerCase(Locale.ROOT).replace("_", "");
  }

  /** Returns whether the name matches a pattern, in lower case and without underscores. */
  boolean isNamed(String pattern) {
    return plainName.matches(pattern);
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

  /** Returns the elements of a matrix that describes a signal, and so is small. */
  double[] values() throws IOException {
    InputLimits.check(rows * columns, MAX_VALUES, "numbers in " + name);
    return elements.exact(0, 0, (int) (rows * columns));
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

  /** Returns the rows of a matrix of characters, of which an empty one has one, a huge one none. */
  List<String> lines() throws IOException {
    if (width() == 0) {
      return Collections.singletonList("");
    }
    List<String> lines = new ArrayList<>();
    if (rows <= InputLimits.SEGMENTS && rows * columns <= Math.min(elements.rows(), MAX_VALUES)) {
      double[] codes = values();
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
