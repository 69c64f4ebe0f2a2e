package org.beatj.io;

import java.io.ByteArrayOutputStream;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.zip.Deflater;

/** Writes the binary files of the readers' tests, in one byte order. */
public final class ByteWriter {
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final ByteOrder order;

  /** Starts little-endian bytes. */
  public ByteWriter() {
    this(ByteOrder.LITTLE_ENDIAN);
  }

  /** Starts bytes in an order. */
  public ByteWriter(ByteOrder order) {
    this.order = order;
  }

  /** Appends whole numbers of so many bytes each. */
  public ByteWriter put(int width, long... numbers) {
    for (long number : numbers) {
      for (int i = 0; i < width; i++) {
        out.write((int) (number >> 8 * (order == ByteOrder.BIG_ENDIAN ? width - 1 - i : i)));
      }
    }
    return this;
  }

  /** Appends bytes. */
  public ByteWriter put(byte[] bytes) {
    out.writeBytes(bytes);
    return this;
  }

  /** Appends a text. */
  public ByteWriter put(String text) {
    return put(text.getBytes(StandardCharsets.ISO_8859_1));
  }

  /** Appends numbers of two bytes. */
  public ByteWriter shorts(int... numbers) {
    return put(2, Arrays.stream(numbers).asLongStream().toArray());
  }

  /** Appends doubles. */
  public ByteWriter doubles(double... numbers) {
    return put(8, Arrays.stream(numbers).mapToLong(Double::doubleToLongBits).toArray());
  }

  /** Appends zeros up to a size. */
  public ByteWriter padTo(int size) {
    return put(new byte[size - size()]);
  }

  /** Returns the number of bytes so far. */
  public int size() {
    return out.size();
  }

  /** Returns the bytes. */
  public byte[] bytes() {
    return out.toByteArray();
  }

  /** Returns the bytes deflated, bare or with zlib's header. */
  public byte[] deflated(boolean bare) {
    Deflater deflater = new Deflater(Deflater.DEFAULT_COMPRESSION, bare);
    deflater.setInput(bytes());
    deflater.finish();
    byte[] packed = new byte[size() + size() / 100 + 100];
    int length = deflater.deflate(packed);
    deflater.end();
    return Arrays.copyOf(packed, length);
  }
}
