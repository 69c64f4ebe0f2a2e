package org.beatj.io.scp;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.beatj.file.Bytes;
import org.beatj.io.internal.InputLimits;

/** The sections of a file, each after a header with its checksum, number, length and version. */
final class ScpSections {
  static final int HEADER = 1;
  static final int HUFFMAN_TABLES = 2;
  static final int LEADS = 3;
  static final int QRS_PLACES = 4;
  static final int REFERENCE_BEAT = 5;
  static final int RHYTHM = 6;

  private static final int FIRST = 6;
  private static final int HEADER_BYTES = 16;
  private static final int POINTER_BYTES = 10;
  private static final int MAX_BYTES = 1 << 24;

  private final Bytes in;
  private final long[] starts = new long[RHYTHM + 1];
  private final long[] lengths = new long[RHYTHM + 1];

  ScpSections(Bytes in) throws IOException {
    this.in = in;
    ByteBuffer header = in.read(FIRST, HEADER_BYTES);
    starts[0] = FIRST;
    lengths[0] = Integer.toUnsignedLong(header.getInt(4));
    for (ByteBuffer pointers = content(0); pointers.remaining() >= POINTER_BYTES; ) {
      int number = pointers.getChar();
      long length = Integer.toUnsignedLong(pointers.getInt());
      long start = Integer.toUnsignedLong(pointers.getInt()) - 1;
      if (number > 0 && number <= RHYTHM && start > 0) {
        starts[number] = start;
        lengths[number] = length;
      }
    }
  }

  boolean has(int section) {
    return lengths[section] > HEADER_BYTES;
  }

  /** Returns what the file holds of a section, from the end of its header on. */
  ByteBuffer content(int section) throws IOException {
    long length = Math.max(0, Math.min(lengths[section], in.size() - starts[section]));
    InputLimits.check(length, MAX_BYTES, "bytes in a section");
    ByteBuffer bytes = in.read(starts[section], (int) length);
    bytes.position(Math.min(HEADER_BYTES, bytes.limit()));
    return bytes;
  }

  /** Returns whether a section fits its CRC-CCITT. */
  boolean isWhole(int section) throws IOException {
    ByteBuffer bytes = content(section);
    int crc = 0xFFFF;
    for (int i = 2; i < bytes.limit(); i++) {
      crc ^= (bytes.get(i) & 0xFF) << 8;
      for (int bit = 0; bit < 8; bit++) {
        crc = (crc << 1 ^ (crc >> 15) * 0x1021) & 0xFFFF;
      }
    }
    return bytes.limit() > 2 && bytes.getChar(0) == crc;
  }

  /** Returns the next bytes, or as many of them as there are. */
  static ByteBuffer take(ByteBuffer from, int count) {
    byte[] bytes = new byte[Math.min(count, from.remaining())];
    from.get(bytes);
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }
}
