package org.beatj.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.beatj.BeatJException;
import org.beatj.UsageException;
import org.beatj.file.ByteFile;
import org.beatj.file.FileFailures;
import org.beatj.file.FileNames;
import org.beatj.io.internal.ForeignFiles;
import org.beatj.io.internal.InputLimits;
import org.beatj.runtime.Plugins;
import org.beatj.signal.Recording;

/**
 * Opens recordings of every installed {@link Format}, and finds them in folders.
 *
 * <pre>{@code
 * for (Path file : Recordings.list(Paths.get("holter"))) {
 *   Recording ecg = Recordings.open(file);
 *   System.out.println(Recordings.name(file) + ": " + ecg.duration() + " s");
 * }
 * }</pre>
 */
public final class Recordings {
  private static final int HEAD_BYTES = 1024;

  private Recordings() {}

  /**
   * Opens a recording at the rate that its file gives.
   *
   * @throws MissingRateException if the file gives none
   * @throws BeatJException if it can't be read; the message names the file and the cause
   */
  public static Recording open(Path file) {
    return open(file, OptionalDouble.empty());
  }

  /**
   * Opens a recording. Its samples stay in the file until they are read.
   *
   * @param rate the sampling rate in Hz, which overrides the file's own
   * @throws MissingRateException if there is neither
   * @throws BeatJException if it can't be read; the message names the file and the cause
   */
  public static Recording open(Path file, OptionalDouble rate) {
    if (rate.isPresent() && !InputLimits.isRate(rate.getAsDouble())) {
      throw new UsageException(
          "The rate must be above 0 and at most "
              + InputLimits.RATE
              + " Hz, not "
              + rate.getAsDouble()
              + ".");
    }
    Format format = format(file);
    try {
      Recording recording = format.open(file, rate);
      return InputLimits.check(
          rate.isPresent() ? recording.withRate(rate.getAsDouble()) : recording);
    } catch (MissingRateException e) {
      throw e;
    } catch (IOException | BeatJException e) {
      throw FileFailures.of(file, e);
    }
  }

  /**
   * Returns the format that reads a file.
   *
   * @throws BeatJException if the file is missing or of no known format
   */
  public static Format format(Path file) {
    try {
      if (Files.isDirectory(file)) {
        throw new BeatJException("This is a folder. Pick a recording in it.");
      }
      Optional<Format> format = find(file);
      if (!format.isPresent()) {
        throw unknownFormat(file);
      }
      return format.get();
    } catch (IOException | BeatJException e) {
      throw FileFailures.of(file, e);
    }
  }

  /**
   * Returns the recordings in a folder, without those of its subfolders, in order of name. Each
   * comes once, as the first of its {@link #files}. Hidden files, documents and BeatJ's own results
   * are left out. A damaged recording is listed, so that opening it tells what is wrong.
   *
   * @throws BeatJException if the folder can't be read
   */
  public static List<Path> list(Path folder) {
    try {
      return FolderListing.of(folder);
    } catch (IOException e) {
      throw FileFailures.of(folder, e);
    }
  }

  /**
   * Returns the movies in a folder, in order of name. {@link #list} leaves them out, since a study
   * of ECGs may keep videos and image stacks beside them.
   *
   * @throws BeatJException if the folder can't be read
   */
  public static List<Path> movies(Path folder) {
    try {
      return FolderListing.movies(folder);
    } catch (IOException e) {
      throw FileFailures.of(folder, e);
    }
  }

  /**
   * Returns the files that make up the recording that a file belongs to, first the one that stands
   * for it: {@code 100.hea} and {@code 100.dat} for either of them or for {@code 100.atr}. Of a
   * recording that is missing or damaged it returns what can be told, and at least one file.
   */
  public static List<Path> files(Path file) {
    try {
      Optional<Format> format = find(file);
      return format.isPresent() ? format.get().files(file) : Collections.singletonList(file);
    } catch (IOException e) {
      return Collections.singletonList(file);
    }
  }

  /** Returns the name that a recording's results get: that of its file, without the extension. */
  public static String name(Path file) {
    String stem = FileNames.stem(file);
    boolean packed = FileNames.extension(file).equals("gz");
    return packed ? stem.replaceFirst("(?i)(?<=.)\\.(csv|tsv|txt)$", "") : stem;
  }

  static Optional<Format> find(Path file) throws IOException {
    // A WFDB record is often named without an extension, so a format may know an absent file.
    boolean present = Files.exists(file);
    byte[] head = present ? ByteFile.head(file, HEAD_BYTES) : new byte[0];
    List<Format> formats = Plugins.of(Format.class);
    for (Format format : formats) {
      if (format.recognizes(file, head)) {
        return Optional.of(format);
      }
    }
    if (head.length == 0) {
      throw new IOException(present ? "The file is empty." : FileFailures.NO_SUCH_FILE);
    }
    return byExtension(file, formats);
  }

  static Optional<Format> byExtension(Path file, List<Format> formats) {
    String extension = FileNames.extension(file);
    for (Format format : formats) {
      if (format.extensions().contains(extension)) {
        return Optional.of(format);
      }
    }
    return Optional.empty();
  }

  private static BeatJException unknownFormat(Path file) throws IOException {
    Optional<String> foreign = ForeignFiles.byContent(ByteFile.head(file, HEAD_BYTES));
    foreign = foreign.isPresent() ? foreign : ForeignFiles.byExtension(FileNames.extension(file));
    if (foreign.isPresent()) {
      return new BeatJException(foreign.get());
    }
    List<String> names = new ArrayList<>();
    for (Format format : Plugins.of(Format.class)) {
      names.add(format.name());
    }
    return new BeatJException(
        "This is no recording in a format that BeatJ reads (" + String.join(", ", names) + ").");
  }
}
