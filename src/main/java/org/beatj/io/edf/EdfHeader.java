package org.beatj.io.edf;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.beatj.BeatJException;
import org.beatj.file.ByteFile;
import org.beatj.file.Bytes;
import org.beatj.file.FileFailures;
import org.beatj.io.internal.AdcScale;
import org.beatj.io.internal.InputLimits;
import org.beatj.io.internal.SampleType;
import org.beatj.io.internal.StartTime;
import org.beatj.io.internal.Texts;
import org.beatj.signal.Lead;

/**
 * The header: 256 bytes of text fields, and 256 more for each signal. The field on the patient is
 * not read, and of that on the recording only whether the date is withheld.
 */
final class EdfHeader {
  private static final int BLOCK = 256;
  private static final int WIDTH = 8;

  /** Where a field of the signals starts, in bytes for each signal. */
  private static final int UNIT = 96;

  private static final int PHYSICAL_MIN = 104;
  private static final int PHYSICAL_MAX = 112;
  private static final int DIGITAL_MIN = 120;
  private static final int DIGITAL_MAX = 128;
  private static final int SAMPLES = 216;

  /** One signal's place in each data record. */
  static final class Signal {
    final Lead lead;
    final AdcScale scale;
    final long offset;
    final int samples;

    Signal(Lead lead, AdcScale scale, long offset, int samples) {
      this.lead = lead;
      this.scale = scale;
      this.offset = offset;
      this.samples = samples;
    }
  }

  final SampleType type;
  final boolean discontinuous;

  /** The number of data records, or 0 or less if the recorder didn't finish the file. */
  final long records;

  final double recordSeconds;
  final StartTime start;
  final long recordBytes;
  final long size;
  final List<Signal> signals = new ArrayList<>();
  final List<Signal> annotations = new ArrayList<>();
  final List<String> warnings = new ArrayList<>();

  private final int count;
  private final byte[] fields;

  EdfHeader(Bytes in) throws IOException {
    byte[] head = in.read(0, (int) Math.min(BLOCK, in.size())).array();
    boolean biosemi = ByteFile.matches(head, 1, "BIOSEMI");
    if (!biosemi && !Texts.field(head, 0, Math.min(WIDTH, head.length)).equals("0")) {
      throw new BeatJException("It doesn't start as an EDF or BDF recording does.");
    }
    requireHeader(in, BLOCK);
    type = biosemi ? SampleType.INT24 : SampleType.INT16;
    discontinuous = ByteFile.matches(head, 193, "DF+D");
    start = start(head);
    String stated = Texts.field(head, 236, WIDTH);
    records = stated.isEmpty() ? -1 : (long) number(stated, "number of data records");
    recordSeconds = number(Texts.field(head, 244, WIDTH), "length of a data record");
    count = count(Texts.field(head, 252, 4), "number of signals");
    InputLimits.check(count, InputLimits.LEADS, "signals");
    requireHeader(in, BLOCK + BLOCK * count);
    fields = in.read(BLOCK, BLOCK * count).array();
    long offset = 0;
    for (int i = 0; i < count; i++) {
      offset += (long) addSignal(i, offset) * type.bytes();
    }
    recordBytes = offset;
    size = size(Texts.field(head, 184, WIDTH), in.size());
  }

  /** Reads dd.mm.yy and hh.mm.ss. The years run from 1985, whose first day stands for none. */
  private static StartTime start(byte[] head) {
    String day = Texts.field(head, 168, WIDTH).replace(' ', '0');
    String time = Texts.field(head, 176, WIDTH).replace(' ', '0').replaceAll("\\D", ":");
    if (day.equals("01.01.85")
        || ByteFile.matches(head, 88, "Startdate X")
        || !day.matches("\\d\\d\\D\\d\\d\\D\\d\\d")) {
      return time.equals("00:00:00") ? StartTime.UNKNOWN : StartTime.find(time);
    }
    int year = Integer.parseInt(day.substring(6));
    return StartTime.find(time)
        .on(
            year + (year < 85 ? 2000 : 1900),
            Integer.parseInt(day.substring(3, 5)),
            Integer.parseInt(day.substring(0, 2)));
  }

  private static void requireHeader(Bytes in, int bytes) throws IOException {
    if (in.size() < bytes) {
      throw new BeatJException("The file is cut short within its header.");
    }
  }

  /** Trusts a size other than the lawful one only if it makes the data records fit the file. */
  private long size(String stated, long fileSize) {
    long lawful = BLOCK + BLOCK * count;
    double size = Texts.number(stated);
    if (size > lawful && Double.compare(size, fileSize - (double) records * recordBytes) == 0) {
      return (long) size;
    }
    if (Double.compare(size, lawful) != 0) {
      warnings.add("The header gives its own size wrongly. That of its signals is used.");
    }
    return lawful;
  }

  private int addSignal(int index, long offset) {
    String label = Texts.field(fields, 16 * index, 16);
    int samples = count(field(SAMPLES, index), "number of samples of signal " + (index + 1));
    if (label.equalsIgnoreCase("EDF Annotations") || label.equalsIgnoreCase("BDF Annotations")) {
      annotations.add(new Signal(new Lead(label, ""), AdcScale.NONE, offset, samples));
    } else if (samples > 0) {
      String name = label.isEmpty() ? "Lead " + (index + 1) : label;
      double low = Texts.number(field(PHYSICAL_MIN, index));
      double digitalLow = Texts.number(field(DIGITAL_MIN, index));
      double factor =
          (Texts.number(field(PHYSICAL_MAX, index)) - low)
              / (Texts.number(field(DIGITAL_MAX, index)) - digitalLow);
      if (Math.abs(factor) > 1e-30 && Math.abs(factor) < 1e30) {
        AdcScale scale = new AdcScale(factor, digitalLow - low / factor);
        signals.add(new Signal(new Lead(name, field(UNIT, index)), scale, offset, samples));
      } else {
        signals.add(new Signal(new Lead(name, ""), AdcScale.NONE, offset, samples));
        warnings.add("The header gives " + name + " no valid range, so it is in ADC units.");
      }
    }
    return samples;
  }

  private String field(int start, int index) {
    return Texts.field(fields, start * count + WIDTH * index, WIDTH);
  }

  private static double number(String text, String what) {
    double value = Texts.number(text);
    if (!(Math.abs(value) < 1e9)) {
      throw wrong(text, what);
    }
    return value;
  }

  private static int count(String text, String what) {
    double value = number(text, what);
    if (value < 0 || value != Math.rint(value)) {
      throw wrong(text, what);
    }
    return (int) value;
  }

  /** Quotes only numbers: in a header whose fields have slipped, other text may be a name. */
  private static BeatJException wrong(String text, String what) {
    String value = Double.isNaN(Texts.number(text)) ? "no number" : FileFailures.quote(text);
    return new BeatJException("The header is damaged: the " + what + " is " + value + ".");
  }
}
