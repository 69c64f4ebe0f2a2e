package org.beatj.io.sheet;

import com.opencsv.ICSVParser;
import com.opencsv.RFC4180ParserBuilder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.beatj.BeatJException;
import org.beatj.file.ByteFile;
import org.beatj.io.internal.Texts;
import org.beatj.io.internal.UnicodeText;

/**
 * A table as a spreadsheet saves it: in any encoding, with any separator, below a title, and with
 * empty rows and comments. Cells are trimmed, and each is on one line.
 */
public final class UserTable {
  private static final String SEPARATORS = ",;\t| ";
  private static final int MOST_BYTES = 16 << 20;
  private static final int MOST_TITLE_LINES = 30;
  private static final int MOST_COLUMNS = 1000;

  private final char separator;
  private final List<String> headings;
  private final Map<Integer, List<String>> rows = new TreeMap<>();

  private UserTable(char separator, List<String> headings) {
    this.separator = separator;
    this.headings = headings;
  }

  /**
   * Reads the table below the first line that is taken for its headings, if one is.
   *
   * @throws BeatJException if the file can't be read as text, or a quote is never closed
   */
  public static Optional<UserTable> read(Path file, Predicate<List<String>> isHeader) {
    String[] lines = text(file).split("\r\n|\r|\n");
    try {
      for (int i = 0; i < Math.min(lines.length, MOST_TITLE_LINES); i++) {
        for (char separator : SEPARATORS.toCharArray()) {
          ICSVParser parser = new RFC4180ParserBuilder().withSeparator(separator).build();
          List<String> cells = cells(parser, lines[i].replaceFirst("^# ?", ""));
          if (cells.size() <= MOST_COLUMNS && isHeader.test(cells)) {
            UserTable table = new UserTable(separator, cells);
            table.readRows(file, parser, lines, i + 1);
            return Optional.of(table);
          }
        }
      }
      return Optional.empty();
    } catch (IOException e) {
      throw UnicodeText.failure(file, e);
    }
  }

  private static String text(Path file) {
    try {
      if (Files.exists(file) && !Files.isRegularFile(file)) {
        throw new IOException("it is no ordinary file");
      }
      if (Files.size(file) > MOST_BYTES) {
        throw new IOException("it is larger than " + (MOST_BYTES >> 20) + " MB");
      }
      String text = Texts.decode(ByteFile.head(file, (int) Files.size(file)));
      if (text.indexOf(0) >= 0) {
        throw new IOException("it is no text. Save a workbook as CSV");
      }
      return text;
    } catch (IOException e) {
      throw UnicodeText.failure(file, e);
    }
  }

  private void readRows(Path file, ICSVParser parser, String[] lines, int first)
      throws IOException {
    for (int i = first; i < lines.length; i++) {
      int number = i + 1;
      if (lines[i].startsWith("# ")) {
        continue;
      }
      StringBuilder row = new StringBuilder();
      for (boolean open = isOpenAfter(lines[i], false); open; open = isOpenAfter(lines[i], true)) {
        row.append(lines[i]).append(' ');
        if (++i == lines.length) {
          throw new BeatJException(file + ", line " + number + ": A quote is never closed.");
        }
      }
      List<String> cells = cells(parser, row.append(lines[i]).toString());
      if (!cells.isEmpty() && !cells.equals(headings)) {
        rows.put(number, cells);
      }
    }
  }

  /** Returns whether a line ends inside a quoted cell, which then holds a line break. */
  private boolean isOpenAfter(String line, boolean openBefore) {
    boolean open = openBefore;
    boolean quoted = openBefore;
    for (int i = 0; i < line.length(); i++) {
      if (line.charAt(i) == '"') {
        quoted |= i == 0 || line.charAt(i - 1) == separator;
        open ^= quoted;
      } else if (line.charAt(i) == separator && !open) {
        quoted = false;
      }
    }
    return open;
  }

  /** Returns the cells of a row without the empty ones at its end. */
  private static List<String> cells(ICSVParser parser, String row) throws IOException {
    List<String> cells = new ArrayList<>();
    for (String cell : parser.parseLine(row)) {
      cells.add(Texts.printable(cell));
    }
    while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    return cells;
  }

  /** Returns the character between cells. */
  public char separator() {
    return separator;
  }

  /** Returns the headings. */
  public List<String> headings() {
    return Collections.unmodifiableList(headings);
  }

  /** Returns the rows by the numbers of their lines. Each ends with its last filled cell. */
  public Map<Integer, List<String>> rows() {
    return Collections.unmodifiableMap(rows);
  }
}
