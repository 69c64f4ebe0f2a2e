package org.beatj.io.dicom;

import java.nio.ByteBuffer;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.beatj.io.internal.Matrix;
import org.beatj.io.internal.SampleType;
import org.beatj.io.internal.Texts;

/** A data set, or an item of a sequence in one. */
final class DicomItem {
  /** An item without elements. */
  static final DicomItem EMPTY = new DicomItem();

  /** The short values, in the file's byte order. */
  final Map<DicomTag, ByteBuffer> values = new HashMap<>(4);

  final Map<DicomTag, List<DicomItem>> sequences = new HashMap<>(2);

  /** Gives the waveform data as numbers of a type, or is null. */
  Function<SampleType, Matrix> data;

  /** Whether the file ends within this data set. */
  boolean cut;

  List<DicomItem> items(DicomTag tag) {
    return sequences.getOrDefault(tag, Collections.emptyList());
  }

  DicomItem first(DicomTag tag) {
    return items(tag).isEmpty() ? EMPTY : items(tag).get(0);
  }

  /** Returns a text, or an empty string. */
  String text(DicomTag tag) {
    ByteBuffer value = values.get(tag);
    return value == null ? "" : Texts.field(value.array(), 0, value.capacity());
  }

  /** Returns the first of the numbers that a text gives, or a fallback. */
  double decimal(DicomTag tag, double fallback) {
    return text(tag).isEmpty() ? fallback : Texts.number(text(tag).split("\\\\", 2)[0]);
  }

  /** Returns the first binary number, or NaN. */
  double binary(DicomTag tag, SampleType type) {
    ByteBuffer value = values.get(tag);
    return value == null || value.capacity() < type.bytes() ? Double.NaN : type.get(value, 0);
  }
}
