package org.beatj.io.dicom;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.beatj.file.ByteFile;
import org.beatj.file.Bytes;
import org.beatj.io.Format;
import org.beatj.io.internal.Spool;
import org.beatj.signal.Recording;
import org.scijava.Priority;
import org.scijava.plugin.Plugin;

/** DICOM files with a waveform. An image is recognised only to say that it is none. */
@Plugin(type = Format.class, priority = Priority.NORMAL + 1)
public final class DicomFormat implements Format {
  static final int PREAMBLE = 128;

  /** How the identifiers of all classes of waveforms start. */
  private static final String WAVEFORMS = "1.2.840.10008.5.1.4.1.1.9.";

  @Override
  public String name() {
    return "DICOM";
  }

  @Override
  public List<String> extensions() {
    return Arrays.asList("dcm", "dicom");
  }

  @Override
  public boolean recognizes(Path file, byte[] head) {
    return ByteFile.matches(head, PREAMBLE, "DICM");
  }

  @Override
  public boolean isUnrelated(Path file) throws IOException {
    return !new String(ByteFile.head(file, 1024), StandardCharsets.ISO_8859_1).contains(WAVEFORMS);
  }

  @Override
  public Recording open(Path file, OptionalDouble rate) throws IOException {
    try (Bytes in = ByteFile.open(file);
        Spool spool = new Spool()) {
      return new DicomWaveforms(file, DicomParser.parse(() -> ByteFile.open(file), in, spool))
          .recording();
    }
  }
}
