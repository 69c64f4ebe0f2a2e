package org.beatj.io.internal;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.beatj.file.Bytes;
import org.beatj.file.FileFailures;
import org.beatj.signal.SampleSource;

/**
 * Numbers of one type in a row of bytes, as samples by columns. Where the bytes end early, the
 * samples are NaN.
 */
public final class Matrix {
  private static final int CHUNK_BYTES = 1 << 16;

  private final Bytes.Opener bytes;
  private final long start;
  private final long numbers;
  private final SampleType type;
  private final ByteOrder order;
  private final int columns;

  /** The numbers from one column's start to the next's; 1 if the columns are interleaved. */
  private final long columnStep;

  /** Creates a matrix of one column from the bytes {@code start} up to {@code end}. */
  public Matrix(Bytes.Opener bytes, long start, long end, SampleType type, ByteOrder order) {
    this(bytes, start, Math.max(0, end - start) / type.bytes(), type, order, 1, 1);
  }

  private Matrix(
      Bytes.Opener bytes,
      long start,
      long numbers,
      SampleType type,
      ByteOrder order,
      int columns,
      long columnStep) {
    this.bytes = bytes;
    this.start = start;
    this.numbers = numbers;
    this.type = type;
    this.order = order;
    this.columns = columns;
    this.columnStep = columnStep;
  }

  /** Returns the same numbers as so many columns that take turns. */
  public Matrix interleaved(int count) {
    return new Matrix(bytes, start, numbers, type, order, count, 1);
  }

  /** Returns the same numbers as so many columns, one after the other, each of a length. */
  public Matrix planar(int count, long length) {
    return new Matrix(bytes, start, numbers, type, order, count, length);
  }

  /** Returns some of the same numbers as one column, or as many of them as there are. */
  public Matrix part(long first, long count) {
    long from = Math.max(0, Math.min(first, numbers));
    long held = Math.max(0, Math.min(count, numbers - from));
    return new Matrix(bytes, start + from * type.bytes(), held, type, order, 1, 1);
  }

  /** Returns one column as a lead, from a row on. A failure to read it names the file. */
  public SampleSource column(Path file, int column, long firstRow, AdcScale scale) {
    SampleSource all = source(file, Collections.nCopies(columns, scale));
    return (first, count, block) -> {
      float[][] wide = new float[columns][];
      wide[column] = block[0];
      all.read(firstRow + first, count, wide);
    };
  }

  /** Returns the number of columns. */
  public int columns() {
    return columns;
  }

  /** Returns the rows that the bytes hold: whole ones if interleaved, else of the first column. */
  public long rows() {
    return columnStep == 1 ? numbers / columns : Math.min(numbers, columnStep);
  }

  /** Returns the columns as leads, unscaled; a failure to read them names the file. */
  public SampleSource source(Path file) {
    return source(file, Collections.nCopies(columns, AdcScale.NONE));
  }

  /** Returns the columns as leads, each with its scale; a failure to read them names the file. */
  public SampleSource source(Path file, List<AdcScale> scales) {
    return (first, count, block) -> {
      try (Bytes in = bytes.open()) {
        read(in, first, count, block, scales);
      } catch (IOException e) {
        throw FileFailures.of(file, e);
      }
    };
  }

  private void read(Bytes in, long first, int count, float[][] block, List<AdcScale> scales)
      throws IOException {
    int stride = rowStep() * type.bytes();
    int chunkRows = Math.min(count, Math.max(1, CHUNK_BYTES / stride));
    ByteBuffer chunk = ByteBuffer.allocate(chunkRows * stride).order(order);
    for (int done = 0; done < count; done += chunkRows) {
      int rows = Math.min(chunkRows, count - done);
      int held = -1;
      for (int column = 0; column < columns; column++) {
        if (block[column] != null) {
          if (held < 0 || columnStep > 1) {
            held = load(in, columnStep > 1 ? column : 0, first + done, rows, chunk);
          }
          int from = columnStep > 1 ? 0 : column * type.bytes();
          type.convert(chunk, from, stride, scales.get(column), block[column], done, held);
          Arrays.fill(block[column], done + held, done + rows, Float.NaN);
        }
      }
    }
  }

  /** Reads a stretch of one column with all the precision that it has. */
  public double[] exact(int column, long first, int count) throws IOException {
    double[] values = new double[count];
    Arrays.fill(values, Double.NaN);
    int stride = rowStep() * type.bytes();
    int chunkRows = Math.max(1, Math.min(count, CHUNK_BYTES / stride));
    ByteBuffer chunk = ByteBuffer.allocate(chunkRows * stride).order(order);
    int from = columnStep > 1 ? 0 : column * type.bytes();
    try (Bytes in = bytes.open()) {
      for (int done = 0; done < count; done += chunkRows) {
        int rows = Math.min(chunkRows, count - done);
        int held = load(in, columnStep > 1 ? column : 0, first + done, rows, chunk);
        for (int i = 0; i < held; i++) {
          values[done + i] = type.get(chunk, from + i * stride);
        }
      }
    }
    return values;
  }

  private int rowStep() {
    return columnStep == 1 ? columns : 1;
  }

  /** Loads rows from a column's start on, and returns how many of them the bytes hold. */
  private int load(Bytes in, int column, long row, int rows, ByteBuffer chunk) throws IOException {
    long index = column * columnStep + row * rowStep();
    int held = (int) Math.max(0, Math.min(rows, (numbers - index) / rowStep()));
    if (held > 0) {
      in.read(start + index * type.bytes(), chunk.array(), held * rowStep() * type.bytes());
    }
    return held;
  }
}
