package org.beatj.batch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.beatj.file.Csv;
import org.beatj.io.Recordings;
import org.beatj.io.saved.SavedBeats;
import org.beatj.review.Corrections;
import org.beatj.signal.Recording;

/** The files that the results of a recording are made from, as they were when it was created. */
final class Sources {
  /** The size of the recording, which the time for it is taken to follow. */
  final long bytes;

  /** Text that changes whenever one of the files does, or is added or removed. */
  final String stamp;

  private final List<Path> corrections = new ArrayList<>();
  private final Input input;
  private final Path table;
  private final StrayCorrections strays;

  Sources(Input input, OutputFolder folder, StrayCorrections strays) {
    this.input = input;
    this.strays = strays;
    table = folder.resolve(input.name() + Output.TABLE.suffix);
    addCorrection(folder.resolve(input.name() + SavedBeats.SUFFIX));
    for (Path file : Corrections.beside(input.file)) {
      addCorrection(file);
    }
    List<Path> files = new ArrayList<>(Recordings.files(input.file));
    long total = 1;
    for (Path file : files) {
      total += file.toFile().length();
    }
    files.addAll(corrections);
    files.addAll(strays.perhapsOf(input));
    StringBuilder stamps = new StringBuilder();
    for (Path file : files) {
      stamps.append(stamp(file));
    }
    bytes = total;
    stamp = stamps.toString();
  }

  private void addCorrection(Path file) {
    boolean known =
        InputSearch.isSame(file, table)
            || !corrections.isEmpty() && InputSearch.isSame(file, corrections.get(0));
    if (Files.isRegularFile(file) && !known) {
      corrections.add(file);
    }
  }

  /** Notes that the table among the results isn't as a batch wrote it. */
  void addOwnTable() {
    corrections.add(table);
  }

  /** Returns the files that may hold a user's beats. */
  List<Path> corrections(Recording recording) {
    List<Path> files = new ArrayList<>(corrections);
    files.addAll(strays.of(input, recording));
    return files;
  }

  /**
   * Returns a file's name, size and time of change. Reading all of it instead would make going on
   * with a batch on a network drive as slow as starting anew.
   */
  static String stamp(Path file) {
    StringBuilder stamp = new StringBuilder(" ").append(file.getFileName());
    try {
      BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
      stamp.append(':').append(attributes.size());
      stamp.append(':').append(attributes.lastModifiedTime().to(TimeUnit.MICROSECONDS));
      if (file.getFileSystem().supportedFileAttributeViews().contains("unix")) {
        // A copy can keep the time above, but not this one.
        FileTime changed = (FileTime) Files.getAttribute(file, "unix:ctime");
        stamp.append(':').append(changed.to(TimeUnit.MICROSECONDS));
      }
    } catch (IOException e) {
      stamp.append(":absent");
    }
    return Csv.oneLine(stamp.toString());
  }
}
