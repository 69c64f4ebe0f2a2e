package org.beatj.io.wfdb;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import org.beatj.file.FileNames;

/** Finds the header of a record. */
final class RecordFolder {
  private RecordFolder() {}

  /** Returns the header of a header, of a file beside one, or of a record's bare name. */
  static Optional<Path> header(Path file) {
    if (FileNames.extension(file).equals("hea")) {
      return Optional.of(file);
    }
    String record = Files.exists(file) ? FileNames.stem(file) : FileNames.name(file);
    try {
      for (String extension : new String[] {".hea", ".HEA"}) {
        Path header = file.resolveSibling(record + extension);
        if (Files.isRegularFile(header)) {
          return Optional.of(header);
        }
      }
      return Optional.empty();
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }
}
