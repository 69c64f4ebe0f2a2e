package org.beatj.io.text;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads numbers by their decimal mark. The other mark may group thousands. */
enum DecimalMark implements CellReader {
  POINT('.', '.'),
  COMMA(',', ','),
  /** For a column whose first rows show no mark, or both. */
  EITHER('.', ',');

  private static final Pattern MISSING =
      Pattern.compile(
          "(?i)[-+]?(nan(\\(\\w*\\))?|inf(inity)?|1\\.#[a-z]+0*)|n/?a|n\\.a\\.|null|none|nil"
              + "|[-–—]{1,3}|[?!.]|#(n/?[avd]|value!|div/0!|num!)");
  private static final Pattern GROUPED =
      Pattern.compile(
          "[-+]?[1-9]\\d{0,2}([.,'’\u00A0\u202F\u2009])\\d{3}(?:\\1\\d{3}){0,6}(?:(?!\\1)[.,]\\d+)?");
  private static final Pattern THREE_DIGITS = Pattern.compile("[-+]?\\d{3}");
  private static final long FULL = 100_000_000_000_000_000L;
  private static final double[] POWERS = new double[23];

  static {
    for (int i = 0; i < POWERS.length; i++) {
      POWERS[i] = i == 0 ? 1 : 10 * POWERS[i - 1];
    }
  }

  private final char mark;
  private final char otherMark;

  DecimalMark(char mark, char otherMark) {
    this.mark = mark;
    this.otherMark = otherMark;
  }

  /** Returns whether a text stands for a missing sample. */
  static boolean isMissing(String text) {
    return MISSING.matcher(text).matches();
  }

  /** Returns the reader that fits the first cells of a column. */
  static DecimalMark of(List<String> cells) {
    boolean point = false;
    boolean comma = false;
    int doubtfulPoints = 0;
    int doubtfulCommas = 0;
    int hundreds = 0;
    for (String cell : cells) {
      int last = Math.max(cell.lastIndexOf('.'), cell.lastIndexOf(','));
      if (last < 0) {
        hundreds += THREE_DIGITS.matcher(cell).matches() ? 1 : 0;
      } else if (Double.isFinite(EITHER.read(cell))) {
        Matcher grouped = GROUPED.matcher(cell);
        boolean isPoint = cell.charAt(last) == '.';
        if (grouped.matches() && grouped.group(1).charAt(0) == cell.charAt(last)) {
          doubtfulPoints += isPoint ? 1 : 0;
          doubtfulCommas += isPoint ? 0 : 1;
        } else {
          point |= isPoint;
          comma |= !isPoint;
        }
      }
    }
    if (point || comma) {
      return point == comma ? EITHER : point ? POINT : COMMA;
    }
    return ofDoubtful(doubtfulPoints, doubtfulCommas, hundreds);
  }

  /** Alone, 1,024 is taken to have decimals. Beside 995 it has thousands. */
  private static DecimalMark ofDoubtful(int points, int commas, int hundreds) {
    if (hundreds == 0 || points > 0 == commas > 0) {
      return EITHER;
    }
    return commas > 0 ? POINT : COMMA;
  }

  @Override
  public double read(char[] line, int start, int end) {
    double value = plain(line, start, end);
    return value == INVALID ? unusual(new String(line, start, end - start)) : value;
  }

  /** Reads a sign, digits with one mark, and an exponent. */
  double plain(char[] line, int start, int end) {
    boolean negative = line[start] == '-';
    int first = negative || line[start] == '+' ? start + 1 : start;
    long digits = 0;
    int exponent = 0;
    int markAt = -1;
    int at = first;
    for (; at < end; at++) {
      char character = line[at];
      if (character >= '0' && character <= '9') {
        if (digits < FULL) {
          digits = 10 * digits + (character - '0');
        } else {
          exponent++;
        }
      } else if (markAt < 0 && isMark(character)) {
        markAt = at;
      } else {
        break;
      }
    }
    if (at - first == (markAt < 0 ? 0 : 1) || line[at - 1] == ',') {
      return INVALID;
    }
    exponent -= markAt < 0 ? 0 : at - markAt - 1;
    return scaled(negative ? -digits : digits, exponent, line, at, end);
  }

  private boolean isMark(char character) {
    return character == mark || character == otherMark;
  }

  private static double scaled(long digits, int exponent, char[] line, int at, int end) {
    int power = exponent;
    if (at < end) {
      boolean signed = at + 1 < end && (line[at + 1] == '-' || line[at + 1] == '+');
      int first = at + (signed ? 2 : 1);
      if ((line[at] | ' ') != 'e' || first >= end || end - first > 4) {
        return INVALID;
      }
      int written = 0;
      for (int i = first; i < end; i++) {
        if (line[i] < '0' || line[i] > '9') {
          return INVALID;
        }
        written = 10 * written + line[i] - '0';
      }
      power += line[at + 1] == '-' ? -written : written;
    }
    if (power <= 0 && -power < POWERS.length) {
      return digits / POWERS[-power];
    }
    double value = digits * Math.pow(10, power);
    return Double.isFinite(value) ? value : INVALID;
  }

  private double unusual(String cell) {
    if (isMissing(cell)) {
      return Double.NaN;
    }
    String text = cell.replace('−', '-').replace('–', '-');
    double value = plain(text.toCharArray(), 0, text.length());
    Matcher grouped = GROUPED.matcher(text);
    if (value == INVALID && grouped.matches()) {
      char[] digits = text.replace(grouped.group(1), "").toCharArray();
      return plain(digits, 0, digits.length);
    }
    return value;
  }
}
