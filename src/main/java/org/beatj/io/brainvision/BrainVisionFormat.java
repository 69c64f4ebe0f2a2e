package org.beatj.io.brainvision;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import org.beatj.BeatJException;
import org.beatj.file.FileNames;
import org.beatj.io.Format;
import org.beatj.signal.Recording;
import org.scijava.plugin.Plugin;

/** BrainVision recordings, picked by their header or by the data or marker file beside it. */
@Plugin(type = Format.class)
public final class BrainVisionFormat implements Format {
  private static final List<String> PARTS = Arrays.asList("eeg", "vmrk", "dat", "seg");

  @Override
  public String name() {
    return "BrainVision";
  }

  @Override
  public List<String> extensions() {
    return Collections.singletonList("vhdr");
  }

  @Override
  public boolean recognizes(Path file, byte[] head) {
    return head.length > 0 && FileNames.extension(header(file)).equals("vhdr");
  }

  private static Path header(Path file) {
    if (!PARTS.contains(FileNames.extension(file))) {
      return file;
    }
    try {
      Path header = file.resolveSibling(FileNames.stem(file) + ".vhdr");
      return Files.isRegularFile(header) ? header : file;
    } catch (InvalidPathException e) {
      return file;
    }
  }

  @Override
  public Recording open(Path file, OptionalDouble rate) throws IOException {
    return new BrainVisionReader(header(file)).recording(rate);
  }

  @Override
  public List<Path> files(Path file) {
    try {
      return new BrainVisionReader(header(file)).files();
    } catch (IOException | BeatJException e) {
      return Collections.singletonList(header(file));
    }
  }
}
