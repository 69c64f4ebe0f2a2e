package org.beatj.io.dicom;

import static org.beatj.io.internal.SampleType.UINT16;
import static org.beatj.io.internal.SampleType.UINT32;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.beatj.BeatJException;
import org.beatj.file.Bytes;
import org.beatj.io.internal.InputLimits;
import org.beatj.io.internal.Matrix;
import org.beatj.io.internal.ReadAhead;
import org.beatj.io.internal.Spool;

/** Walks the elements of a file in any transfer syntax, and keeps those of {@link DicomTag}. */
final class DicomParser {
  private static final String IMPLICIT = "1.2.840.10008.1.2";
  private static final String BIG_ENDIAN = "1.2.840.10008.1.2.2";
  private static final String DEFLATED = "1.2.840.10008.1.2.1.99";

  /** The representations whose length has four bytes. */
  private static final List<String> LONG =
      Arrays.asList("OB", "OD", "OF", "OL", "OV", "OW", "SQ", "SV", "UC", "UN", "UR", "UT", "UV");

  private static final int ITEM = 0xFFFEE000;
  private static final int ITEM_END = 0xFFFEE00D;
  private static final int SEQUENCE_END = 0xFFFEE0DD;
  private static final long UNDEFINED = 0xFFFFFFFFL;
  private static final int MAX_DEPTH = 32;
  private static final int MAX_HELD = 200_000;
  private static final int LONGEST_VALUE = 128;

  private final Bytes.Opener opener;
  private final ReadAhead in;
  private final ByteOrder order;
  private final long size;
  private long position;

  /** The items and values in memory. */
  private int held;

  private DicomParser(Bytes.Opener opener, Bytes bytes, ByteOrder order, long position)
      throws IOException {
    this.opener = opener;
    this.order = order;
    this.position = position;
    in = new ReadAhead(bytes, order);
    size = bytes.size();
  }

  /** Returns the data set of a file. A deflated one goes to the spool. */
  static DicomItem parse(Bytes.Opener opener, Bytes bytes, Spool spool) throws IOException {
    DicomItem top = new DicomItem();
    try {
      DicomParser parser = new DicomParser(opener, bytes, ByteOrder.LITTLE_ENDIAN, 0);
      boolean explicit = parser.readMeta(top);
      String syntax = top.text(DicomTag.TRANSFER_SYNTAX);
      if (syntax.equals(DEFLATED)) {
        top.cut = !spool.inflate(bytes, parser.position, bytes.size(), true);
        parser = new DicomParser(spool.opener(), spool.finish(), ByteOrder.LITTLE_ENDIAN, 0);
      } else if (syntax.equals(BIG_ENDIAN)) {
        parser = new DicomParser(opener, bytes, ByteOrder.BIG_ENDIAN, parser.position);
      }
      parser.readElements(top, parser.size, explicit, 0);
    } catch (EOFException e) {
      top.cut = true;
    }
    return top;
  }

  /** Reads what stands before the data set, and returns whether that names its representations. */
  private boolean readMeta(DicomItem top) throws IOException {
    if (size > DicomFormat.PREAMBLE + 4 && in.text(DicomFormat.PREAMBLE, 4).equals("DICM")) {
      position = DicomFormat.PREAMBLE + 4;
    } else if (size < 8 || in.whole(UINT16, 0) != 2 && in.whole(UINT16, 0) != 8) {
      throw new BeatJException("It doesn't start as a DICOM file does.");
    }
    while (in.whole(UINT16, position) == 2) {
      readElement(top, true, 0);
    }
    String syntax = top.text(DicomTag.TRANSFER_SYNTAX);
    return syntax.isEmpty()
        ? in.text(position + 4, 2).matches("[A-Z]{2}")
        : !syntax.equals(IMPLICIT);
  }

  private int tag() throws IOException {
    return (int) (in.whole(UINT16, position) << 16 | in.whole(UINT16, position + 2));
  }

  private void readElements(DicomItem item, long end, boolean explicit, int depth)
      throws IOException {
    while (position < end) {
      if (tag() == ITEM_END) {
        position += 8;
        return;
      }
      readElement(item, explicit, depth);
    }
  }

  private void readElement(DicomItem item, boolean explicit, int depth) throws IOException {
    DicomTag tag = DicomTag.of(tag());
    String representation = explicit ? in.text(position + 4, 2) : "";
    boolean wide = LONG.contains(representation);
    long length =
        explicit && !wide
            ? in.whole(UINT16, position + 6)
            : in.whole(UINT32, position + (wide ? 8 : 4));
    position += wide ? 12 : 8;
    if (length == UNDEFINED || tag != null && tag.isSequence()) {
      // Inside an element of unknown representation, none is named.
      readItems(item, tag, length, explicit && !representation.equals("UN"), depth + 1);
    } else {
      keep(item, tag, length);
      position += length;
      if (position > size) {
        throw new EOFException();
      }
    }
  }

  private void keep(DicomItem item, DicomTag tag, long length) throws IOException {
    long start = position;
    if (tag == DicomTag.WAVEFORM_DATA) {
      item.data = type -> new Matrix(opener, start, Math.min(size, start + length), type, order);
    } else if (tag != null) {
      held++;
      int count = (int) Math.min(length, LONGEST_VALUE);
      int at = in.show(start, count);
      item.values.put(
          tag,
          ByteBuffer.wrap(Arrays.copyOfRange(in.buffer().array(), at, at + count)).order(order));
    }
  }

  /** Reads a sequence, or passes over it if its tag is null. */
  private void readItems(
      DicomItem parent, DicomTag sequence, long length, boolean explicit, int depth)
      throws IOException {
    InputLimits.check(depth, MAX_DEPTH, "levels of sequences");
    List<DicomItem> kept = new ArrayList<>();
    if (sequence != null) {
      held++;
      parent.sequences.put(sequence, kept);
    }
    for (long end = end(length); position < end; ) {
      int tag = tag();
      long itemLength = in.whole(UINT32, position + 4);
      position += 8;
      if (tag == SEQUENCE_END) {
        return;
      } else if (tag != ITEM) {
        throw new BeatJException("It is damaged at byte " + (position - 8) + ".");
      } else if (sequence == null && itemLength != UNDEFINED) {
        position += itemLength;
        continue;
      }
      int before = held++;
      InputLimits.check(held, MAX_HELD, "items and values");
      DicomItem item = new DicomItem();
      kept.add(item);
      readElements(item, end(itemLength), explicit, depth);
      // A long recording may have a coded annotation for every beat.
      if (sequence == null
          || sequence == DicomTag.ANNOTATIONS && item.text(DicomTag.ANNOTATION_TEXT).isEmpty()) {
        kept.remove(kept.size() - 1);
        held = before;
      }
    }
  }

  private long end(long length) {
    return length == UNDEFINED ? Long.MAX_VALUE : position + length;
  }
}
