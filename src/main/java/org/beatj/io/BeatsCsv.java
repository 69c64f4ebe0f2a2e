package org.beatj.io;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.OptionalInt;
import java.util.StringJoiner;
import org.beatj.beat.Beats;
import org.beatj.text.Decimals;

/** The beat table as a CSV file: a header row of {@link BeatColumn}s, then a row per beat. */
public final class BeatsCsv {
  private static final int CHUNK = 1 << 15;

  private BeatsCsv() {}

  /** Writes the table, and leaves the stream open. */
  public static void write(Beats beats, OutputStream out) throws IOException {
    BeatColumn[] columns = BeatColumn.of(beats.source());
    StringJoiner headings = new StringJoiner(",", "", "\n");
    for (BeatColumn column : columns) {
      headings.add(column.heading());
    }
    out.write(headings.toString().getBytes(StandardCharsets.US_ASCII));
    byte[] row = new byte[columns.length * (Decimals.LONGEST + 1)];
    byte[] chunk = new byte[CHUNK + row.length];
    int size = 0;
    for (int i = 0; i < beats.size(); i++) {
      int start = putRow(row, columns, beats, i);
      System.arraycopy(row, start, chunk, size, row.length - start);
      size += row.length - start;
      if (size >= CHUNK) {
        out.write(chunk, 0, size);
        size = 0;
      }
    }
    out.write(chunk, 0, size);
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

  /**
   * Returns the {@link Beats#recordingId} of a table that a user has corrected, even if it is
   * damaged, and nothing for an uncorrected table or any other file.
   */
  public static OptionalInt editedRecordingId(Path file) {
    return new BeatsCsvReader(file, 1, 1).editedRecordingId();
  }

  /** Writes a row from its end, as digits come, and returns where it starts. */
  private static int putRow(byte[] row, BeatColumn[] columns, Beats beats, int index) {
    int at = row.length;
    for (int c = columns.length - 1; c >= 0; c--) {
      BeatColumn column = columns[c];
      row[--at] = (byte) (c == columns.length - 1 ? '\n' : ',');
      if (column.isText()) {
        row[--at] = (byte) beats.get(index).label().name().charAt(0);
      } else {
        at = Decimals.putBefore(row, at, column.value(beats, index), column.decimals());
      }
    }
    return at;
  }
}
