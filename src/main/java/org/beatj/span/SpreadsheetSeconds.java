package org.beatj.span;

import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.beatj.UsageException;

/** Reads the seconds of one table, with either decimal mark. It guesses at none that is unclear. */
final class SpreadsheetSeconds {
  private static final Pattern HOURS =
      Pattern.compile("(\\d{1,5}):([0-5]\\d):([0-5]\\d([.,]\\d+)?)");
  private static final Pattern PLAIN =
      Pattern.compile("[-+]?(\\d{1,12}([.,]\\d*)?|[.,]\\d+)([eE][-+]?\\d\\d?)?");

  /** Thousands, with the mark between them, and perhaps decimals after the other mark. */
  private static final Pattern GROUPED =
      Pattern.compile("[-+]?[1-9]\\d{0,2}([., '’])\\d{3}(\\1\\d{3}){0,2}((?!\\1)[.,]\\d+)?");

  private final boolean pointIsDecimal;
  private final boolean commaIsDecimal;

  /** Learns the decimal mark from the cells that show it, or else from the separator. */
  SpreadsheetSeconds(List<String> cells, char separator) {
    boolean point = shows(cells, '.');
    boolean comma = shows(cells, ',');
    pointIsDecimal = point || !comma && separator != ';';
    commaIsDecimal = comma || !point && separator == ';';
  }

  private static boolean shows(List<String> cells, char mark) {
    return cells.stream()
        .anyMatch(
            cell ->
                cell.indexOf(mark) >= 0
                    && PLAIN.matcher(cell).matches()
                    && !GROUPED.matcher(cell).matches());
  }

  /** Reads a number of seconds, or hours:minutes:seconds. */
  double parse(String cell) {
    String text = cell.replace('−', '-').replaceFirst("(?<=\\d) ?s$", "");
    Matcher hours = HOURS.matcher(text);
    if (hours.matches()) {
      return 3600 * number(hours.group(1)) + 60 * number(hours.group(2)) + number(hours.group(3));
    }
    Matcher grouped = GROUPED.matcher(text);
    boolean plain = PLAIN.matcher(text).matches();
    if (!plain && grouped.matches()) {
      return number(text.replace(grouped.group(1), ""));
    }
    if (!plain) {
      throw new UsageException(
          "'"
              + cell
              + "' is no number of seconds, nor hours:minutes:seconds."
              + (text.contains(":") ? " A time of day belongs in start_clock or end_clock." : ""));
    }
    if (grouped.matches() && !(text.contains(",") ? commaIsDecimal : pointIsDecimal)) {
      throw new UsageException(
          "'" + cell + "' may have decimals or thousands. Write it without a mark for thousands.");
    }
    return number(text);
  }

  private static double number(String text) {
    return new BigDecimal(text.replace(',', '.')).doubleValue();
  }
}
