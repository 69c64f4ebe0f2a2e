package org.beatj.io.mat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.DeflaterOutputStream;
import org.beatj.io.ByteWriter;

/** Writes MATLAB files from the specification. Matrices are given column after column. */
public final class MatFile {
  /** The kinds of file. */
  public enum Level {
    V4,
    V5,
    COMPRESSED
  }

  private final Level level;
  private final ByteOrder order;
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();

  /** Starts a file. */
  public MatFile(Level level, ByteOrder order) {
    this.level = level;
    this.order = order;
    if (level != Level.V4) {
      out.writeBytes(ascii("%-124s".formatted("MATLAB 5.0 MAT-file")));
      out.writeBytes(buffer(4).putShort((short) 0x100).putShort((short) ('M' << 8 | 'I')).array());
    }
  }

  /** Adds a matrix of doubles. */
  public MatFile matrix(String name, int rows, double... values) {
    if (level != Level.V4) {
      return add(doubles(name, rows, values));
    }
    int code = order == ByteOrder.BIG_ENDIAN ? 1000 : 0;
    out.writeBytes(integers(code, rows, values.length / rows, 0, name.length() + 1));
    out.writeBytes(ascii(name + "\0"));
    out.writeBytes(bytes(values));
    return this;
  }

  /** Adds rows of characters, all of one length, to a level 5 file. */
  public MatFile text(String name, String... rows) {
    return add(letters(name, rows));
  }

  /**
   * Adds a variable to a level 5 file. A number or an array of doubles is a column, an array of
   * those a matrix, a string a text, a map a structure, a list a cell array, and an array of maps
   * an array of structures.
   */
  public MatFile put(String name, Object value) {
    return add(encode(name, value));
  }

  private byte[] encode(String name, Object value) {
    if (value instanceof Number number) {
      return doubles(name, 1, number.doubleValue());
    } else if (value instanceof double[] column) {
      return doubles(name, column.length, column);
    } else if (value instanceof double[][] columns) {
      return doubles(
          name, columns[0].length, Stream.of(columns).flatMapToDouble(Arrays::stream).toArray());
    } else if (value instanceof int[] shorts) {
      return array(
          10, name, shorts.length, 1, element(3, new ByteWriter(order).shorts(shorts).bytes()));
    } else if (value instanceof String text) {
      return letters(name, text);
    } else if (value instanceof List<?> cells) {
      return array(
          1,
          name,
          1,
          cells.size(),
          join(cells.stream().map(cell -> encode("", cell)).toArray(byte[][]::new)));
    }
    Map<?, ?>[] all = value instanceof Map<?, ?> one ? new Map<?, ?>[] {one} : (Map<?, ?>[]) value;
    List<String> fields = all[0].keySet().stream().map(String::valueOf).sorted().toList();
    ByteWriter names = new ByteWriter();
    fields.forEach(field -> names.put(Arrays.copyOf(ascii(field), 32)));
    ByteWriter content =
        new ByteWriter().put(element(5, integers(32))).put(element(1, names.bytes()));
    for (Map<?, ?> each : all) {
      fields.forEach(field -> content.put(encode("", each.get(field))));
    }
    return array(2, name, 1, all.length, content.bytes());
  }

  private byte[] letters(String name, String... rows) {
    ByteBuffer letters = buffer(2 * rows.length * rows[0].length());
    for (int i = 0; letters.hasRemaining(); i++) {
      letters.putChar(rows[i % rows.length].charAt(i / rows.length));
    }
    return array(4, name, rows.length, rows[0].length(), element(4, letters.array()));
  }

  /** Returns the file. */
  public byte[] bytes() {
    return out.toByteArray();
  }

  private byte[] bytes(double... values) {
    ByteBuffer bytes = buffer(8 * values.length);
    bytes.asDoubleBuffer().put(values);
    return bytes.array();
  }

  private MatFile add(byte[] variable) {
    if (level == Level.V5) {
      out.writeBytes(variable);
      return this;
    }
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (DeflaterOutputStream deflater = new DeflaterOutputStream(packed)) {
      deflater.write(variable);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    out.writeBytes(join(integers(15, packed.size()), packed.toByteArray()));
    return this;
  }

  private byte[] doubles(String name, int rows, double... values) {
    return array(6, name, rows, values.length / rows, element(9, bytes(values)));
  }

  private byte[] array(int kind, String name, int rows, int columns, byte[] content) {
    return element(
        14,
        join(
            element(6, integers(kind, 0)),
            element(5, integers(rows, columns)),
            element(1, ascii(name)),
            content));
  }

  private byte[] element(int type, byte[] content) {
    return content.length > 0 && content.length <= 4
        ? join(integers(content.length << 16 | type), Arrays.copyOf(content, 4))
        : join(integers(type, content.length), Arrays.copyOf(content, content.length + 7 & -8));
  }

  private byte[] integers(int... values) {
    ByteBuffer bytes = buffer(4 * values.length);
    bytes.asIntBuffer().put(values);
    return bytes.array();
  }

  private ByteBuffer buffer(int size) {
    return ByteBuffer.allocate(size).order(order);
  }

  private static byte[] ascii(String text) {
    return text.getBytes(StandardCharsets.US_ASCII);
  }

  private static byte[] join(byte[]... parts) {
    ByteArrayOutputStream joined = new ByteArrayOutputStream();
    Arrays.stream(parts).forEach(joined::writeBytes);
    return joined.toByteArray();
  }
}
