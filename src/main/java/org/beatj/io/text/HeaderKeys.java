package org.beatj.io.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.beatj.io.internal.StartTime;
import org.beatj.io.table.Heading;

/**
 * Reads the lines of a header that have a key and a value: the start, and names and units that come
 * in a line for each channel, as {@code Label: V1}, or in one for all, as {@code Labels:= I II}.
 */
final class HeaderKeys {
  private static final int LONGEST_LINE = 4000;
  private static final String CHANNEL = "(?:(?:channel|chan|ch|signal|lead)[ _]?#?\\d{0,4}[ _.]?)";
  private static final Pattern NAMES =
      key(CHANNEL + "?labels?|" + CHANNEL + "(?:name|title)s?|leads|columns");
  private static final Pattern UNITS = key(CHANNEL + "?units?");
  private static final Pattern START =
      Pattern.compile(
          "(?i)\\W*[\\p{L} _]{0,20}(start|begin|record|acqui|aufzeichn|dat[eu]|time).*");
  private static final Pattern NO_START =
      Pattern.compile(
          "(?i).*(birth|geburt|born|export|creat|sav|end|stop|durat|length|elaps|total).*");

  private HeaderKeys() {}

  private static Pattern key(String words) {
    return Pattern.compile("(?i)[\\s\uFEFF#%\"]*(?:" + words + ")\"?\\s*(?::=?|=)[\\s,;]*(.*)");
  }

  /** Returns the headings of the last columns, if keys name all of them but a clock or counter. */
  static List<Heading> headings(List<String> lines, int columns) {
    List<String> names = values(lines, NAMES, columns);
    List<String> units = values(lines, UNITS, columns);
    if (names.size() != columns && names.size() != columns - 1) {
      return Collections.emptyList();
    }
    List<Heading> headings = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      Heading named = Heading.parse(names.get(i));
      headings.add(units.size() == names.size() ? new Heading(named.name(), units.get(i)) : named);
    }
    return headings;
  }

  private static List<String> values(List<String> lines, Pattern key, int columns) {
    List<String> values = new ArrayList<>();
    for (String line : lines) {
      Matcher matcher = key.matcher(line.length() > LONGEST_LINE ? "" : line);
      if (matcher.matches()) {
        values.add(matcher.group(1).replaceAll("[\"']|[\\s,;]+$", ""));
      }
    }
    if (values.size() != 1 || columns == 1) {
      return values;
    }
    String all = values.get(0);
    return Arrays.asList(all.split(all.matches(".*[\t,;].*") ? " *[\t,;] *" : " +"));
  }

  /** Returns the first time of day whose key speaks of the start. */
  static StartTime start(List<String> lines) {
    String date = "";
    for (String line : lines) {
      if (line.length() < 100
          && START.matcher(line).matches()
          && !NO_START.matcher(line).matches()) {
        StartTime start = StartTime.find(line + " " + date);
        if (start.isKnown()) {
          return start;
        }
        // A bare "Date" might be that of a birth.
        date = line.matches("(?i).*(start|record).*") ? line : date;
      }
    }
    return StartTime.UNKNOWN;
  }
}
