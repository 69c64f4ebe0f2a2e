package org.beatj.io.scp;

import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import org.beatj.BeatJException;
import org.beatj.file.ByteFile;
import org.beatj.file.Bytes;
import org.beatj.io.Format;
import org.beatj.io.internal.SampleSpool;
import org.beatj.signal.Recording;
import org.scijava.plugin.Plugin;

/** SCP-ECG: numbered sections, of which the first points to the others. */
@Plugin(type = Format.class)
public final class ScpFormat implements Format {
  @Override
  public String name() {
    return "SCP-ECG";
  }

  @Override
  public List<String> extensions() {
    return Collections.singletonList("scp");
  }

  /** Files before version 2 have no signature, but their first pointer is to its own section. */
  @Override
  public boolean recognizes(Path file, byte[] head) {
    return ByteFile.matches(head, 16, "SCPECG")
        || ByteFile.matches(head, 8, "\0\0")
            && ByteFile.matches(head, 22, "\0\0")
            && ByteFile.matches(head, 28, "\7\0\0\0\1\0");
  }

  @Override
  public Recording open(Path file, OptionalDouble rate) throws IOException {
    if (!recognizes(file, ByteFile.head(file, 64))) {
      throw new BeatJException("It doesn't start as an SCP-ECG file does.");
    }
    try (Bytes in = ByteFile.open(file);
        SampleSpool spool = new SampleSpool()) {
      return new ScpReader(file, new ScpSections(in), spool).recording();
    } catch (BufferUnderflowException e) {
      throw new BeatJException("The file is cut short or damaged: a section ends early.", e);
    }
  }
}
