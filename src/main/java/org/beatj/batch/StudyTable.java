package org.beatj.batch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.function.Consumer;
import org.beatj.file.AtomicFile;
import org.beatj.file.FileFailures;

/**
 * A table of the whole batch, such as {@code summary.csv}. Users add columns to these, so one that
 * is no longer as it was written is kept when another takes its place.
 */
final class StudyTable {
  final Path file;

  private final OutputFolder folder;
  private final Path checksum;

  StudyTable(OutputFolder folder, String name) {
    this.folder = folder;
    file = folder.resolve(name);
    checksum = folder.state(name + ".checksum");
  }

  /** Returns whether a batch ever wrote this table here. If not, the file is a user's. */
  boolean wasWritten() {
    return Files.exists(checksum);
  }

  /** Takes the table away, because it no longer holds. */
  void withdraw() {
    if (OutputFolder.startsWith(checksum, OutputFolder.checksum(file) + "\n")) {
      OutputFolder.delete(file);
    } else if (Files.isRegularFile(file)) {
      folder.setAside(file);
    }
  }

  /** Writes the table. The old one stays until the new one is whole. */
  void write(Consumer<Path> writer) {
    folder.prepare(checksum);
    Path fresh = folder.state(file.getFileName() + ".new");
    writer.accept(fresh);
    long sum = OutputFolder.checksum(fresh);
    if (sum != OutputFolder.checksum(file)) {
      withdraw();
    }
    AtomicFile.writeText(checksum, sum + "\n");
    try {
      Files.move(fresh, file, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw FileFailures.of(file, e);
    }
  }
}
