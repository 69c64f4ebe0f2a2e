package org.beatj.io.text;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.beatj.BeatJException;
import org.beatj.io.internal.Texts;
import org.beatj.io.table.Role;
import org.beatj.signal.Lead;

/**
 * A table of text that is read while it is written, in any form that a file may have. It is no API,
 * and may change in any release.
 */
public final class TextStream {
  private static final int FEWEST_HEAD_LINES = 200;
  private static final int BLOCK = 4096;

  private final InputStream in;
  private final double rate;
  private final byte[] head;
  private final Table table;
  private final int[] used;
  private final List<Lead> leads = new ArrayList<>();

  /**
   * Waits for about a second of rows, which show the dialect and the leads.
   *
   * @throws BeatJException with the cause alone, if they are no table of samples
   */
  public TextStream(InputStream in, double rate) throws IOException {
    this.in = in;
    this.rate = rate;
    head = readHead(in, (int) Math.max(FEWEST_HEAD_LINES, Math.min(rate, Probe.MAX_LINES)));
    if (head.length == 0) {
      throw new BeatJException("It is empty. Send a row for each sample, a column for each lead.");
    }
    TextFormat.checkHead(head);
    table = new Table(new Lines(head, new ByteArrayInputStream(head)), new Description());
    List<TextColumn> columns = table.columns(Role.LEAD);
    used =
        IntStream.range(0, columns.size())
            .filter(i -> columns.get(i).used || columns.get(i).heading.isSignal())
            .toArray();
    for (int index : used) {
      leads.add(table.lead(columns.get(index), leads.size() + 1));
    }
  }

  /** Reads byte by byte, so that where the head ends doesn't depend on how the text arrives. */
  private static byte[] readHead(InputStream in, int lines) throws IOException {
    ByteArrayOutputStream head = new ByteArrayOutputStream();
    int ends = 0;
    int previous = 0;
    while (ends < lines && head.size() < Probe.MAX_CHARACTERS) {
      int next = in.read();
      if (next < 0) {
        break;
      }
      head.write(next);
      ends += isEnd(next) && !isEnd(previous) ? 1 : 0;
      previous = next == 0 ? previous : next;
    }
    // Two bytes make a character of UTF-16, and half of one would spoil the last row.
    boolean wide =
        head.size() % 2 != 0 && Texts.charset(head.toByteArray()).name().startsWith("UTF-16");
    int last = wide ? in.read() : -1;
    if (last >= 0) {
      head.write(last);
    }
    return head.toByteArray();
  }

  private static boolean isEnd(int character) {
    return character == '\n' || character == '\r';
  }

  /** Returns the leads, without any column of times or row numbers. */
  public List<Lead> leads() {
    return new ArrayList<>(leads);
  }

  /**
   * Reads to the end. All rows so far are passed on before each wait for more, and before a
   * failure.
   *
   * @param samples takes an array for each lead, which is used again, and the number of samples
   * @throws BeatJException with the cause alone, at a line that is no row
   */
  public void read(ObjIntConsumer<float[][]> samples, Consumer<String> warnings)
      throws IOException {
    table.description.warnings.forEach(warnings);
    if (table.clock().isPresent()) {
      warnings.accept("The time column is ignored. Send NaN for each sample that is lost.");
    }
    Blocks blocks = new Blocks(samples);
    InputStream rest =
        new FilterInputStream(in) {
          @Override
          public int read(byte[] bytes, int offset, int length) throws IOException {
            blocks.flush();
            return super.read(bytes, offset, length);
          }
        };
    InputStream whole = new SequenceInputStream(new ByteArrayInputStream(head), rest);
    RowReader rows = new RowReader(table, new Lines(head, whole), blocks);
    try {
      rows.readAll();
    } finally {
      blocks.flush();
      rows.warnings.forEach(warnings);
    }
  }

  /** Gathers rows into blocks. */
  private final class Blocks implements RowReader.Sink {
    private final ObjIntConsumer<float[][]> samples;
    private final float[][] block = new float[used.length][BLOCK];
    private int count;

    Blocks(ObjIntConsumer<float[][]> samples) {
      this.samples = samples;
    }

    @Override
    public void row(float[] values, float step) {
      for (int lead = 0; lead < used.length; lead++) {
        block[lead][count] = values[used[lead]];
      }
      if (++count == BLOCK) {
        flush();
      }
    }

    @Override
    public void stopped() {
      float[] missing = new float[table.columns.size()];
      Arrays.fill(missing, Float.NaN);
      for (int i = 0; i < rate; i++) {
        row(missing, Float.NaN);
      }
    }

    void flush() {
      int full = count;
      count = 0;
      if (full > 0) {
        samples.accept(block, full);
      }
    }
  }
}
