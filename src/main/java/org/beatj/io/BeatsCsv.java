package org.beatj.io;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.beatj.beat.Beats;

/** The beat table as a CSV file: a header row of {@link BeatColumn}s, then a row per beat. */
public final class BeatsCsv {
  private static final int CHUNK = 1 << 15;

  private BeatsCsv() {}

  /** Writes the table, and leaves the stream open. */
  public static void write(Beats beats, OutputStream out) throws IOException {
    BeatColumn[] columns = BeatColumn.values();
    StringBuilder text = new StringBuilder(CHUNK + 256);
    for (BeatColumn column : columns) {
      text.append(column.heading()).append(',');
    }
    text.setCharAt(text.length() - 1, '\n');
    for (int i = 0; i < beats.size(); i++) {
      appendRow(text, columns, beats, i);
      if (text.length() >= CHUNK) {
        flush(text, out);
      }
    }
    flush(text, out);
  }

  /**
   * Reads a table that has the column {@code sample} or {@code time_s}. The other columns may be
   * missing or in any order, and so may the rows. A table saved by ImageJ or by a spreadsheet, with
   * tabs or semicolons, is read too. Beats without a label are Q. Where a beat has no {@code rr_ms}
   * although others do, the time since the beat before is unreadable.
   *
   * @param rate the recording's sampling rate in Hz
   * @param length the recording's length in samples
   * @throws org.beatj.BeatJException if the file is no beat table, or is of another recording
   */
  public static Beats read(Path file, double rate, long length) {
    return new BeatsCsvReader(file, rate, length).read();
  }

  private static void appendRow(StringBuilder text, BeatColumn[] columns, Beats beats, int index) {
    for (BeatColumn column : columns) {
      column.append(text, beats, index).append(',');
    }
    text.setCharAt(text.length() - 1, '\n');
  }

  private static void flush(StringBuilder text, OutputStream out) throws IOException {
    // The table is pure ASCII, which this charset copies without looking at it.
    out.write(text.toString().getBytes(StandardCharsets.ISO_8859_1));
    text.setLength(0);
  }
}
