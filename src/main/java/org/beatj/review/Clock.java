package org.beatj.review;

import org.beatj.UsageException;

/** Times since the start of a recording, as people write them. */
public final class Clock {
  private Clock() {}

  /**
   * Reads seconds, such as {@code 754.2}, or {@code 12:34.2}, or {@code 1:02:03}.
   *
   * @throws UsageException if the text is none of them
   */
  public static double parse(String text) {
    String time = text.trim().replace(',', '.');
    if (!time.matches("\\d+(:[0-5]?\\d){0,2}(\\.\\d*)?|\\.\\d+")) {
      throw new UsageException(
          "'" + text + "' is no time. Give seconds, minutes:seconds or hours:minutes:seconds.");
    }
    double seconds = 0;
    for (String part : time.split(":")) {
      seconds = 60 * seconds + Double.parseDouble(part);
    }
    return seconds;
  }
}
