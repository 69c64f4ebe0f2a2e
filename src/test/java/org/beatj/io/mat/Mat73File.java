package org.beatj.io.mat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.beatj.io.ByteWriter;

/**
 * Writes MATLAB's HDF5 from the specification, with the headers of version 1. Objects are
 * addresses.
 */
final class Mat73File {
  private static final int SUPERBLOCK = 96;
  private static final long NOWHERE = -1;
  private static final byte[] DOUBLE =
      new ByteWriter()
          .put(1, 0x11, 0x20, 63, 0)
          .put(4, 8)
          .shorts(0, 64)
          .put(1, 52, 11, 0, 52)
          .put(4, 1023)
          .bytes();
  private static final byte[] CHAR = new ByteWriter().put(4, 0x10, 2).shorts(0, 16).bytes();
  private static final byte[] REFERENCE = new ByteWriter().put(4, 0x17, 8).bytes();

  private final ByteWriter out = new ByteWriter().padTo(SUPERBLOCK);
  private final Map<String, Long> referred = new TreeMap<>();

  long number(double value) {
    return plain("double", DOUBLE, 1, new ByteWriter().doubles(value).bytes());
  }

  long text(String text) {
    return plain(
        "char", CHAR, text.length(), new ByteWriter().shorts(text.chars().toArray()).bytes());
  }

  long cells(long... cells) {
    Arrays.stream(cells).forEach(cell -> referred.put("r" + cell, cell));
    return plain("cell", REFERENCE, cells.length, new ByteWriter().put(8, cells).bytes());
  }

  private long plain(String kind, byte[] type, int length, byte[] bytes) {
    long at = append(bytes);
    return object(
        space(length, 1),
        message(3, type),
        message(8, new ByteWriter().put(1, 3, 1).put(8, at, bytes.length).bytes()),
        kind(kind));
  }

  /** Writes a matrix in deflated chunks of so many of its columns and rows. */
  long chunked(double[][] columns, int across, int down) {
    ByteWriter entries = new ByteWriter();
    int count = 0;
    for (int column = 0; column < columns.length; column += across) {
      for (int row = 0; row < columns[0].length; row += down, count++) {
        ByteWriter chunk = new ByteWriter();
        for (int i = column; i < column + across; i++) {
          chunk.doubles(Arrays.copyOfRange(columns[i % columns.length], row, row + down));
        }
        byte[] packed = chunk.deflated(false);
        entries.put(4, packed.length, 0).put(8, column, row, 0, append(packed));
      }
    }
    long tree =
        append(
            new ByteWriter()
                .put("TREE")
                .put(1, 1, 0)
                .put(2, count)
                .put(8, NOWHERE, NOWHERE)
                .put(entries.bytes())
                .put(new byte[32])
                .bytes());
    return object(
        space(columns.length, columns[0].length),
        message(3, DOUBLE),
        message(11, new ByteWriter().put(1, 2, 1).shorts(1, 1, 1).put(4, 6).bytes()),
        message(8, new ByteWriter().put(1, 3, 2, 3).put(8, tree).put(4, across, down, 8).bytes()),
        kind("double"));
  }

  long structure(Map<String, Long> fields) {
    List<byte[]> messages = new ArrayList<>();
    messages.add(message(2, new ByteWriter().put(2, 0).put(8, NOWHERE, NOWHERE).bytes()));
    new TreeMap<>(fields)
        .forEach(
            (name, at) ->
                messages.add(
                    message(
                        6,
                        new ByteWriter()
                            .put(1, 1, 0, name.length())
                            .put(name)
                            .put(8, at)
                            .bytes())));
    messages.add(kind("struct"));
    return object(messages.toArray(byte[][]::new));
  }

  byte[] bytes(Map<String, Long> variables) {
    Map<String, Long> top = new TreeMap<>(variables);
    top.put("#refs#", structure(referred));
    long root = structure(top);
    ByteWriter file =
        new ByteWriter().put("%-124s\0\2IM".formatted("MATLAB 7.3 MAT-file")).padTo(512);
    file.put("\u0089HDF\r\n\032\n").put(1, 0, 0, 0, 0, 0, 8, 8, 0).shorts(4, 16, 0, 0);
    file.put(8, 512, NOWHERE, 512 + out.size(), NOWHERE, 0, root).padTo(512 + SUPERBLOCK);
    return file.put(Arrays.copyOfRange(out.bytes(), SUPERBLOCK, out.size()))
        .put(new byte[64])
        .bytes();
  }

  private static byte[] space(long... sides) {
    return message(1, new ByteWriter().put(1, 1, sides.length).padTo(8).put(8, sides).bytes());
  }

  private static byte[] kind(String kind) {
    ByteWriter attribute = new ByteWriter().shorts(1, 13, 8, 8).put("MATLAB_class").padTo(24);
    return message(12, attribute.put(4, 0x13, kind.length()).put(8, 1).put(kind).bytes());
  }

  private static byte[] message(int type, byte[] body) {
    int size = body.length + 7 & -8;
    return new ByteWriter().shorts(type, size, 0, 0).put(Arrays.copyOf(body, size)).bytes();
  }

  private long object(byte[]... messages) {
    ByteWriter header = new ByteWriter().shorts(1, messages.length);
    header.put(4, 1, Arrays.stream(messages).mapToInt(each -> each.length).sum(), 0);
    Arrays.stream(messages).forEach(header::put);
    return append(header.bytes());
  }

  private long append(byte[] bytes) {
    long at = out.size();
    out.put(bytes).padTo(out.size() + 7 & -8);
    return at;
  }
}
