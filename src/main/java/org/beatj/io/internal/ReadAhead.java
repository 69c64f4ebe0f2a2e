package org.beatj.io.internal;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.beatj.file.Bytes;

/** A stretch of a file that is read ahead, for formats whose parts are many and short. */
public final class ReadAhead {
  /** The most bytes that it shows at once. */
  public static final int BYTES = 1 << 16;

  private final ByteBuffer buffer;
  private final Bytes in;
  private final long size;
  private long start;
  private long end;

  /** Starts on bytes that the caller closes. */
  public ReadAhead(Bytes in, ByteOrder order) throws IOException {
    this.in = in;
    size = in.size();
    buffer = ByteBuffer.allocate((int) Math.min(BYTES, size)).order(order);
  }

  /** Returns the buffer, which is always the same. */
  public ByteBuffer buffer() {
    return buffer;
  }

  /** Makes sure that the buffer holds some bytes, and returns where. */
  public int show(long position, int count) throws IOException {
    if (position < start || position + count > end) {
      if (position < 0 || position + count > size) {
        throw new EOFException();
      }
      start = position;
      end = Math.min(size, position + BYTES);
      in.read(start, buffer.array(), (int) (end - start));
    }
    return (int) (position - start);
  }

  /** Returns the number at a position. */
  public double number(SampleType type, long position) throws IOException {
    return type.get(buffer, show(position, type.bytes()));
  }

  /** Returns the whole number at a position. */
  public long whole(SampleType type, long position) throws IOException {
    return (long) number(type, position);
  }

  /** Returns the text in a field of up to {@link #BYTES}. */
  public String text(long position, int width) throws IOException {
    return Texts.field(buffer.array(), show(position, width), width);
  }
}
