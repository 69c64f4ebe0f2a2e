package org.beatj.io.mat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import org.beatj.BeatJException;
import org.beatj.file.ByteFile;
import org.beatj.io.Format;
import org.beatj.signal.Recording;
import org.scijava.Priority;
import org.scijava.plugin.Plugin;

/** MATLAB files of every version. It comes after WFDB, whose headers may describe such a file. */
@Plugin(type = Format.class, priority = Priority.LOW - 1)
public final class MatFormat implements Format {
  @Override
  public String name() {
    return "MATLAB";
  }

  @Override
  public List<String> extensions() {
    return Collections.singletonList("mat");
  }

  @Override
  public boolean recognizes(Path file, byte[] head) {
    return ByteFile.matches(head, 0, "MATLAB ") && isLevel5(head);
  }

  private static boolean isLevel5(byte[] head) {
    return ByteFile.matches(head, 126, "IM") || ByteFile.matches(head, 126, "MI");
  }

  @Override
  public Recording open(Path file, OptionalDouble rate) throws IOException {
    byte[] head = ByteFile.head(file, 128);
    if (ByteFile.matches(head, 1, "HDF")) {
      throw new BeatJException("This is HDF5 as Octave writes it, not MATLAB. Save it with -v7.");
    }
    // The version field tells HDF5: the first releases to write it still said 7.0 in the text.
    if (ByteFile.matches(head, 124, "\0\2IM") || ByteFile.matches(head, 0, "MATLAB 7.3")) {
      return Level73.read(file).recording(rate);
    }
    // A level 4 file has a zero among its first four bytes, and a level 5 file has text there.
    boolean level5 = isLevel5(head) && head[0] * head[1] * head[2] * head[3] != 0;
    return (level5 ? Level5.read(file) : Level4.read(file)).recording(rate);
  }
}
