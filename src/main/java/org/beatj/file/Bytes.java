package org.beatj.file;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Bytes that are open for reading at any position. */
public interface Bytes extends Closeable {
  /** Opens the same bytes anew for each read, so that nothing stays open in between. */
  @FunctionalInterface
  interface Opener {
    /** Opens the bytes. The caller closes them. */
    Bytes open() throws IOException;
  }

  /** Returns the number of bytes. */
  long size() throws IOException;

  /** Reads exactly {@code count} bytes into the start of an array. */
  void read(long position, byte[] bytes, int count) throws IOException;

  /** Returns exactly {@code count} bytes in a new little-endian buffer. */
  default ByteBuffer read(long position, int count) throws IOException {
    byte[] bytes = new byte[count];
    read(position, bytes, count);
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }
}
