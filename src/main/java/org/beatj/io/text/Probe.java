package org.beatj.io.text;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.beatj.BeatJException;
import org.beatj.io.internal.InputLimits;

/** A file's first lines, and what they show: the delimiter, the columns and the first row. */
final class Probe {
  static final int MAX_LINES = 1500;
  static final int MAX_CHARACTERS = 1 << 19;
  private static final int JUDGED_ROWS = 200;

  /** A title of only numbers is told from a row by the text that follows within so many lines. */
  private static final int NUMERIC_TITLES = 2;

  private static final String FRACTION = "-?\\d+[.,]\\d+";

  final char delimiter;

  /** What each column holds. */
  final List<Kind> kinds = new ArrayList<>();

  private final List<String> lines = new ArrayList<>();
  private final Cells cells;
  private int firstRow;

  Probe(Lines in) throws IOException {
    List<String> content = new ArrayList<>();
    Cells words = new Cells(Cells.SPACES);
    long characters = 0;
    while (content.size() < MAX_LINES && characters < MAX_CHARACTERS && in.next()) {
      String line = in.text();
      lines.add(line);
      characters += line.length() + 1;
      if (hasContent(line) && !words.split(line).isComment()) {
        content.add(line);
      }
    }
    // Headers are short, so the last of these lines are rows.
    List<String> rows =
        content.subList(Math.max(content.size() / 2, content.size() - JUDGED_ROWS), content.size());
    delimiter = Delimiters.of(lines, rows);
    cells = new Cells(delimiter);
    findKinds(rows);
    firstRow = findFirstRow();
    addRareColumns();
  }

  /** Some loggers name columns, such as that of the heart rate, which only a few rows have. */
  private void addRareColumns() {
    if (firstRow == 0
        || delimiter == Cells.SPACES
        || Kind.anyValue(cells.split(lines.get(firstRow - 1)))) {
      return;
    }
    int names = cells.filled();
    boolean used =
        lines.subList(firstRow, lines.size()).stream()
            .mapToInt(row -> cells.split(row).filled())
            .anyMatch(filled -> filled > kinds.size() && filled <= names);
    while (used && kinds.size() < names) {
      kinds.add(Kind.BLANK);
    }
  }

  private static boolean hasContent(String line) {
    return line.chars().anyMatch(each -> each > ' ' && ",;|\"\uFEFF".indexOf(each) < 0);
  }

  private void findKinds(List<String> rows) {
    int[] widths = new int[Cells.MAX_CELLS + 1];
    int[][] counts = new int[Cells.MAX_CELLS][Kind.values().length];
    int width = 0;
    for (String row : rows) {
      boolean any = false;
      cells.split(row);
      for (int i = 0; i < cells.count && !any; i++) {
        Kind kind = Kind.of(cells, i);
        any = kind.isValue() || kind == Kind.MISSING;
      }
      for (int i = 0; any && i < cells.count; i++) {
        counts[i][Kind.of(cells, i).ordinal()]++;
      }
      if (any && ++widths[cells.count] > widths[width]) {
        width = cells.count;
      }
    }
    if (width == Cells.MAX_CELLS) {
      throw new BeatJException(
          "It has more columns than BeatJ's limit of "
              + InputLimits.LEADS
              + ". A table needs a row for each sample.");
    }
    for (int i = 0; i < width; i++) {
      kinds.add(commonest(counts[i]));
    }
    if (kinds.stream().allMatch(kind -> kind == Kind.TEXT || kind == Kind.BLANK)) {
      throw noRows();
    }
  }

  private static BeatJException noRows() {
    return new BeatJException("This is no recording: it has no rows of numbers.");
  }

  private static Kind commonest(int[] counts) {
    int numbers = counts[Kind.NUMBER.ordinal()];
    int times = counts[Kind.TIME.ordinal()];
    if (counts[Kind.TEXT.ordinal()] > numbers + times) {
      return Kind.TEXT;
    }
    if (times > numbers) {
      return Kind.TIME;
    }
    return numbers + counts[Kind.MISSING.ordinal()] > 0 ? Kind.NUMBER : Kind.BLANK;
  }

  private int findFirstRow() {
    int first = -1;
    int rows = 0;
    for (int i = 0; i < lines.size() && rows <= NUMERIC_TITLES; i++) {
      if (cells.split(lines.get(i)).filled() == 0 || cells.isComment()) {
        continue;
      }
      if (isRow() && !areDashesForUnits(i, rows)) {
        first = rows++ == 0 ? i : first;
      } else if (first == 0 && !Kind.anyValue(cells) && i + NUMERIC_TITLES < lines.size()) {
        rows = 0;
      } else if (rows == 0 && i > 0 && (isDamagedRow() || isDamagedRowAfter(lines.get(i - 1)))) {
        return i;
      }
    }
    if (first < 0) {
      throw noRows();
    }
    return first;
  }

  /** Dashes under a header say that there are no units, unless other rows are missing that way. */
  private boolean areDashesForUnits(int line, int rowsBefore) {
    return line > 0
        && rowsBefore == 0
        && cells.texts().stream().allMatch(text -> text.matches("[-–—]*"))
        && Collections.frequency(lines, lines.get(line)) == 1;
  }

  private boolean isRow() {
    int values = 0;
    int wanted = 0;
    for (int i = 0; i < kinds.size(); i++) {
      Kind kind = Kind.of(cells, i);
      if (kinds.get(i).isValue()) {
        if (kind != kinds.get(i) && kind != Kind.BLANK && kind != Kind.MISSING) {
          return false;
        }
        wanted++;
        values += kind == Kind.BLANK ? 0 : 1;
      }
    }
    return values == wanted || values > 0 && cells.count >= kinds.size();
  }

  /** A line that starts with a time or a fraction is no header, whatever else it holds. */
  private boolean isDamagedRow() {
    return kinds.size() > 1
        && cells.count == kinds.size()
        && Kind.of(cells, 0) == kinds.get(0)
        && (kinds.get(0) == Kind.TIME || cells.text(0).matches(FRACTION));
  }

  /**
   * Nor is one under a row of names, if it has a digit in every cell, and a fraction or a minus.
   */
  private boolean isDamagedRowAfter(String above) {
    Cells names = new Cells(delimiter).split(above);
    List<String> texts = cells.texts();
    return kinds.size() > 1
        && texts.size() == kinds.size()
        && names.filled() == kinds.size()
        && !Kind.anyValue(names)
        && texts.stream().allMatch(text -> text.chars().anyMatch(Character::isDigit))
        && texts.stream().anyMatch(text -> text.matches(FRACTION + "|-\\d+"));
  }

  /** Returns the number of columns up to the last that isn't blank. */
  int filledColumns() {
    int filled = kinds.size();
    while (kinds.get(filled - 1) == Kind.BLANK) {
      filled--;
    }
    return filled;
  }

  /** Returns the lines before the first row. */
  List<String> preamble() {
    return Collections.unmodifiableList(lines.subList(0, firstRow));
  }

  /** Takes the first row as the header's last line. */
  void skipRow() {
    firstRow = Math.min(firstRow + 1, lines.size());
  }

  /** Returns the cells of each of the first rows, all of the table's width. */
  List<String[]> rows() {
    List<String[]> rows = new ArrayList<>();
    for (String line : lines.subList(firstRow, lines.size())) {
      if (cells.split(line).filled() > 0 && !cells.isComment()) {
        String[] row = new String[kinds.size()];
        for (int i = 0; i < row.length; i++) {
          row[i] = cells.text(i);
        }
        rows.add(row);
      }
    }
    return rows;
  }
}
