package org.beatj.io.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Locale;
import org.beatj.BeatJException;
import org.beatj.file.FileFailures;

/** Keeps the files that a header names inside its own folder tree. */
public final class NamedFiles {
  private NamedFiles() {}

  /**
   * Returns the file that a header names.
   *
   * @throws BeatJException if it is absent, or lies outside the header's folder and its subfolders
   */
  public static Path resolve(Path header, String name) throws IOException {
    Path relative = relative(header, name);
    Path last = relative.getFileName();
    // A header may name the folder that it is in itself, and old discs hold names in capitals.
    String[] spellings = {
      relative.toString(), String.valueOf(last), relative.toString().toUpperCase(Locale.ROOT)
    };
    for (String spelling : spellings) {
      Path file = header.resolveSibling(spelling);
      if (Files.exists(file)) {
        Path real = file.toRealPath();
        if (!real.startsWith(header.toAbsolutePath().resolveSibling("").toRealPath())
            && !real.startsWith(header.toRealPath().resolveSibling(""))) {
          throw outside(name, "is a link that leads");
        }
        if (!Files.isRegularFile(real)) {
          throw new BeatJException("The header names " + relative + ", which is no regular file.");
        }
        return file;
      }
    }
    throw new BeatJException(
        "The header names the file " + relative + ", which is not in the header's folder.");
  }

  /** Checks a name by its letters alone, since even a look at a network path is a request. */
  private static Path relative(Path header, String name) {
    String slashed = name.replace('\\', '/');
    if (slashed.startsWith("/") || slashed.indexOf(':') >= 0 || slashed.equals("-")) {
      throw outside(name, "lies");
    }
    try {
      Path relative = header.getFileSystem().getPath(slashed).normalize();
      if (relative.startsWith("..")) {
        throw outside(name, "lies");
      }
      return relative;
    } catch (InvalidPathException e) {
      throw new BeatJException(FileFailures.quote(name) + " can't be the name of a file here.", e);
    }
  }

  private static BeatJException outside(String name, String verb) {
    return new BeatJException(
        "The header names "
            + FileFailures.quote(name)
            + ", which "
            + verb
            + " outside the record's folder. BeatJ reads a record only from that folder and"
            + " those below it.");
  }
}
