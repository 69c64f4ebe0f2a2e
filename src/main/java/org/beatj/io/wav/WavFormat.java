package org.beatj.io.wav;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import org.beatj.BeatJException;
import org.beatj.file.ByteFile;
import org.beatj.file.Bytes;
import org.beatj.io.Format;
import org.beatj.signal.Recording;
import org.scijava.plugin.Plugin;

/** Uncompressed WAV, also big-endian (RIFX) and over 4 GB (RF64). Full scale is 1. */
@Plugin(type = Format.class)
public final class WavFormat implements Format {
  @Override
  public String name() {
    return "WAV";
  }

  @Override
  public List<String> extensions() {
    return Collections.singletonList("wav");
  }

  @Override
  public boolean recognizes(Path file, byte[] head) {
    return ByteFile.matches(head, 8, "WAVE")
        && (ByteFile.matches(head, 0, "RIF") || ByteFile.matches(head, 0, "RF64"));
  }

  @Override
  public Recording open(Path file, OptionalDouble rate) throws IOException {
    if (!recognizes(file, ByteFile.head(file, 12))) {
      throw new BeatJException("It doesn't start as a WAV file does.");
    }
    try (Bytes in = ByteFile.open(file)) {
      return new WavReader(file, in).open(rate);
    }
  }
}
