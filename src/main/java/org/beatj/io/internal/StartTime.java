package org.beatj.io.internal;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.beatj.signal.Recording;

/**
 * When a recording began, by the recorder's own clock. What a file gives wrongly is unknown, since
 * the samples are good without it.
 */
public final class StartTime {
  /** Neither the date nor the time of day is known. */
  public static final StartTime UNKNOWN = new StartTime(null, null);

  private static final double DAY = 86_400;

  /** Compiled only for the files that need them. */
  private static final class Patterns {
    static final Pattern DATE = Pattern.compile("(?<!\\d)(\\d{4})[-./](\\d\\d?)[-./](\\d\\d?)");
    static final Pattern TIME =
        Pattern.compile(
            "(?i)(?<![\\d:])(\\d\\d?):(\\d\\d?):(\\d\\d?(?:[.,]\\d+)?)(?:[ \u202F]?([ap])m)?");
    static final Pattern DIGITS =
        Pattern.compile(
            "(\\d{4})(\\d\\d)(\\d\\d)(\\d\\d)(\\d\\d)(?:(\\d\\d)\\.?(\\d*))?(?:[-+Z].*)?");
  }

  private final LocalDate date;
  private final LocalTime time;

  private StartTime(LocalDate date, LocalTime time) {
    this.date = date;
    this.time = time;
  }

  /** Returns a time of day without a date. */
  public static StartTime at(int hour, int minute, double second) {
    boolean valid =
        hour >= 0 && hour < 24 && minute >= 0 && minute < 60 && second >= 0 && second < 60;
    return valid
        ? new StartTime(null, LocalTime.of(hour, minute).plusNanos(Math.round(second * 1e6) * 1000))
        : UNKNOWN;
  }

  /** Finds a time such as {@code 7:03:47.29 PM} in a text, and a date that starts with its year. */
  public static StartTime find(String text) {
    Matcher clock = Patterns.TIME.matcher(text);
    if (!clock.find()) {
      return UNKNOWN;
    }
    String half = clock.group(4);
    int hour = number(clock, 1);
    StartTime start =
        at(
            half == null ? hour : hour % 12 + (half.equalsIgnoreCase("p") ? 12 : 0),
            number(clock, 2),
            Double.parseDouble(clock.group(3).replace(',', '.')));
    Matcher day = Patterns.DATE.matcher(text);
    return day.find() ? start.on(number(day, 1), number(day, 2), number(day, 3)) : start;
  }

  /** Reads a row of digits from the year down, such as {@code 20021122091000.5}. */
  public static StartTime ofDigits(String text) {
    Matcher digits = Patterns.DIGITS.matcher(text.trim());
    // Writers that have no date put zeros.
    if (!digits.matches() || text.matches("[0.\\s]*")) {
      return UNKNOWN;
    }
    double second =
        digits.group(6) == null ? 0 : Double.parseDouble(digits.group(6) + "." + digits.group(7));
    return at(number(digits, 4), number(digits, 5), second)
        .on(number(digits, 1), number(digits, 2), number(digits, 3));
  }

  /** Returns the moment so many days after the start of 1970. */
  public static StartTime ofDays(double days) {
    return at(0, 0, 0).on(1970, 1, 1).plus(Math.rint(days * DAY * 1000) / 1000);
  }

  /** Returns a Unix time as this computer's time zone shows it, for want of the recorder's. */
  public static StartTime ofUnixSeconds(double seconds) {
    if (!(seconds > 0 && seconds < 9e9)) {
      return UNKNOWN;
    }
    Instant instant = Instant.ofEpochMilli(Math.round(seconds * 1000));
    LocalDateTime local = LocalDateTime.ofInstant(instant, ZoneId.systemDefault());
    return new StartTime(local.toLocalDate(), local.toLocalTime());
  }

  private static int number(Matcher matcher, int group) {
    return Integer.parseInt(matcher.group(group));
  }

  /** Returns this time of day on a date. */
  public StartTime on(int year, int month, int day) {
    try {
      return time == null || year < 1900 || year > 9999
          ? this
          : new StartTime(LocalDate.of(year, month, day), time);
    } catch (DateTimeException e) {
      return this;
    }
  }

  /** Returns the moment so many seconds later. */
  public StartTime plus(double seconds) {
    if (time == null || !(Math.abs(seconds) < 9e9)) {
      return UNKNOWN;
    }
    long nanos = Math.round(seconds * 1e6) * 1000;
    if (date == null) {
      return new StartTime(null, time.plusNanos(nanos));
    }
    LocalDateTime later = date.atTime(time).plusNanos(nanos);
    return new StartTime(later.toLocalDate(), later.toLocalTime());
  }

  /** Returns the seconds since an earlier moment, or NaN unless both have a date. */
  public double since(StartTime earlier) {
    return date == null || earlier.date == null
        ? Double.NaN
        : (date.toEpochDay() - earlier.date.toEpochDay()) * DAY
            + (time.toNanoOfDay() - earlier.time.toNanoOfDay()) / 1e9;
  }

  /** Returns whether the time of day is known. */
  public boolean isKnown() {
    return time != null;
  }

  /** Returns a recording that starts then. */
  public Recording addTo(Recording recording) {
    return recording.withStart(date, time);
  }
}
