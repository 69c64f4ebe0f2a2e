package org.beatj.io.intervals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.beatj.BeatJException;
import org.beatj.io.internal.StartTime;
import org.beatj.signal.Recording;

/** Polar's {@code .hrm}: sections in brackets, of which {@code [HRData]} holds the intervals. */
final class PolarHrm {
  /** The "recording interval" that stands for every beat. Any other is seconds between rates. */
  private static final String EVERY_BEAT = "238";

  private static final Pattern LAP = Pattern.compile("(\\d{1,3}):(\\d\\d):(\\d\\d(\\.\\d)?)\\s.*");
  private static final Pattern VALUE = Pattern.compile("(\\d{1,9})(\\s.*)?");

  private final Tachogram tachogram = new Tachogram();
  private String section = "";
  private String interval = "";
  private String date = "";
  private StartTime start = StartTime.UNKNOWN;
  private int laps;

  static boolean recognizes(String head) {
    return head.trim().regionMatches(true, 0, "[Params]", 0, 8) && head.contains("Interval=");
  }

  Recording read(Path file) throws IOException {
    IntervalLines.read(file, (line, number) -> line(line.trim(), number));
    if (date.matches("\\d{8}")) {
      int digits = Integer.parseInt(date);
      start = start.on(digits / 10_000, digits / 100 % 100, digits % 100);
    }
    return start.addTo(tachogram.recording());
  }

  private void line(String line, int number) {
    if (line.startsWith("[")) {
      section = line.toLowerCase(Locale.ROOT);
    } else if (section.equals("[params]")) {
      String value = line.substring(line.indexOf('=') + 1).trim();
      interval = line.startsWith("Interval=") ? value : interval;
      date = line.startsWith("Date=") ? value : date;
      start = line.startsWith("StartTime=") ? StartTime.find(value) : start;
    } else if (section.equals("[inttimes]")) {
      Matcher lap = LAP.matcher(line);
      if (lap.matches()) {
        int minutes = 60 * Integer.parseInt(lap.group(1)) + Integer.parseInt(lap.group(2));
        tachogram.markers.add(
            1000 * (60 * minutes + Double.parseDouble(lap.group(3))), "Lap " + ++laps);
      }
    } else if (section.equals("[hrdata]")) {
      value(line, number);
    }
  }

  private void value(String line, int number) {
    if (!interval.equals(EVERY_BEAT)) {
      throw new BeatJException(
          "This Polar file holds heart rates every few seconds, not the intervals between beats."
              + " Set the monitor to record R-R data.");
    }
    Matcher value = VALUE.matcher(line);
    if (!value.matches()) {
      throw IntervalLines.noNumber(number);
    }
    tachogram.add(Integer.parseInt(value.group(1)));
  }
}
