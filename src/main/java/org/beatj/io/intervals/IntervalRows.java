package org.beatj.io.intervals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.beatj.io.table.Heading;

/** How the rows of a table of text are written, as its first lines show. */
final class IntervalRows {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d+[.,]?\\d*+|[.,]\\d+)([eE][-+]?\\d{1,3})?");
  private static final Pattern GROUPED =
      Pattern.compile("[1-9]\\d{0,2}([., '])\\d{3}(\\1\\d{3}){0,3}((?!\\1)[.,]\\d+)?");
  private static final Pattern THOUSANDS = Pattern.compile("[1-9][.,]\\d{3}");
  private static final Pattern CLOCK =
      Pattern.compile("(?<![\\d:])(\\d\\d?):(\\d\\d):(\\d\\d(?:[.,]\\d+)?)");
  private static final Pattern MISSING = Pattern.compile("(?i)|-+|nan|na|n/a|#n/a|null|none");
  private static final Pattern LABELS = Pattern.compile("(?i)#\\W*labels?\\W+(.*)");

  /** The last stands for none, since no line has it. */
  private static final String SEPARATORS = ";\t|, \n";

  private static final int LONGEST_NUMBER = 40;
  private static final int LEAST_ACROSS = 8;

  /** The lines above the first row. */
  final List<String> preamble;

  /** The rows among the first lines. */
  final List<String[]> rows = new ArrayList<>();

  /** One for each column. */
  final List<Heading> headings;

  /** Whether the file is one line of values, each of which counts as a row. */
  final boolean across;

  private final char separator;

  IntervalRows(List<String> lines) {
    separator = separator(lines);
    int width = width(lines, separator);
    int first = 0;
    while (first < lines.size() && !isRow(split(lines.get(first), separator), width)) {
      first++;
    }
    preamble = lines.subList(0, first);
    across = first == lines.size() - 1 && width >= LEAST_ACROSS;
    for (String line : lines.subList(first, lines.size())) {
      rows.addAll(rowsOf(line));
    }
    int columns = across ? 1 : width;
    List<Heading> last = headings(first - 1, columns);
    // A row of units may stand under that of the names.
    List<Heading> above = headings(first - 2, columns);
    boolean named =
        last.stream().noneMatch(Heading::isInterval)
            && above.stream().anyMatch(Heading::isInterval);
    headings = named ? above : last;
  }

  private List<Heading> headings(int line, int columns) {
    String text = line < 0 ? "" : preamble.get(line).trim();
    Matcher labels = LABELS.matcher(text);
    String header = labels.matches() ? labels.group(1) : text.replaceFirst("^[#%] *", "");
    String[] names = split(header, columns == 1 && separator == ' ' ? '\n' : separator);
    List<Heading> found = new ArrayList<>();
    for (int column = 0; column < columns; column++) {
      boolean named = column < names.length && (separator != ' ' || names.length == columns);
      found.add(named ? Heading.parse(names[column]) : Heading.NONE);
    }
    return found;
  }

  /** Returns the first separator that the last lines have, unless it is their decimal comma. */
  private static char separator(List<String> lines) {
    List<String> body = lines.subList(lines.size() / 2, lines.size());
    boolean header =
        lines.stream()
            .limit(1)
            .anyMatch(line -> line.matches("[^,]*,\\W*\\p{L}[^ ]*( *[(\\[].*)?"));
    for (char separator : SEPARATORS.toCharArray()) {
      long parted =
          body.stream()
              .filter(
                  line ->
                      line.trim().indexOf(separator) >= 0
                          || separator == '\t' && line.indexOf('\t') >= 0)
              .count();
      long whole = body.stream().filter(line -> isOneNumber(unquoted(line))).count();
      if (2 * parted > body.size()
          && (2 * whole <= body.size() || separator == ',' && (header || isCounted(body)))) {
        return separator;
      }
    }
    return '\n';
  }

  private static boolean isOneNumber(String line) {
    return line.indexOf(' ') < 0 && !Double.isNaN(number(line, false));
  }

  /** Returns whether what stands before the comma rises, as a row's number or time does. */
  private static boolean isCounted(List<String> body) {
    double[] first =
        body.stream().mapToDouble(line -> number(split(line, ',')[0], false)).toArray();
    return first.length > 2 && Spacing.rises(first);
  }

  /** Returns the number of cells that most of the last lines have. */
  private static int width(List<String> lines, char separator) {
    int[] widths =
        lines.stream()
            .skip(lines.size() / 2)
            .mapToInt(line -> split(line, separator).length)
            .sorted()
            .toArray();
    return widths.length == 0 ? 0 : widths[widths.length / 2];
  }

  private static boolean isRow(String[] cells, int width) {
    long values =
        Arrays.stream(cells)
            .filter(cell -> !Double.isNaN(number(cell, false)) || clock(cell) >= 0 && width > 1)
            .count();
    return cells.length >= width
        && 2 * values >= width
        && !cells[0].startsWith("#")
        && Arrays.stream(cells).anyMatch(cell -> !Double.isNaN(number(cell, false)));
  }

  /** Returns the rows of a line: none for a comment or a line of separators, and else one. */
  List<String[]> rowsOf(String line) {
    List<String[]> found = new ArrayList<>();
    String[] cells = split(line, separator);
    if (across) {
      Arrays.stream(cells).forEach(cell -> found.add(new String[] {cell}));
    } else if (!line.trim().matches("#(?!N/A).*") && !String.join("", cells).isEmpty()) {
      found.add(cells);
    }
    return found;
  }

  /** Splits a line, without the empty cells at its end. */
  private static String[] split(String line, char separator) {
    List<String> cells = new ArrayList<>();
    boolean quoted = false;
    for (int start = 0, i = 0; i <= line.length(); i++) {
      if (i == line.length() || line.charAt(i) == separator && !quoted) {
        if (separator != ' ' || i > start) {
          cells.add(unquoted(line.substring(start, i)));
        }
        start = i + 1;
      } else {
        quoted ^= line.charAt(i) == '"';
      }
    }
    while (cells.size() > 1 && cells.get(cells.size() - 1).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    return cells.isEmpty() ? new String[] {""} : cells.toArray(new String[0]);
  }

  private static String unquoted(String cell) {
    return cell.replace('"', ' ').trim();
  }

  /** Returns a row's cell, which is empty if the row ends before it. */
  static String cell(String[] row, int column) {
    return column < row.length ? row[column] : "";
  }

  static boolean isMissing(String cell) {
    return MISSING.matcher(cell).matches();
  }

  /** Returns whether 1,024 in a column means a thousand, as it does beside 995. */
  boolean hasThousands(int column) {
    return rows.stream().anyMatch(row -> cell(row, column).matches("\\d{3}([.,]\\d+)?"))
        && rows.stream()
            .noneMatch(row -> cell(row, column).matches("(0|\\d{4,})([.,]\\d*)?|\\d\\d[.,]\\d*"));
  }

  /** Returns a column's numbers among the first rows, with NaN for any other cell. */
  double[] numbers(int column) {
    boolean thousands = hasThousands(column);
    return rows.stream().mapToDouble(row -> number(cell(row, column), thousands)).toArray();
  }

  /** Reads a number with either decimal mark, and perhaps with ms after it, or returns NaN. */
  static double number(String text, boolean thousands) {
    String cell = text.endsWith("ms") ? text.substring(0, text.length() - 2).trim() : text;
    if (cell.length() > LONGEST_NUMBER) {
      return Double.NaN;
    }
    if (NUMBER.matcher(cell).matches() && !(thousands && THOUSANDS.matcher(cell).matches())) {
      double value = Double.parseDouble(cell.replace(',', '.'));
      return Double.isFinite(value) ? value : Double.NaN;
    }
    Matcher grouped = GROUPED.matcher(cell);
    return grouped.matches()
        ? Double.parseDouble(cell.replace(grouped.group(1), "").replace(',', '.'))
        : Double.NaN;
  }

  /** Returns the seconds since midnight of a cell with a time of day, or NaN. */
  static double clock(String cell) {
    Matcher time = CLOCK.matcher(cell);
    if (cell.length() > LONGEST_NUMBER || !time.find()) {
      return Double.NaN;
    }
    int minutes = 60 * Integer.parseInt(time.group(1)) + Integer.parseInt(time.group(2));
    return 60 * minutes + Double.parseDouble(time.group(3).replace(',', '.'));
  }
}
