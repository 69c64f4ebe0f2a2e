package org.beatj.io.edf;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.beatj.file.ByteFile;
import org.beatj.file.FileNames;
import org.beatj.io.Format;
import org.beatj.signal.Recording;
import org.scijava.plugin.Plugin;

/** EDF, EDF+ and their 24-bit kin, BDF and BDF+. */
@Plugin(type = Format.class)
public final class EdfFormat implements Format {
  @Override
  public String name() {
    return "EDF/BDF";
  }

  @Override
  public List<String> extensions() {
    return Arrays.asList("edf", "bdf", "rec");
  }

  @Override
  public boolean recognizes(Path file, byte[] head) {
    if (head.length < 256) {
      return false;
    }
    if (head[0] == (byte) 0xFF) {
      return ByteFile.matches(head, 1, "BIOSEMI");
    }
    // A table of numbers can start in the same way, but it has line ends.
    for (int i = 1; i < 256; i++) {
      if (i < 8 ? head[i] != ' ' && head[i] != 0 : head[i] == '\n' || head[i] == '\r') {
        return false;
      }
    }
    return head[0] == '0';
  }

  @Override
  public Recording open(Path file, OptionalDouble rate) throws IOException {
    return EdfReader.open(file, rate);
  }

  /** ESRF's X-ray images, which start with a brace, are also .edf, and many things are .rec. */
  @Override
  public boolean isUnrelated(Path file) throws IOException {
    byte[] head = ByteFile.head(file, 256);
    return FileNames.extension(file).equals("rec")
        ? !recognizes(file, head)
        : ByteFile.matches(head, 0, "{") || ByteFile.matches(head, 0, "\n{");
  }
}
