package org.beatj.io.text;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.beatj.BeatJException;
import org.beatj.io.internal.StartTime;
import org.beatj.io.table.Heading;
import org.beatj.io.table.Units;

/** The header of ADInstruments' LabChart: lines of a key with "=", and a value for each channel. */
final class LabChart {
  private static final Pattern KEY_LINE = Pattern.compile("\uFEFF?\"?([A-Z][A-Za-z]+)=\"?(.*)");

  private final Map<String, List<String>> values = new HashMap<>();

  LabChart(List<String> preamble) {
    for (String line : preamble) {
      if (isKeyLine(line)) {
        values.put(key(line), values(line));
      }
    }
  }

  private static boolean isKeyLine(String line) {
    return KEY_LINE.matcher(line).matches();
  }

  private static String key(String line) {
    return KEY_LINE.matcher(line).replaceFirst("$1");
  }

  /** Returns the values of a line; of a range such as {@code 10.000 V}, only the unit. */
  private static List<String> values(String line) {
    String rest = KEY_LINE.matcher(line).replaceFirst("$2");
    boolean delimited = !rest.isEmpty() && "\t;,".indexOf(rest.charAt(0)) >= 0;
    List<String> values =
        new Cells(delimited ? rest.charAt(0) : '\t')
            .split(rest.substring(delimited ? 1 : 0))
            .texts();
    if (key(line).equals("Range")) {
      values.replaceAll(range -> range.replaceFirst("^[-+±\\d.,\\s]*", ""));
    }
    return values;
  }

  /** Returns whether the header is LabChart's. */
  boolean isPresent() {
    return values.containsKey("ChannelTitle");
  }

  /** Returns the channels' headings, after that of the time if the table has such a column. */
  List<Heading> headings(List<Kind> columns) {
    List<String> titles = values.get("ChannelTitle");
    List<Heading> headings = new ArrayList<>();
    if (columns.stream().filter(Kind::isValue).count() > titles.size()) {
      headings.add(new Heading("Time", ""));
    }
    // A column of dates may follow the time.
    while (headings.size() < columns.size() && columns.get(headings.size()) == Kind.TEXT) {
      headings.add(Heading.NONE);
    }
    for (int i = 0; i < titles.size(); i++) {
      String unit = value("UnitName", i);
      headings.add(new Heading(titles.get(i), unit.matches("\\*?") ? value("Range", i) : unit));
    }
    return headings;
  }

  /** Returns the start of the first block, which is given in Excel's days. */
  StartTime start() {
    return StartTime.ofDays(DecimalMark.EITHER.read(value("ExcelDateTime", 0)) - Units.EXCEL_1970);
  }

  private String value(String key, int channel) {
    List<String> all = values.getOrDefault(key, Collections.emptyList());
    return channel < all.size() ? all.get(channel) : "";
  }

  /**
   * Returns whether a line among the rows is from the header of a further block.
   *
   * @throws BeatJException if that block is unlike the first
   */
  boolean startsBlock(String line, long number) {
    if (!isPresent() || !isKeyLine(line)) {
      return false;
    }
    String key = key(line);
    if (key.matches("Interval|ChannelTitle|Range|UnitName")
        && !values(line).equals(values.get(key))) {
      throw new BeatJException(
          "The block at line "
              + number
              + " differs from the first in its "
              + key
              + ". Export such blocks one by one.");
    }
    return true;
  }
}
