package org.beatj.io.text;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads a column of times such as {@code 1:02.5}, {@code [23:59:59.996]} or {@code
 * 2024-03-01T08:00:00.004+01:00} as seconds, and counts on past midnight. Only a date that starts
 * with its year is read. Any other is ambiguous, so its change counts as one day.
 */
final class ClockTimes implements CellReader {
  private static final int DAY = 86_400;
  private static final int HOUR = 3600;
  private static final String OTHER_DATE = "\\d{1,2}[-./ ](?:\\d{1,2}|\\p{L}{3,4})[-./ ]\\d{2,4}";
  private static final Pattern BEFORE =
      Pattern.compile(
          "\\[?(?:(?:(\\d{4})[-./](\\d\\d?)[-./](\\d\\d?)|(\\d{1,4}) days?|("
              + OTHER_DATE
              + "))[T_, ] *)?");
  private static final Pattern AFTER =
      Pattern.compile(
          "(?i)(?: ?([ap])m)?(?: ?(?:z|utc|gmt)|(?: (?=.[01]\\d:?[034][05]))?([-+])(\\d\\d):?(\\d\\d)?)?"
              + "(?: "
              + OTHER_DATE
              + ")?]?");

  /** What stands around the time changes seldom, so it is only parsed when it does. */
  private String before = "";

  private String after = "";
  private boolean dated;
  private double daySeconds;
  private double zoneSeconds;
  private int halfDay = -1;
  private double previous = Double.NaN;

  @Override
  public double read(char[] line, int start, int end) {
    int colon = start;
    while (colon < end && line[colon] != ':') {
      colon++;
    }
    int first = colon;
    while (first > start && isDigit(line[first - 1])) {
      first--;
    }
    int last = colon;
    while (last < end && (isDigit(line[last]) || ":.,".indexOf(line[last]) >= 0)) {
      last++;
    }
    if (colon == end || first == colon) {
      return DecimalMark.isMissing(new String(line, start, end - start)) ? Double.NaN : INVALID;
    }
    boolean known =
        (same(before, line, start, first) || readBefore(new String(line, start, first - start)))
            && (same(after, line, last, end) || readAfter(new String(line, last, end - last)));
    return known ? time(line, first, last) : INVALID;
  }

  private double time(char[] line, int start, int end) {
    double seconds = 0;
    int fields = 0;
    for (int from = start; from <= end; fields++) {
      int to = from;
      while (to < end && line[to] != ':') {
        to++;
      }
      double field = to > from ? DecimalMark.EITHER.plain(line, from, to) : INVALID;
      if (fields == 3) {
        seconds += field / Math.pow(10, to - from);
      } else if (fields > 3 || fields > 0 && field > 60) {
        return INVALID;
      } else {
        seconds = 60 * seconds + field;
      }
      from = to + 1;
    }
    return Double.isFinite(seconds) ? continued(seconds, fields > 2 ? DAY : HOUR) : INVALID;
  }

  private double continued(double seconds, int cycle) {
    double clock = halfDay < 0 ? seconds : seconds % (DAY / 2) + halfDay * (DAY / 2.0);
    if (!dated && clock + daySeconds < previous - cycle / 2.0) {
      daySeconds += cycle;
    }
    previous = clock + daySeconds;
    return previous - zoneSeconds;
  }

  private boolean readBefore(String text) {
    Matcher date = BEFORE.matcher(text);
    if (!date.matches()) {
      return false;
    }
    dated = date.group(1) != null || date.group(4) != null;
    if (date.group(1) != null) {
      try {
        LocalDate day = LocalDate.of(number(date, 1), number(date, 2), number(date, 3));
        daySeconds = (double) day.toEpochDay() * DAY;
      } catch (DateTimeException e) {
        return false;
      }
    } else if (dated) {
      daySeconds = (double) number(date, 4) * DAY;
    } else if (date.group(5) != null) {
      daySeconds += DAY;
    }
    before = text;
    return true;
  }

  private boolean readAfter(String text) {
    Matcher zone = AFTER.matcher(text);
    if (!zone.matches()) {
      return false;
    }
    halfDay = zone.group(1) == null ? -1 : zone.group(1).equalsIgnoreCase("p") ? 1 : 0;
    zoneSeconds = ("-".equals(zone.group(2)) ? -60 : 60) * (60 * number(zone, 3) + number(zone, 4));
    after = text;
    return true;
  }

  private static int number(Matcher matcher, int group) {
    return matcher.group(group) == null ? 0 : Integer.parseInt(matcher.group(group));
  }

  private static boolean same(String text, char[] line, int start, int end) {
    boolean same = text.length() == end - start;
    for (int i = start; same && i < end; i++) {
      same = line[i] == text.charAt(i - start);
    }
    return same;
  }

  private static boolean isDigit(char character) {
    return character >= '0' && character <= '9';
  }
}
