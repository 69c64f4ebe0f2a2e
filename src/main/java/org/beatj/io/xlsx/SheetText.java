package org.beatj.io.xlsx;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import org.beatj.io.internal.InputLimits;
import org.beatj.io.internal.Spool;
import org.beatj.io.internal.Texts;
import org.beatj.io.internal.XmlReader;
import org.beatj.text.Decimals;

/** Writes the sheet of a workbook as text with tabs, a line for each row. */
final class SheetText {
  private static final int MAX_ROWS = 1 << 22;
  private static final long DAY_MICROS = 86_400_000_000L;

  private final Workbook book;
  private final Spool out;
  private final StringBuilder line = new StringBuilder();
  private long cells;
  private int rows;

  SheetText(Workbook book, Spool out) {
    this.book = book;
    this.out = out;
  }

  /** Writes up to so many rows, and returns their number. */
  int write(int most) throws IOException {
    book.readSheet(
        xml -> {
          while (rows < most && xml.nextInside(1)) {
            if (xml.is("row")) {
              writeRow(xml);
            }
          }
        });
    return rows;
  }

  private void writeRow(XmlReader xml) throws IOException {
    int number = Math.max(rows + 1, whole(xml.attribute("r")));
    InputLimits.check(number, MAX_ROWS, "rows");
    line.setLength(0);
    for (; rows < number - 1; rows++) {
      line.append('\n');
    }
    int start = line.length();
    int written = 0;
    int column = -1;
    for (int depth = xml.depth(); xml.nextChild(depth); ) {
      column = Math.max(column + 1, column(xml.attribute("r")));
      String text = cell(xml);
      if (!text.isEmpty()) {
        InputLimits.check(column, InputLimits.LEADS, "columns");
        for (; written < column; written++) {
          line.append('\t');
        }
        line.append(text);
        cells++;
        InputLimits.check(line.length() - start, InputLimits.LINE, "characters in a row");
      }
    }
    byte[] bytes = line.append('\n').toString().getBytes(StandardCharsets.UTF_8);
    out.append(bytes, bytes.length);
    // Cells that refer to one long text could fill the disk.
    InputLimits.checkUnpacked(out.size(), cells / 2);
    rows++;
  }

  private static int whole(String digits) {
    return digits.isEmpty() ? 0 : (int) Texts.number(digits);
  }

  /** Returns the column, from 0, of a reference such as AB12. */
  private static int column(String reference) {
    int number = 0;
    for (int i = 0; i < Math.min(4, reference.length()) && reference.charAt(i) >= 'A'; i++) {
      number = 26 * number + (reference.charAt(i) & 0x1F);
    }
    return number - 1;
  }

  private String cell(XmlReader xml) throws IOException {
    String type = xml.attribute("t");
    int style = whole(xml.attribute("s"));
    String value = "";
    for (int depth = xml.depth(); xml.nextChild(depth); ) {
      if (xml.is("v")) {
        value = xml.text().trim();
      } else if (xml.is("is")) {
        value = Workbook.richText(xml);
      }
    }
    if (value.isEmpty() || type.equals("e")) {
      return value.isEmpty() ? "" : "NaN";
    }
    if (type.isEmpty() || type.equals("n")) {
      return book.showsTime(style) ? time(Texts.number(value)) : number(value);
    }
    String text = Texts.printable(type.equals("s") ? book.string(whole(value)) : value);
    return text.matches("['\"].*") && !text.matches("(['\"]).*\\1") ? text.substring(1) : text;
  }

  /** A fourth decimal keeps 1.024 from being taken for a thousand. */
  private static String number(String value) {
    int point = value.length() - 4;
    boolean three =
        point > 0 && value.charAt(point) == '.' && value.indexOf('E') < 0 && value.indexOf('e') < 0;
    return three ? value + "0" : value;
  }

  /** Returns a number of days as a clock shows it, with a date unless it counts from 0. */
  private String time(double days) {
    if (!(days >= 0 && days < 3e6)) {
      return "NaN";
    }
    long micros = Math.round(days * DAY_MICROS);
    boolean dated = days > InputLimits.DAYS;
    long minutes = (dated ? micros % DAY_MICROS : micros) / 60_000_000;
    return (dated ? LocalDate.ofEpochDay(micros / DAY_MICROS - book.epoch) + " " : "")
        + minutes / 60
        + ":"
        + minutes % 60
        + ":"
        + Decimals.format(micros % 60_000_000 / 1e6, 6);
  }
}
