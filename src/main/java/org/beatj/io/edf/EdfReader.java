package org.beatj.io.edf;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import org.beatj.BeatJException;
import org.beatj.file.ByteFile;
import org.beatj.file.Bytes;
import org.beatj.file.FileFailures;
import org.beatj.io.MissingRateException;
import org.beatj.io.edf.EdfHeader.Signal;
import org.beatj.io.internal.InputLimits;
import org.beatj.io.internal.ReadAhead;
import org.beatj.io.internal.StoredGaps;
import org.beatj.io.internal.Texts;
import org.beatj.signal.Lead;
import org.beatj.signal.Recording;
import org.beatj.signal.SampleSource;

/**
 * Reads data records, each of which holds a stretch of every signal in turn. The recording has the
 * rate of the fastest ECG signal. Every other signal gives its latest sample at each moment.
 */
final class EdfReader implements SampleSource {
  private static final int ONSET_BYTES = 64;
  private static final int ANNOTATION_BYTES = 1 << 24;

  /** Onsets are rounded by their writers, so a shift below this is no gap. */
  private static final double ONSET_TOLERANCE = 0.001;

  private final Path file;
  private final long fileSize;
  private final EdfHeader header;

  /** The recording's samples in a data record. */
  private final int perRecord;

  private EdfReader(Path file, long fileSize, EdfHeader header) {
    this.file = file;
    this.fileSize = fileSize;
    this.header = header;
    int named = fastest(Lead::isNamedEcg);
    int possible = named > 0 ? named : fastest(Lead::mayBeEcg);
    perRecord = possible > 0 ? possible : fastest(lead -> true);
  }

  static Recording open(Path file, OptionalDouble rate) throws IOException {
    try (Bytes in = ByteFile.open(file)) {
      EdfHeader header = new EdfHeader(in);
      if (header.signals.isEmpty()) {
        throw new BeatJException(
            "The file has no signal"
                + (header.annotations.isEmpty() ? "." : ", only annotations."));
      }
      if (header.recordSeconds <= 0 && !rate.isPresent()) {
        throw new MissingRateException(file, "The header gives its data records no length.");
      }
      return new EdfReader(file, in.size(), header).recording(in, rate);
    }
  }

  private int fastest(Predicate<Lead> wanted) {
    int most = 0;
    for (Signal signal : header.signals) {
      most = wanted.test(signal.lead) ? Math.max(most, signal.samples) : most;
    }
    return most;
  }

  private Recording recording(Bytes in, OptionalDouble given) throws IOException {
    // Decimal division makes 36 samples in 0.1 s exactly 360 Hz.
    double rate =
        header.recordSeconds > 0
            ? BigDecimal.valueOf(perRecord)
                .divide(BigDecimal.valueOf(header.recordSeconds), MathContext.DECIMAL64)
                .doubleValue()
            : given.orElse(0);
    InputLimits.check(header.records * perRecord, InputLimits.SAMPLES, "samples");
    List<String> warnings = new ArrayList<>(header.warnings);
    long records = records(warnings);
    long stored = records > 0 ? records * perRecord : partOfFirstRecord();
    StoredGaps gaps = header.discontinuous ? gaps(in, records, rate) : new StoredGaps();
    List<Lead> leads = new ArrayList<>();
    for (Signal signal : header.signals) {
      leads.add(signal.lead);
    }
    Recording recording =
        new Recording(given.orElse(rate), gaps.length(stored), leads, gaps.around(this));
    return annotations(in, records).addTo(recording.withWarnings(warnings), header, rate);
  }

  private EdfAnnotations annotations(Bytes in, long records) throws IOException {
    EdfAnnotations annotations = new EdfAnnotations();
    ReadAhead window = new ReadAhead(in, ByteOrder.LITTLE_ENDIAN);
    for (long record = 0; record < records && !header.annotations.isEmpty(); record++) {
      for (Signal signal : header.annotations) {
        long position = header.size + record * header.recordBytes + signal.offset;
        int width = (int) Math.min(ANNOTATION_BYTES, (long) signal.samples * header.type.bytes());
        if (width > ReadAhead.BYTES) {
          annotations.read(in.read(position, width).array(), 0, width);
        } else {
          int at = window.show(position, width);
          annotations.read(window.buffer().array(), at, at + width);
        }
      }
    }
    return annotations;
  }

