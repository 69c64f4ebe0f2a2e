package org.beatj.io.wfdb;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.beatj.BeatJException;

/** The storage formats of signal files. Each packs a group of samples into a group of bytes. */
enum Encoding {
  /** No file: every sample is missing. */
  NULL(0, 1, 1, 32),
  /** First differences of 8 bits. It has no code for a missing sample. */
  DIFFERENCE_8(8, 1, 1, 32),
  LITTLE_16(16, 1, 2, 16),
  LITTLE_24(24, 1, 3, 24),
  LITTLE_32(32, 1, 4, 32),
  BIG_16(61, 1, 2, 16),
  OFFSET_8(80, 1, 1, 8),
  OFFSET_16(160, 1, 2, 16),
  PACKED_212(212, 2, 3, 12),
  PACKED_310(310, 3, 4, 10),
  PACKED_311(311, 3, 4, 10);

  final int number;
  final int groupSamples;
  final int groupBytes;

  /** The lowest value, which stands for a missing sample. */
  final int missing;

  Encoding(int number, int groupSamples, int groupBytes, int bits) {
    this.number = number;
    this.groupSamples = groupSamples;
    this.groupBytes = groupBytes;
    this.missing = -1 << (bits - 1);
  }

  static Encoding of(long number) {
    for (Encoding encoding : values()) {
      if (encoding.number == number) {
        return encoding;
      }
    }
    if (number == 508 || number == 516 || number == 524) {
      throw new BeatJException(
          "Signal format "
              + number
              + " is compressed with FLAC, which BeatJ doesn't read."
              + " Convert the record to format 16 or 24, as with WFDB's xform.");
    }
    throw new BeatJException("WFDB has no signal format " + number + ".");
  }

  /** Returns the number of whole samples in so many bytes, whose last group may be partial. */
  long samplesIn(long bytes) {
    long rest = bytes % groupBytes;
    long partial = 0;
    if (groupSamples > 1 && rest >= 2) {
      partial = this == PACKED_311 ? rest - 1 : 1;
    }
    return bytes / groupBytes * groupSamples + partial;
  }

  /** Unpacks whole groups from the start of one array to the start of the other. */
  void decode(byte[] in, int[] out, int groups) {
    switch (this) {
      case PACKED_212:
        decode212(in, out, groups);
        break;
      case LITTLE_16:
        decode16(in, out, groups, 0);
        break;
      case OFFSET_16:
        decode16(in, out, groups, 0x8000);
        break;
      case PACKED_310:
      case PACKED_311:
        decode10(in, out, groups);
        break;
      default:
        for (int i = 0; i < groups; i++) {
          out[i] = single(in, i * groupBytes);
        }
    }
  }

  private static void decode212(byte[] in, int[] out, int groups) {
    // A copy of whole words at a time is far quicker than a load and a range check for each byte.
    int words = groups / 4 * 3;
    int at = 2 * groups - words;
    ByteBuffer.wrap(in).order(ByteOrder.LITTLE_ENDIAN).asIntBuffer().get(out, at, words);
    unpack212(out, at, groups / 4);
    for (int i = groups / 4 * 4; i < groups; i++) {
      pair212(in[3 * i + 2] << 16 | (in[3 * i + 1] & 0xFF) << 8 | in[3 * i] & 0xFF, out, 2 * i);
    }
  }

  /** Turns each three words at the end of an array into eight samples from its start. */
  private static void unpack212(int[] samples, int from, int count) {
    for (int i = 0, at = from; i < 8 * count; i += 8, at += 3) {
      int first = samples[at];
      int second = samples[at + 1];
      int third = samples[at + 2];
      pair212(first, samples, i);
      pair212(first >>> 24 | second << 8, samples, i + 2);
      pair212(second >>> 16 | third << 16, samples, i + 4);
      pair212(third >>> 8, samples, i + 6);
    }
  }

  private static void pair212(int bytes, int[] out, int at) {
    out[at] = bytes << 20 >> 20;
    out[at + 1] = bytes << 16 >> 28 << 8 | bytes >> 16 & 0xFF;
  }

  private static void decode16(byte[] in, int[] out, int count, int offset) {
    for (int i = 0; i < count; i++) {
      out[i] = (short) ((in[2 * i + 1] << 8 | in[2 * i] & 0xFF) ^ offset);
    }
  }

  private void decode10(byte[] in, int[] out, int groups) {
    boolean split = this == PACKED_310;
    for (int i = 0; i < groups; i++) {
      int word = LITTLE_32.single(in, 4 * i);
      int first = split ? word >> 1 : word;
      int second = split ? word >> 17 : word >> 10;
      int third = split ? word >> 27 << 5 | word >> 11 & 0x1F : word >> 20;
      out[3 * i] = first << 22 >> 22;
      out[3 * i + 1] = second << 22 >> 22;
      out[3 * i + 2] = third << 22 >> 22;
    }
  }

  private int single(byte[] in, int at) {
    switch (this) {
      case OFFSET_8:
        return (in[at] & 0xFF) - 128;
      case BIG_16:
        return in[at] << 8 | in[at + 1] & 0xFF;
      case LITTLE_24:
        return in[at + 2] << 16 | (in[at + 1] & 0xFF) << 8 | in[at] & 0xFF;
      case LITTLE_32:
        return in[at + 3] << 24
            | (in[at + 2] & 0xFF) << 16
            | (in[at + 1] & 0xFF) << 8
            | in[at] & 0xFF;
      default:
        return in[at];
    }
  }
}
