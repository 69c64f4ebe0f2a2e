package org.beatj.io.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.beatj.io.table.Heading;

/**
 * The header of BIOPAC's AcqKnowledge: the interval, the number of channels, a line of name and one
 * of unit for each, a row such as {@code min CH1 CH2}, and a row of each channel's sample count.
 */
final class Biopac {
  private static final Pattern CHANNELS = Pattern.compile("\\W*(\\d{1,4}) channels?\\W*");

  private Biopac() {}

  /** Reads the header, and returns false if it is another kind. */
  static boolean read(Probe probe, Description description) {
    List<String> lines = probe.preamble();
    for (int i = 1; i < lines.size(); i++) {
      Matcher channels = CHANNELS.matcher(lines.get(i));
      if (channels.matches() && lines.get(i - 1).contains("/sample")) {
        int count = Integer.parseInt(channels.group(1));
        int first =
            i + 1 < lines.size() && lines.get(i + 1).contains("Recording on") ? i + 2 : i + 1;
        if (first + 2 * count > lines.size()) {
          return false;
        }
        description.headings = headings(lines.subList(first, lines.size()), count, probe);
        if (isCountRow(probe.rows(), count)) {
          probe.skipRow();
        }
        return true;
      }
    }
    return false;
  }

  private static List<Heading> headings(List<String> lines, int count, Probe probe) {
    List<Heading> headings = new ArrayList<>();
    for (String line : lines.subList(2 * count, lines.size())) {
      Heading first = Heading.parse(new Cells(probe.delimiter).split(line).text(0));
      if (first.isTime() && headings.isEmpty()) {
        headings.add(first);
      }
    }
    for (int i = 0; i < count; i++) {
      headings.add(new Heading(bare(lines.get(2 * i)), bare(lines.get(2 * i + 1))));
    }
    return headings;
  }

  private static String bare(String line) {
    return line.replaceAll("^[\\s\"]+|[\\s\",;]{1,2000}$", "");
  }

  /** The counts are whole numbers, with a blank under the time, and about as large as the table. */
  private static boolean isCountRow(List<String[]> rows, int channels) {
    if (rows.isEmpty()) {
      return false;
    }
    String[] cells =
        Arrays.stream(rows.get(0)).filter(cell -> !cell.isEmpty()).toArray(String[]::new);
    return cells.length == channels
        && Arrays.stream(cells).allMatch(cell -> cell.matches("\\d{1,12}"))
        && Arrays.stream(cells).anyMatch(cell -> Long.parseLong(cell) >= rows.size() - 1);
  }
}
