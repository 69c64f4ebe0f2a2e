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

/** The files that the results of a recording are made from, as they were when it was created. */
final class Sources {
  /** The files that may hold a user's beats, the preferred one first. */
  final List<Path> corrections = new ArrayList<>();

  /** The size of the recording, which the time for it is taken to follow. */
  final long bytes;

  /** Text that changes whenever one of the files does, or is added or removed. */
  final String stamp;

  Sources(Input input, OutputFolder folder) {
    String beside = Recordings.name(input.file);
    addCorrection(folder.resolve(input.name() + SavedBeats.SUFFIX));
    addCorrection(input.file.resolveSibling(beside + SavedBeats.SUFFIX));
    if (corrections.size() == 2 && modified(corrections.get(1)) > modified(corrections.get(0))) {
      corrections.add(corrections.remove(0));
    }
    Path table = input.file.resolveSibling(beside + Output.TABLE.suffix);
    if (!isSame(table, folder.resolve(input.name() + Output.TABLE.suffix))) {
      addCorrection(table);
    }
    StringBuilder stamps = new StringBuilder();
    long total = 1;
    for (Path file : Recordings.files(input.file)) {
      stamps.append(stamp(file));
      total += file.toFile().length();
    }
    for (Path file : corrections) {
      stamps.append(stamp(file));
    }
    bytes = total;
    stamp = stamps.toString();
  }

  private void addCorrection(Path file) {
    if (Files.isRegularFile(file) && (corrections.isEmpty() || !isSame(file, corrections.get(0)))) {
      corrections.add(file);
    }
  }

  private static long modified(Path file) {
    return file.toFile().lastModified();
  }

  private static boolean isSame(Path file, Path other) {
    try {
      return Files.isRegularFile(file) && Files.isSameFile(file, other);
    } catch (IOException e) {
      return false;
    }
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
