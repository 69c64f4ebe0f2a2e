package org.beatj.io.ishne;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import org.beatj.BeatJException;
import org.beatj.file.ByteFile;
import org.beatj.file.FileFailures;
import org.beatj.io.Format;
import org.beatj.io.MissingRateException;
import org.beatj.io.internal.AdcScale;
import org.beatj.io.internal.Matrix;
import org.beatj.io.internal.SampleType;
import org.beatj.io.internal.StartTime;
import org.beatj.signal.Lead;
import org.beatj.signal.Recording;
import org.scijava.plugin.Plugin;

/**
 * ISHNE Holter files: a fixed header, free text, and interleaved 16-bit samples. The patient's
 * fields are not read. Nor is the header's CRC, which removing a patient's name breaks.
 */
@Plugin(type = Format.class)
public final class IshneFormat implements Format {
  private static final String MAGIC = "ISHNE1.0";
  private static final int HEADER_BYTES = 522;
  private static final int MAX_LEADS = 12;

  private static final int LENGTH = 14;
  private static final int SAMPLES_START = 22;
  private static final int DATE = 138;
  private static final int TIME = 150;
  private static final int LEAD_COUNT = 156;
  private static final int LEAD_CODES = 158;
  private static final int NANOVOLTS = 206;
  private static final int RATE = 272;

  /** The names of the lead codes. Codes 0 and 1 are an unknown and a generic bipolar lead. */
  private static final String[] NAMES = {
    "", "", "ECG X", "ECG Y", "ECG Z", "I", "II", "III", "aVR", "aVL", "aVF", "V1", "V2", "V3",
    "V4", "V5", "V6", "ECG ES", "ECG AS", "ECG AI"
  };

  @Override
  public String name() {
    return "ISHNE";
  }

  @Override
  public List<String> extensions() {
    return Collections.singletonList("ecg");
  }

  @Override
  public boolean recognizes(Path file, byte[] head) {
    return ByteFile.matches(head, 0, MAGIC);
  }

  @Override
  public Recording open(Path file, OptionalDouble rate) throws IOException {
    ByteBuffer header = header(file);
    int count = header.getShort(LEAD_COUNT);
    int start = header.getInt(SAMPLES_START);
    if (count < 1 || count > MAX_LEADS || start < HEADER_BYTES) {
      throw new BeatJException(
          "The header is damaged: it gives " + count + " leads, from byte " + start + " on.");
    }
    if (header.getShort(RATE) <= 0 && !rate.isPresent()) {
      throw new MissingRateException(file, "The header gives no rate.");
    }
    List<Lead> leads = new ArrayList<>();
    List<AdcScale> scales = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      int code = header.getChar(LEAD_CODES + 2 * i);
      int nanovolts = header.getShort(NANOVOLTS + 2 * i);
      String name = code < NAMES.length ? NAMES[code] : "";
      leads.add(new Lead(name.isEmpty() ? "ECG " + (i + 1) : name, nanovolts > 0 ? "mV" : ""));
      scales.add(nanovolts > 0 ? new AdcScale(nanovolts / 1e6, 0) : AdcScale.NONE);
    }
    Matrix samples =
        new Matrix(
                () -> ByteFile.open(file),
                start,
                Files.size(file),
                SampleType.INT16_OR_MISSING,
                ByteOrder.LITTLE_ENDIAN)
            .interleaved(count);
    // Some writers count the samples of one lead, others those of all, so the file's size decides.
    long stated = Integer.toUnsignedLong(header.getInt(LENGTH));
    List<String> warnings = new ArrayList<>();
    if (samples.rows() < stated && samples.rows() * count != stated) {
      warnings.add(FileFailures.cutShort("The file", samples.rows(), stated, "samples"));
    } else if (stated > 0 && samples.rows() > stated) {
      warnings.add("The file holds more than the header's " + stated + " samples. All are read.");
    }
    double hertz = rate.orElse(header.getShort(RATE));
    return StartTime.at(header.getShort(TIME), header.getShort(TIME + 2), header.getShort(TIME + 4))
        .on(header.getShort(DATE + 4), header.getShort(DATE + 2), header.getShort(DATE))
        .addTo(new Recording(hertz, samples.rows(), leads, samples.source(file, scales)))
        .withWarnings(warnings);
  }

  private ByteBuffer header(Path file) throws IOException {
    byte[] head = ByteFile.head(file, HEADER_BYTES);
    if (!recognizes(file, head)) {
      throw new BeatJException("It doesn't start with " + MAGIC + ", as an ISHNE file does.");
    }
    if (head.length < HEADER_BYTES) {
      throw new BeatJException("The file is cut short within its header.");
    }
    return ByteBuffer.wrap(head).order(ByteOrder.LITTLE_ENDIAN);
  }
}
