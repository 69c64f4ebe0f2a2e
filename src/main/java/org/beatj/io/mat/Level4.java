package org.beatj.io.mat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import org.beatj.BeatJException;
import org.beatj.file.ByteFile;
import org.beatj.file.Bytes;
import org.beatj.io.internal.InputLimits;
import org.beatj.io.internal.Matrix;
import org.beatj.io.internal.SampleType;
import org.beatj.io.internal.Texts;

/**
 * Level 4 files: matrices in a row, each after five integers and its name. The decimal digits of
 * the first integer give the byte order, 0, the type of number and the kind of matrix.
 */
final class Level4 {
  private static final int HEADER_BYTES = 20;
  private static final int LONGEST_NAME = 1024;
  private static final int NUMERIC = 0;
  private static final int TEXT = 1;
  private static final int SPARSE = 2;
  private static final SampleType[] TYPES = {
    SampleType.FLOAT64,
    SampleType.FLOAT32,
    SampleType.INT32,
    SampleType.INT16,
    SampleType.UINT16,
    SampleType.UINT8
  };

  private Level4() {}

  static Workspace read(Path file) throws IOException {
    Workspace workspace = new Workspace(file);
    try (Bytes in = ByteFile.open(file)) {
      long position = 0;
      do {
        position = readMatrix(file, in, position, workspace);
      } while (position + HEADER_BYTES <= in.size());
      if (position != in.size()) {
        workspace.noteCut();
      }
    }
    return workspace;
  }

  /** Reads the matrix at a position, and returns where the next one starts. */
  private static long readMatrix(Path file, Bytes in, long position, Workspace workspace)
      throws IOException {
    ByteBuffer header = header(in, position);
    int code = header.getInt(0) % 1000;
    long rows = header.getInt(4);
    long columns = header.getInt(8);
    boolean complex = header.getInt(12) != 0;
    int nameLength = header.getInt(16);
    InputLimits.check(rows * columns, InputLimits.SAMPLES, "numbers in a matrix");
    SampleType type = TYPES[code / 10];
    long start = position + HEADER_BYTES + nameLength;
    long bytes = rows * columns * type.bytes();
    workspace.countElement();
    if (start <= in.size() && !complex && code % 10 != SPARSE) {
      String name = Texts.field(in.read(start - nameLength, nameLength).array(), 0, nameLength);
      long end = Math.min(in.size(), start + bytes);
      Matrix elements =
          new Matrix(
              () -> ByteFile.open(file), start, end, Workspace.typeOf(name, type), header.order());
      Variable.Content content =
          code % 10 == TEXT ? Variable.Content.TEXT : Variable.Content.FLOATS;
      workspace.add(new Variable(workspace.top, name, rows, columns, content, elements));
    }
    return start + (complex ? 2 : 1) * bytes;
  }

  private static ByteBuffer header(Bytes in, long position) throws IOException {
    if (position + HEADER_BYTES <= in.size()) {
      ByteBuffer header = in.read(position, HEADER_BYTES);
      if (isValid(header, 0) || isValid(header.order(ByteOrder.BIG_ENDIAN), 1000)) {
        return header;
      }
    }
    throw new BeatJException(
        position == 0
            ? "It doesn't start as a MATLAB file does."
            : "The file is damaged at byte " + position + ".");
  }

  private static boolean isValid(ByteBuffer header, int orderCode) {
    int code = header.getInt(0) - orderCode;
    return code >= NUMERIC
        && code / 10 < TYPES.length
        && code % 10 <= SPARSE
        && header.getInt(4) >= 0
        && header.getInt(8) >= 0
        && header.getInt(16) > 0
        && header.getInt(16) <= LONGEST_NAME;
  }
}
