package org.beatj.span;

import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.beatj.UsageException;
import org.beatj.signal.Recording;

/** The clock on the wall during a recording. It never tells the date, which can name a patient. */
public final class TimeOfDay {
  private static final DateTimeFormatter FORMAT =
      DateTimeFormatter.ofPattern("HH:mm:ss", Locale.ROOT);
  private static final Pattern WRITTEN =
      Pattern.compile(
          "(?i)(\\d\\d?):([0-5]\\d)(?::([0-5]\\d)(?:[.,]0+)?)?\\h*(?:([ap])\\.?m\\.?)?");

  private TimeOfDay() {}

  /** Returns the time of a sample, such as {@code 19:04:05}, if the file gives its start. */
  public static Optional<String> at(Recording recording, long sample) {
    long nanos = Math.round(sample / recording.rate() % 86_400 * 1e6) * 1000;
    return recording.startTime().map(start -> FORMAT.format(start.plusNanos(nanos)));
  }

  /** Reads a time such as {@code 19:00}, {@code 19:00:30} or {@code 7:00 PM}. */
  static LocalTime parse(String text) {
    Matcher time = WRITTEN.matcher(text);
    if (time.matches()) {
      int hour = Integer.parseInt(time.group(1));
      int minute = Integer.parseInt(time.group(2));
      int second = time.group(3) == null ? 0 : Integer.parseInt(time.group(3));
      String half = time.group(4);
      if (half == null && (hour < 24 || hour == 24 && minute + second == 0)) {
        return LocalTime.of(hour % 24, minute, second);
      }
      if (half != null && hour >= 1 && hour <= 12) {
        return LocalTime.of(hour % 12 + (half.equalsIgnoreCase("p") ? 12 : 0), minute, second);
      }
    }
    throw new UsageException("'" + text + "' is no time of day, such as 19:00.");
  }
}