  private long records(List<String> warnings) {
    long held = (fileSize - header.size) / header.recordBytes;
    if (header.records <= 0) {
      if ((fileSize - header.size) % header.recordBytes != 0) {
        warnings.add("The file is cut short: its last data record is incomplete.");
      }
      return held;
    }
    if (held < header.records) {
      warnings.add(FileFailures.cutShort("The file", held, header.records, "data records"));
    } else if (held > header.records) {
      warnings.add(
          "The header gives "
              + header.records
              + " data records, so the rest of the file's "
              + held
              + " is not read.");
    }
    return Math.min(held, header.records);
  }

  /** Some programs put a whole recording in one data record, so even a part of that is read. */
  private long partOfFirstRecord() {
    long most = 0;
    for (Signal signal : header.signals) {
      long held = (fileSize - header.size - signal.offset) / header.type.bytes();
      most = signal.samples == perRecord ? Math.max(most, Math.min(held, perRecord)) : most;
    }
    return most;
  }

  /** Places each data record at the onset that its first annotation gives. */
  private StoredGaps gaps(Bytes in, long records, double rate) throws IOException {
    if (header.annotations.isEmpty()) {
      throw new BeatJException("It is EDF+D, but lacks the annotations that give its times.");
    }
    StoredGaps gaps = new StoredGaps();
    ReadAhead window = new ReadAhead(in, ByteOrder.LITTLE_ENDIAN);
    double tolerance = Math.max(0.5, ONSET_TOLERANCE * rate);
    double first = records > 0 ? onset(window, 0) : 0;
    for (long record = 1; record < records; record++) {
      double late = (onset(window, record) - first) * rate - record * perRecord - gaps.total();
      if (late < -Math.max(2 * tolerance, perRecord / 10.0)) {
        throw new BeatJException("Data record " + (record + 1) + " starts before the last ends.");
      }
      gaps.add(record * perRecord, late > tolerance ? Math.round(late) : 0);
    }
    return gaps;
  }

  private double onset(ReadAhead window, long record) throws IOException {
    Signal signal = header.annotations.get(0);
    int width = (int) Math.min(ONSET_BYTES, (long) signal.samples * header.type.bytes());
    int at = window.show(header.size + record * header.recordBytes + signal.offset, width);
    byte[] bytes = window.buffer().array();
    int length = 0;
    while (length < width && bytes[at + length] > ' ') {
      length++;
    }
    double onset = Texts.number(Texts.field(bytes, at, length));
    if (!Double.isFinite(onset)) {
      throw new BeatJException("Data record " + (record + 1) + " has no valid starting time.");
    }
    return onset;
  }

  @Override
  public void read(long start, int count, float[][] block) {
    try (Bytes in = ByteFile.open(file)) {
      ReadAhead window = new ReadAhead(in, ByteOrder.LITTLE_ENDIAN);
      int done = 0;
      while (done < count) {
        long record = header.size + (start + done) / perRecord * header.recordBytes;
        int first = (int) ((start + done) % perRecord);
        int length = Math.min(count - done, perRecord - first);
        for (int lead = 0; lead < block.length; lead++) {
          if (block[lead] != null) {
            read(window, record, header.signals.get(lead), first, length, block[lead], done);
          }
        }
        done += length;
      }
    } catch (IOException e) {
      throw FileFailures.of(file, e);
    }
  }

  private void read(
      ReadAhead window, long record, Signal signal, int first, int count, float[] out, int at)
      throws IOException {
    int bytes = header.type.bytes();
    long position = record + signal.offset;
    long held = (fileSize - position) / bytes;
    if (signal.samples == perRecord) {
      int whole = (int) Math.max(0, Math.min(count, held - first));
      for (int done = 0; done < whole; done += ReadAhead.BYTES / bytes) {
        int length = Math.min(whole - done, ReadAhead.BYTES / bytes);
        int from = window.show(position + (long) (first + done) * bytes, length * bytes);
        header.type.convert(window.buffer(), from, bytes, signal.scale, out, at + done, length);
      }
      Arrays.fill(out, at + whole, at + count, Float.NaN);
      return;
    }
    for (int i = 0; i < count; i++) {
      long index = (long) (first + i) * signal.samples / perRecord;
      if (index < held) {
        int from = window.show(position + index * bytes, bytes);
        out[at + i] = signal.scale.apply(header.type.get(window.buffer(), from));
      } else {
        out[at + i] = Float.NaN;
      }
    }
  }
}
