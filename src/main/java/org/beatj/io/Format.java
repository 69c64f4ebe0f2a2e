package org.beatj.io;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import org.beatj.signal.Recording;
import org.scijava.plugin.SciJavaPlugin;

/**
 * A file format of recordings. A class that implements it and carries {@code @Plugin(type =
 * Format.class)} is found by {@link Recordings}, and so by every command. One instance serves all
 * threads.
 *
 * <p>A file goes to the format of highest priority that {@linkplain #recognizes recognizes} it, or
 * else to the first that has its {@linkplain #extensions extension}, which can then say what is
 * wrong with it.
 */
public interface Format extends SciJavaPlugin {
  /** Returns the name that users know, such as {@code EDF}. */
  String name();

  /** Returns the extensions, in lower case and without a dot, to look for in a folder. */
  List<String> extensions();

  /**
   * Returns whether a file is of this format. It must be quick.
   *
   * @param head the file's first 1024 bytes, or all of a shorter file
   */
  boolean recognizes(Path file, byte[] head);

  /**
   * Opens a recording. It holds no file open between reads.
   *
   * @param rate the user's sampling rate in Hz; if present, it replaces the rate of the result, so
   *     only a format that may lack a rate needs to look at it
   * @throws MissingRateException if neither the file nor the user gives a rate
   * @throws org.beatj.BeatJException with the cause alone, since the caller adds the file's name
   */
  Recording open(Path file, OptionalDouble rate) throws IOException;

  /**
   * Returns the files of the recording that a file belongs to, first the one that stands for it.
   */
  default List<Path> files(Path file) {
    return Collections.singletonList(file);
  }

  /**
   * Returns whether a file with one of the extensions is plainly something else, such as a README
   * or a photograph, and so left out of a folder's recordings. A damaged recording is not.
   */
  default boolean isUnrelated(Path file) throws IOException {
    return false;
  }

  /** Returns whether its files are movies, which {@link Recordings#movies} lists apart. */
  default boolean holdsMovies() {
    return false;
  }
}
