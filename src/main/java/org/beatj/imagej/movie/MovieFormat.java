package org.beatj.imagej.movie;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.beatj.file.ByteFile;
import org.beatj.io.Format;
import org.beatj.io.tiff.TiffFormat;
import org.beatj.signal.Recording;
import org.scijava.Priority;
import org.scijava.plugin.Plugin;

/**
 * Movie files, as the trace of the region that beats in them. That makes them input for batches.
 * This class loads none of ImageJ's, so a program without ImageJ can still open other formats.
 */
@Plugin(type = Format.class, priority = Priority.NORMAL + 1)
public final class MovieFormat implements Format {
  @Override
  public String name() {
    return "Movie";
  }

  @Override
  public List<String> extensions() {
    return Arrays.asList("avi", "gif");
  }

  @Override
  public boolean recognizes(Path file, byte[] head) {
    return isAvi(head)
        || isGif(head)
        || new TiffFormat().recognizes(file, head) && TiffFormat.isStack(file);
  }

  static boolean isAvi(byte[] head) {
    return ByteFile.matches(head, 0, "RIFF") && ByteFile.matches(head, 8, "AVI ");
  }

  static boolean isGif(byte[] head) {
    return ByteFile.matches(head, 0, "GIF8");
  }

  @Override
  public boolean holdsMovies() {
    return true;
  }

  @Override
  public Recording open(Path file, OptionalDouble rate) throws IOException {
    return MovieFiles.trace(file, rate);
  }
}
