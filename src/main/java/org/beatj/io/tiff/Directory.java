package org.beatj.io.tiff;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.beatj.BeatJException;
import org.beatj.file.Bytes;

/** The tagged fields of a TIFF file's first image, and what ImageJ keeps in them. */
final class Directory {
  private static final int DESCRIPTION = 270;
  private static final int METADATA_SIZES = 50838;
  private static final int METADATA = 50839;

  /** The letters "prop", which mark an image's properties among ImageJ's metadata. */
  private static final int PROPERTIES = 0x70726F70;

  private static final int ENTRY_BYTES = 12;
  private static final int MAX_BYTES = 1 << 24;
  private static final int MAX_TEXT = 1 << 18;

  /** The bytes of a value, by the code of its type. */
  private static final int[] SIZES = {0, 1, 1, 2, 4, 8};

  final ByteOrder order;
  final boolean hasMoreImages;

  private final Bytes in;
  private final ByteBuffer entries;
  private final Map<Integer, Integer> places = new HashMap<>();

  Directory(Bytes in) throws IOException {
    this.in = in;
    order = in.read(0, 1).get() == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
    long start = Integer.toUnsignedLong(read(4, 4).getInt());
    int bytes = read(start, 2).getChar() * ENTRY_BYTES;
    entries = read(start + 2, bytes + 4);
    for (int at = 0; at < bytes; at += ENTRY_BYTES) {
      places.put((int) entries.getChar(at), at);
    }
    hasMoreImages = entries.getInt(bytes) != 0;
  }

  private ByteBuffer read(long position, long count) throws IOException {
    if (count > MAX_BYTES || position + count > in.size()) {
      throw new BeatJException("The file is cut short or damaged within its header.");
    }
    return in.read(position, (int) count).order(order);
  }

  /** Returns a field's whole numbers, with two for each fraction, or none if it is absent. */
  long[] numbers(int tag) throws IOException {
    int size = Math.min(size(tag), 4);
    if (size < 2) {
      return new long[0];
    }
    ByteBuffer bytes = read(position(tag), length(tag));
    long[] numbers = new long[bytes.capacity() / size];
    for (int i = 0; i < numbers.length; i++) {
      numbers[i] = size == 2 ? bytes.getChar() : Integer.toUnsignedLong(bytes.getInt());
    }
    return numbers;
  }

  long number(int tag, long otherwise) throws IOException {
    long[] numbers = numbers(tag);
    return numbers.length > 0 ? numbers[0] : otherwise;
  }

  private int size(int tag) {
    int type = places.containsKey(tag) ? entries.getChar(places.get(tag) + 2) : 0;
    return type < SIZES.length ? SIZES[type] : 0;
  }

  private long length(int tag) {
    return size(tag) * Integer.toUnsignedLong(entries.getInt(places.get(tag) + 4));
  }

  /** Values of up to four bytes stand in the entry itself. */
  private long position(int tag) throws IOException {
    int field = places.get(tag) + 8;
    return length(tag) > 4
        ? Integer.toUnsignedLong(entries.getInt(field))
        : Integer.toUnsignedLong(read(4, 4).getInt()) + 2 + field;
  }

  /** Returns the lines of key=value in which ImageJ keeps an image's calibration. */
  Map<String, String> calibration() throws IOException {
    Map<String, String> values = new HashMap<>();
    if (size(DESCRIPTION) == 1) {
      byte[] bytes = read(position(DESCRIPTION), Math.min(length(DESCRIPTION), MAX_TEXT)).array();
      for (String line : new String(bytes, StandardCharsets.UTF_8).split("[\n\0]")) {
        String[] parts = line.split("=", 2);
        if (parts.length == 2) {
          values.put(parts[0], parts[1].replace("\\u00B5", "µ").replace('\uFFFD', 'µ').trim());
        }
      }
    }
    return values;
  }

  /**
   * Returns the image's properties. The metadata's first block lists the kinds and numbers of the
   * others, and properties are blocks of UTF-16 that hold keys and values by turns.
   */
  Map<String, String> properties() throws IOException {
    long[] sizes = numbers(METADATA_SIZES);
    List<String> texts = new ArrayList<>();
    if (sizes.length > 0 && size(METADATA) == 1) {
      ByteBuffer kinds = read(position(METADATA), sizes[0]);
      long position = position(METADATA) + sizes[0];
      long budget = MAX_TEXT;
      int block = 1;
      for (int at = 4; at + 8 <= kinds.capacity(); at += 8) {
        for (int i = 0; i < kinds.getInt(at + 4) && block < sizes.length; i++, block++) {
          if (kinds.getInt(at) == PROPERTIES && budget >= 0) {
            budget -= sizes[block] + 1;
            texts.add(read(position, sizes[block]).asCharBuffer().toString());
          }
          position += sizes[block];
        }
      }
    }
    Map<String, String> properties = new HashMap<>();
    for (int i = 0; i + 1 < texts.size(); i += 2) {
      properties.put(texts.get(i), texts.get(i + 1));
    }
    return properties;
  }
}
