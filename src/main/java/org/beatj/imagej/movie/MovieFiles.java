package org.beatj.imagej.movie;

import ij.ImagePlus;
import ij.ImageStack;
import ij.io.FileInfo;
import ij.io.TiffDecoder;
import ij.plugin.AVI_Reader;
import ij.plugin.FileInfoVirtualStack;
import ij.plugin.GIF_Reader;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalDouble;
import org.beatj.BeatJException;
import org.beatj.Progress;
import org.beatj.file.ByteFile;
import org.beatj.file.Bytes;
import org.beatj.file.FileNames;
import org.beatj.io.MissingRateException;
import org.beatj.io.tiff.TiffFormat;
import org.beatj.movie.MovieTrace;
import org.beatj.signal.Recording;

/** Opens movies with ImageJ's own readers, as virtual stacks where it can, and without dialogs. */
final class MovieFiles {
  private static final String CUT_SHORT = "The movie is cut short: its last frames are missing.";

  private MovieFiles() {}

  static Recording trace(Path file, OptionalDouble given) throws IOException {
    try {
      StackMovie movie = new StackMovie(open(file));
      OptionalDouble rate = given.isPresent() ? given : movie.rate();
      if (!rate.isPresent()) {
        throw new MissingRateException(
            file,
            "The movie has no frame interval, and how fast it plays needn't be how fast it was taken.");
      }
      return MovieTrace.find(movie.at(rate.getAsDouble()), Progress.NONE).recording();
    } catch (BeatJException e) {
      throw e;
    } catch (RuntimeException e) {
      // ImageJ's readers trust a header, and fail in any way at all on a damaged one.
      throw new BeatJException("The movie is damaged: ImageJ can't read it.", e);
    }
  }

  private static ImagePlus open(Path file) throws IOException {
    byte[] head = ByteFile.head(file, 12);
    File path = file.toAbsolutePath().toFile();
    ImagePlus image = null;
    if (MovieFormat.isAvi(head)) {
      AVI_Reader reader = new AVI_Reader();
      ImageStack stack = reader.makeStack(path.getPath(), 1, 0, true, false, false);
      if (stack == null || stack.size() == 0) {
        throw new BeatJException(
            "ImageJ can't read this AVI file. If it is whole: ImageJ reads uncompressed, JPEG and PNG frames. Save the movie so, or as a TIFF stack.");
      }
      image = new ImagePlus("", stack);
    } else if (MovieFormat.isGif(head)) {
      checkTrailer(file);
      GIF_Reader reader = new GIF_Reader();
      reader.run(path.getPath());
      image = reader;
    } else if (TiffFormat.isStack(file)) {
      checkWhole(path);
      image = FileInfoVirtualStack.openVirtual(path.getPath());
    }
    if (image == null || image.getWidth() == 0) {
      throw new BeatJException("This is no movie that ImageJ can read.");
    }
    image.setTitle(FileNames.name(file));
    return image;
  }

  /** ImageJ would take a GIF file that is cut short for a shorter movie. */
  private static void checkTrailer(Path file) throws IOException {
    try (Bytes in = ByteFile.open(file)) {
      if (in.read(in.size() - 1, 1).get() != ';') {
        throw new BeatJException(CUT_SHORT);
      }
    }
  }

  /** ImageJ would show the frames that a TIFF file lacks as black. */
  private static void checkWhole(File file) throws IOException {
    FileInfo[] images =
        new TiffDecoder(file.getParent() + File.separator, file.getName()).getTiffInfo();
    if (images == null || images.length == 0) {
      throw new BeatJException("The TIFF file is damaged.");
    }
    FileInfo last = images[images.length - 1];
    long bytes = (long) last.width * last.height * last.getBytesPerPixel() * last.nImages;
    long end = last.getOffset() + (last.compression <= FileInfo.COMPRESSION_NONE ? bytes : 1);
    if (end > Files.size(file.toPath())) {
      throw new BeatJException(CUT_SHORT);
    }
  }
}
