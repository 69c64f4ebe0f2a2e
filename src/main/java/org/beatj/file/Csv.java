package org.beatj.file;

import com.opencsv.CSVReader;
import com.opencsv.CSVReaderBuilder;
import com.opencsv.CSVWriter;
import com.opencsv.RFC4180Parser;
import com.opencsv.exceptions.CsvException;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Tables whose text stays text in a spreadsheet. */
public final class Csv {
  private static final Pattern NEGATIVE = Pattern.compile("-\\d+([.,]\\d+)?([eE][-+]?\\d+)?");

  private Csv() {}

  /** Writes a table whole or not at all. */
  public static void write(Path file, List<String> headings, List<List<String>> rows) {
    write(file, headings, rows.size(), rows::get);
  }

  /** Writes a table whole or not at all, asking for one row at a time. */
  public static void write(
      Path file, List<String> headings, int rows, IntFunction<List<String>> row) {
    AtomicFile.write(
        file,
        out ->
            write(
                new CSVWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8)),
                headings,
                rows,
                row));
  }

  private static void write(
      CSVWriter csv, List<String> headings, int rows, IntFunction<List<String>> row)
      throws IOException {
    csv.writeNext(cells(headings), false);
    for (int i = 0; i < rows; i++) {
      csv.writeNext(cells(row.apply(i)), false);
    }
    if (csv.getException() != null) {
      throw csv.getException();
    }
    csv.flush();
  }

  private static String[] cells(List<String> row) {
    String[] cells = new String[row.size()];
    for (int i = 0; i < cells.length; i++) {
      String cell = row.get(i);
      cells[i] = cell.startsWith("-") && NEGATIVE.matcher(cell).matches() ? cell : inert(cell);
    }
    return cells;
  }

  /** Reads the rows of a table that {@link #write} wrote, without its headings. */
  public static List<List<String>> read(Path file) {
    List<List<String>> lines = readWithHeadings(file);
    return lines.subList(Math.min(1, lines.size()), lines.size());
  }

  /** Reads such a table with its headings as the first row. */
  public static List<List<String>> readWithHeadings(Path file) {
    try (CSVReader csv =
        new CSVReaderBuilder(Files.newBufferedReader(file))
            .withCSVParser(new RFC4180Parser())
            .build()) {
      return csv.readAll().stream().map(Arrays::asList).collect(Collectors.toList());
    } catch (IOException | CsvException e) {
      throw FileFailures.of(file, e);
    }
  }

  /**
   * Returns text on one line, with an apostrophe wherever a spreadsheet could start a formula: at
   * the start, and after a semicolon, where the spreadsheets of many countries split cells.
   */
  public static String inert(String text) {
    StringBuilder safe = new StringBuilder(text.length());
    boolean atStart = true;
    for (char c : oneLine(text).toCharArray()) {
      if (atStart && "=+-@".indexOf(c) >= 0) {
        safe.append('\'');
      }
      safe.append(c);
      atStart = c == ';' || atStart && (c == ' ' || c == '"');
    }
    return safe.toString();
  }

  /** Returns text with a space for each line break, tab or other control character. */
  public static String oneLine(String text) {
    char[] chars = text.toCharArray();
    for (int i = 0; i < chars.length; i++) {
      chars[i] = Character.isISOControl(chars[i]) ? ' ' : chars[i];
    }
    return new String(chars);
  }
}
