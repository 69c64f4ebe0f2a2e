package org.beatj.io.wav;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import org.beatj.BeatJException;
import org.beatj.file.ByteFile;
import org.beatj.file.Bytes;
import org.beatj.file.FileFailures;
import org.beatj.io.MissingRateException;
import org.beatj.io.internal.AdcScale;
import org.beatj.io.internal.InputLimits;
import org.beatj.io.internal.Matrix;
import org.beatj.io.internal.SampleType;
import org.beatj.signal.Lead;
import org.beatj.signal.Recording;

/** Walks a file's chunks. Java's own audio classes read only streams, not at any position. */
final class WavReader {
  private static final int PCM = 1;
  private static final int FLOAT = 3;
  private static final int EXTENSIBLE = 0xFFFE;
  private static final int MAX_CHUNKS = 10_000;
  private static final long UNKNOWN_SIZE = 0xFFFFFFFFL;
  private static final SampleType[] PCM_TYPES = {
    SampleType.UINT8, SampleType.INT16, SampleType.INT24, SampleType.INT32
  };

  private final Path file;
  private final Bytes in;
  private final ByteOrder order;
  private ByteBuffer format;
  private long start = -1;

  /** The bytes of samples, or 0 if the recorder didn't finish the file. */
  private long size;

  WavReader(Path file, Bytes in) throws IOException {
    this.file = file;
    this.in = in;
    order = in.read(3, 1).get() == 'X' ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
  }

  Recording open(OptionalDouble rate) throws IOException {
    findChunks();
    int channels = format.getChar(2);
    long ownRate = Integer.toUnsignedLong(format.getInt(4));
    InputLimits.check(channels, InputLimits.LEADS, "channels");
    SampleType type = type(channels);
    if (ownRate == 0 && !rate.isPresent()) {
      throw new MissingRateException(file, "The header gives a rate of 0.");
    }
    boolean cut = size > in.size() - start;
    long end = size == 0 || cut ? in.size() : start + size;
    Path path = file;
    Matrix samples =
        new Matrix(() -> ByteFile.open(path), start, end, type, order).interleaved(channels);
    List<Lead> leads = new ArrayList<>();
    for (int i = 1; i <= channels; i++) {
      leads.add(new Lead("Lead " + i, ""));
    }
    List<String> warnings = new ArrayList<>();
    if (cut) {
      long stated = size / type.bytes() / channels;
      warnings.add(FileFailures.cutShort("The file", samples.rows(), stated, "samples"));
    }
    List<AdcScale> scales = Collections.nCopies(channels, scale(type));
    return new Recording(rate.orElse(ownRate), samples.rows(), leads, samples.source(file, scales))
        .withWarnings(warnings);
  }

  private void findChunks() throws IOException {
    long position = 12;
    long longSize = 0;
    for (int i = 0; i < MAX_CHUNKS && position + 8 <= in.size(); i++) {
      ByteBuffer chunk = in.read(position, 8).order(order);
      long length = Integer.toUnsignedLong(chunk.getInt(4));
      position += 8;
      int held = (int) Math.min(Math.min(length, 40), in.size() - position);
      if (ByteFile.matches(chunk.array(), 0, "fmt ") && held >= 16) {
        format = in.read(position, held).order(order);
      } else if (ByteFile.matches(chunk.array(), 0, "ds64") && held >= 16) {
        longSize = Math.max(0, in.read(position, held).getLong(8));
      } else if (ByteFile.matches(chunk.array(), 0, "data")) {
        start = position;
        size = length == UNKNOWN_SIZE ? longSize : length;
      }
      if (format != null && start >= 0) {
        return;
      }
      position += length + length % 2;
    }
    throw new BeatJException(
        "The file is cut short or damaged: it has no " + (format == null ? "format." : "samples."));
  }

  private SampleType type(int channels) {
    int tag = format.getChar(0);
    if (tag == EXTENSIBLE && format.capacity() >= 28) {
      // Big-endian writers swap either the whole first field of the GUID or only its first half.
      tag = format.getChar(24) | format.getChar(26);
    }
    if (tag != PCM && tag != FLOAT) {
      throw new BeatJException(
          "Its samples are compressed (WAV format " + tag + "). Save it as PCM or floating point.");
    }
    int frame = format.getChar(12);
    int bits = format.getChar(14);
    int bytes = channels > 0 && frame % channels == 0 ? frame / channels : 0;
    boolean fits = bytes > 0 && bytes == (bits + 7) / 8;
    if (fits && tag == PCM && bytes <= PCM_TYPES.length) {
      return PCM_TYPES[bytes - 1];
    }
    if (fits && tag == FLOAT && (bits == 32 || bits == 64)) {
      return bits == 32 ? SampleType.FLOAT32 : SampleType.FLOAT64;
    }
    throw new BeatJException(
        "The header is damaged: "
            + channels
            + " channels of "
            + bits
            + " bits in "
            + frame
            + " bytes.");
  }

  private static AdcScale scale(SampleType type) {
    if (type == SampleType.FLOAT32 || type == SampleType.FLOAT64) {
      return AdcScale.NONE;
    }
    return new AdcScale(Math.scalb(1.0, 1 - 8 * type.bytes()), type == SampleType.UINT8 ? 128 : 0);
  }
}
