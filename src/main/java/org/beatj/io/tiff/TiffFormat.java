package org.beatj.io.tiff;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.beatj.BeatJException;
import org.beatj.file.ByteFile;
import org.beatj.file.Bytes;
import org.beatj.io.Format;
import org.beatj.signal.Recording;
import org.scijava.plugin.Plugin;

/** Uncompressed TIFF files of samples by leads. */
@Plugin(type = Format.class)
public final class TiffFormat implements Format {
  @Override
  public String name() {
    return "TIFF";
  }

  @Override
  public List<String> extensions() {
    return Arrays.asList("tif", "tiff");
  }

  @Override
  public boolean recognizes(Path file, byte[] head) {
    return ByteFile.matches(head, 0, "II*\0") || ByteFile.matches(head, 0, "MM\0*");
  }

  @Override
  public Recording open(Path file, OptionalDouble rate) throws IOException {
    if (!recognizes(file, ByteFile.head(file, 4))) {
      throw new BeatJException("It doesn't start as a TIFF file that ImageJ saved does.");
    }
    try (Bytes in = ByteFile.open(file)) {
      return new TiffReader(file, in).open(rate);
    }
  }

  /** Returns whether a TIFF file holds several images. One that is damaged is taken not to. */
  public static boolean isStack(Path file) {
    try (Bytes in = ByteFile.open(file)) {
      Directory first = new Directory(in);
      // ImageJ describes only the first image of a stack of over 4 GB.
      return first.hasMoreImages
          || first.calibration().getOrDefault("images", "").matches("\\d\\d+");
    } catch (IOException | BeatJException e) {
      return false;
    }
  }

  @Override
  public boolean isUnrelated(Path file) throws IOException {
    try (Bytes in = ByteFile.open(file)) {
      return recognizes(file, ByteFile.head(file, 4)) && !new TiffReader(file, in).isSignal();
    } catch (BeatJException e) {
      // It may be a damaged signal, which opening it will tell.
      return false;
    }
  }
}
