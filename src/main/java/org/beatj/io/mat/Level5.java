package org.beatj.io.mat;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.beatj.BeatJException;
import org.beatj.file.ByteFile;
import org.beatj.file.Bytes;
import org.beatj.io.internal.InputLimits;
import org.beatj.io.internal.Matrix;
import org.beatj.io.internal.SampleType;
import org.beatj.io.internal.Spool;
import org.beatj.io.internal.Texts;

/**
 * Level 5 files: tagged elements, which nest. A matrix holds its flags, its size, its name and then
 * its numbers, fields or cells. Compressed elements are inflated once, into a spool.
 */
final class Level5 {
  private static final int HEADER_BYTES = 128;
  private static final int TAG_BYTES = 8;
  private static final int MATRIX = 14;
  private static final int COMPRESSED = 15;

  private static final int CELL_CLASS = 1;
  private static final int STRUCT_CLASS = 2;
  private static final int CHAR_CLASS = 4;
  private static final int FIRST_NUMERIC_CLASS = 6;
  private static final int FIRST_INTEGER_CLASS = 8;
  private static final int LAST_NUMERIC_CLASS = 15;
  private static final int COMPLEX_OR_LOGICAL = 0x0A00;

  private static final int LONGEST_NAME = 128;
  private static final int MAX_SMALL_ELEMENT = 1 << 20;

  /** The types of number by their code, with those of Unicode text at the end. */
  private static final SampleType[] TYPES = {
    null,
    SampleType.INT8,
    SampleType.UINT8,
    SampleType.INT16,
    SampleType.UINT16,
    SampleType.INT32,
    SampleType.UINT32,
    SampleType.FLOAT32,
    null,
    SampleType.FLOAT64,
    null,
    null,
    SampleType.INT64,
    SampleType.UINT64,
    null,
    null,
    SampleType.UINT8,
    SampleType.UINT16,
    SampleType.UINT32
  };

  private final Bytes in;
  private final Bytes.Opener opener;
  private final ByteOrder order;
  private final Workspace workspace;

  /** Where the readable bytes of the present variable end. */
  private long limit;

  private Level5(Bytes in, Bytes.Opener opener, ByteOrder order, Workspace workspace) {
    this.in = in;
    this.opener = opener;
    this.order = order;
    this.workspace = workspace;
  }

  static Workspace read(Path file) throws IOException {
    Workspace workspace = new Workspace(file);
    try (Bytes in = ByteFile.open(file);
        Spool spool = new Spool()) {
      boolean little = in.read(HEADER_BYTES - 2, 1).get() == 'I';
      ByteOrder order = little ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
      List<Long> ends =
          new Level5(in, () -> ByteFile.open(file), order, workspace).readTopLevel(spool);
      Bytes inflated = spool.finish();
      Level5 reader = new Level5(inflated, () -> inflated, order, workspace);
      long start = 0;
      for (long end : ends) {
        reader.readVariable(start, end);
        start = end;
      }
    }
    return workspace;
  }

  /** Reads the plain variables, and returns where each compressed one ends in the spool. */
  private List<Long> readTopLevel(Spool spool) throws IOException {
    List<Long> ends = new ArrayList<>();
    long size = in.size();
    long position = HEADER_BYTES;
    while (position + TAG_BYTES <= size) {
      limit = size;
      Element element = new Element(position);
      if (element.type == COMPRESSED) {
        if (!spool.inflate(in, element.start, element.end, false)) {
          workspace.noteCut();
        }
        ends.add(spool.size());
        position = element.end;
      } else {
        readVariable(position, size);
        position = element.next;
      }
    }
    if (position < size || position >= size + TAG_BYTES) {
      workspace.noteCut();
    }
    return ends;
  }

  private void readVariable(long position, long end) throws IOException {
    limit = end;
    try {
      Element element = new Element(position);
      if (element.type == MATRIX) {
        readMatrix(element, workspace.top, null);
      }
    } catch (EOFException e) {
      workspace.noteCut();
    }
  }

