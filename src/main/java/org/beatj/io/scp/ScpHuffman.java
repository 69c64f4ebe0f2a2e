package org.beatj.io.scp;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.beatj.BeatJException;
import org.beatj.io.internal.InputLimits;

/**
 * The Huffman tables of a file. A code gives a value, announces a plain one, or switches tables.
 */
final class ScpHuffman {
  private static final int STANDARD = 19_999;
  private static final int MAX_CODES = 100_000;
  private static final int LONGEST_PREFIX = 32;

  private static final class HuffmanCode {
    /** The bits of the plain value that follows, or 0. */
    final int plainBits;

    final boolean switches;
    final int value;

    HuffmanCode(int plainBits, boolean switches, int value) {
      this.plainBits = plainBits;
      this.switches = switches;
      this.value = value;
    }
  }

  /** Each table's codes by their prefix, which has a 1 put before it. */
  private final List<Map<Long, HuffmanCode>> tables = new ArrayList<>();

  private ScpHuffman() {}

  /** Returns the standard's table: as many ones as the value is large, a zero, and the sign. */
  static ScpHuffman standard() {
    Map<Long, HuffmanCode> table = new HashMap<>();
    table.put(0b10L, new HuffmanCode(0, false, 0));
    long ones = 1;
    for (int value = 1; value <= 8; value++) {
      ones = ones << 1 | 1;
      table.put(ones << 2, new HuffmanCode(0, false, value));
      table.put(ones << 2 | 1, new HuffmanCode(0, false, -value));
    }
    table.put(ones << 2 | 0b10, new HuffmanCode(8, false, 0));
    table.put(ones << 2 | 0b11, new HuffmanCode(16, false, 0));
    ScpHuffman huffman = new ScpHuffman();
    huffman.tables.add(table);
    return huffman;
  }

  static ScpHuffman read(ByteBuffer section) {
    int count = section.getChar();
    if (count == STANDARD) {
      return standard();
    }
    ScpHuffman huffman = new ScpHuffman();
    for (int codes = 0; huffman.tables.size() < count; ) {
      Map<Long, HuffmanCode> table = new HashMap<>();
      for (int left = section.getChar(); left > 0; left--) {
        InputLimits.check(++codes, MAX_CODES, "Huffman codes");
        int prefixBits = section.get();
        int plainBits = section.get() - prefixBits;
        boolean switches = section.get() == 0;
        int value = section.getShort();
        // The prefix's first bit is stored lowest.
        long prefix = Integer.toUnsignedLong(Integer.reverse(section.getInt()));
        if (prefixBits < 1 || prefixBits > LONGEST_PREFIX || plainBits < 0 || plainBits > 32) {
          throw damaged();
        }
        table.put(
            1L << prefixBits | prefix >> LONGEST_PREFIX - prefixBits,
            new HuffmanCode(plainBits, switches, value));
      }
      huffman.tables.add(table);
    }
    return huffman;
  }

  /** Returns up to so many values of a lead. */
  int[] decode(byte[] bytes, int most) {
    int end = 8 * bytes.length;
    int[] values = new int[Math.min(most, end)];
    int count = 0;
    Map<Long, HuffmanCode> table = table(1);
    long prefix = 1;
    for (int at = 0; at < end && count < values.length; ) {
      prefix = prefix << 1 | bit(bytes, at++);
      HuffmanCode code = table.get(prefix);
      if (code == null) {
        if (prefix >> LONGEST_PREFIX != 0) {
          throw damaged();
        }
        continue;
      }
      prefix = 1;
      if (code.switches) {
        table = table(code.value);
      } else if (at + code.plainBits <= end) {
        values[count++] = code.plainBits == 0 ? code.value : signed(bytes, at, code.plainBits);
      }
      at += code.plainBits;
    }
    return Arrays.copyOf(values, count);
  }

  private Map<Long, HuffmanCode> table(int number) {
    if (number < 1 || number > tables.size()) {
      throw damaged();
    }
    return tables.get(number - 1);
  }

  private static int bit(byte[] bytes, int at) {
    return bytes[at >> 3] >> 7 - (at & 7) & 1;
  }

  private static int signed(byte[] bytes, int start, int bits) {
    int value = -bit(bytes, start);
    for (int at = start + 1; at < start + bits; at++) {
      value = value << 1 | bit(bytes, at);
    }
    return value;
  }

  private static BeatJException damaged() {
    return new BeatJException("Its Huffman tables or the samples coded with them are damaged.");
  }
}