  /** Reads a matrix. One in a structure or cell array is given its name. */
  private void readMatrix(Element matrix, Scope scope, String givenName) throws IOException {
    if (matrix.start == matrix.end) {
      return;
    }
    Element flagsElement = new Element(matrix.start);
    int flags = flagsElement.content(4).getInt(0);
    int kind = flags & 0xFF;
    boolean numeric = kind >= FIRST_NUMERIC_CLASS && kind <= LAST_NUMERIC_CLASS;
    if (!numeric && kind != CHAR_CLASS && kind != STRUCT_CLASS && kind != CELL_CLASS) {
      return;
    }
    Element sizeElement = new Element(flagsElement.next);
    long[] size = size(sizeElement.content(8));
    Element nameElement = new Element(sizeElement.next);
    byte[] letters = nameElement.content(0).array();
    String name =
        givenName != null
            ? givenName
            : Texts.field(letters, 0, Math.min(letters.length, LONGEST_NAME));
    long count = size[0] * size[1];
    if (kind <= STRUCT_CLASS) {
      readParts(kind == CELL_CLASS, nameElement.next, count, scope, name);
    } else if (!name.isEmpty() && (flags & COMPLEX_OR_LOGICAL) == 0 && (count > 0 || !numeric)) {
      Matrix elements =
          count > 0
              ? elements(new Element(nameElement.next), name, numeric ? size : null)
              : new Matrix(opener, 0, 0, SampleType.UINT8, order);
      workspace.add(new Variable(scope, name, size[0], size[1], content(kind), elements));
    }
  }

  private static Variable.Content content(int kind) {
    if (kind == CHAR_CLASS) {
      return Variable.Content.TEXT;
    }
    return kind < FIRST_INTEGER_CLASS ? Variable.Content.FLOATS : Variable.Content.INTEGERS;
  }

  /** Returns rows and columns, without sides of 1, or zeros if more than two sides are longer. */
  private static long[] size(ByteBuffer sides) {
    long[] size = {sides.getInt(0), sides.getInt(4)};
    for (int at = 8; at + 4 <= sides.capacity(); at += 4) {
      int side = sides.getInt(at);
      if (side != 1) {
        size = Math.min(size[0], size[1]) == 1 ? new long[] {size[0] * size[1], side} : new long[2];
      }
    }
    if (size[0] < 0 || size[1] < 0) {
      throw damaged();
    }
    InputLimits.check(size[0] * size[1], InputLimits.SAMPLES, "numbers in a matrix");
    return size;
  }

  /** Returns the numbers of an element, whose count must fit the size unless that is null. */
  private Matrix elements(Element data, String name, long[] size) {
    SampleType type = data.type < TYPES.length ? TYPES[data.type] : null;
    if (type == null || size != null && size[0] * size[1] * type.bytes() != data.end - data.start) {
      throw damaged();
    }
    if (data.end > limit) {
      workspace.noteCut();
    }
    long end = Math.min(data.end, limit);
    return new Matrix(opener, data.start, end, Workspace.typeOf(name, type), order);
  }

  private void readParts(boolean cells, long start, long count, Scope scope, String name)
      throws IOException {
    if (!scope.isShallow() || count == 0 || (cells || count > 1) && !workspace.enters(count)) {
      return;
    }
    if (cells) {
      long position = start;
      for (int i = 0; i < count; i++) {
        position = readPart(position, scope.cell(), name);
      }
      return;
    }
    Element widthElement = new Element(start);
    int width = widthElement.content(4).getInt(0);
    Element namesElement = new Element(widthElement.next);
    byte[] names = namesElement.content(0).array();
    long position = namesElement.next;
    for (int i = 0; i < count; i++) {
      Scope inside = scope.structure(name, count > 1);
      for (int at = 0; width > 0 && width <= names.length - at; at += width) {
        position =
            readPart(position, inside, Texts.field(names, at, Math.min(width, LONGEST_NAME)));
      }
    }
  }

  /** Reads a field or cell, and returns where the next one starts. */
  private long readPart(long position, Scope scope, String name) throws IOException {
    Element part = new Element(position);
    if (part.type != MATRIX) {
      throw damaged();
    }
    readMatrix(part, scope, name);
    return part.next;
  }

  private static BeatJException damaged() {
    return new BeatJException("A variable is damaged: its parts don't fit its size and type.");
  }

  /** The type and place of an element. One of up to four bytes shares eight with its tag. */
  private final class Element {
    final int type;
    final long start;
    final long end;
    final long next;

    Element(long position) throws IOException {
      workspace.countElement();
      ByteBuffer tag = read(position, TAG_BYTES);
      int first = tag.getInt(0);
      boolean small = first >>> 16 != 0;
      long length = small ? Math.min(first >>> 16, 4) : Integer.toUnsignedLong(tag.getInt(4));
      type = first & 0xFFFF;
      start = position + (small ? 4 : TAG_BYTES);
      end = start + length;
      next = position + TAG_BYTES + (small ? 0 : (length + 7) / 8 * 8);
    }

    /** Returns the content of an element that describes a matrix, and so is short. */
    ByteBuffer content(int atLeast) throws IOException {
      if (end - start < atLeast || end - start > MAX_SMALL_ELEMENT) {
        throw damaged();
      }
      return read(start, (int) (end - start));
    }

    private ByteBuffer read(long position, int count) throws IOException {
      if (position + count > limit) {
        throw new EOFException();
      }
      return in.read(position, count).order(order);
    }
  }
}
