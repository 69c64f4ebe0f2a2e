package org.beatj.batch;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.zip.CRC32;
import org.beatj.BeatJException;
import org.beatj.file.AtomicFile;
import org.beatj.file.ByteFile;
import org.beatj.file.FileFailures;

/** The folder of a batch's results, which one batch, or the parts of one, may write at a time. */
final class OutputFolder implements AutoCloseable {
  /** The checksum of a file that isn't there. */
  private static final long ABSENT = -1;

  private static final String STATE = ".beatj-batch";

  private final Path root;
  private final BatchPart part;
  private final FileChannel lock;
  private final Set<Path> prepared = new HashSet<>();
  private final Queue<String> notices = new ConcurrentLinkedQueue<>();

  /** Creates the folder if need be, and takes it for this batch. */
  OutputFolder(Path root, BatchPart part) {
    this.root = root;
    this.part = part;
    try {
      Files.createDirectories(root.toAbsolutePath().resolve(STATE));
      lock =
          FileChannel.open(
              root.resolve(STATE).resolve("lock"),
              StandardOpenOption.CREATE,
              StandardOpenOption.WRITE);
    } catch (IOException e) {
      throw unwritable(root, e);
    }
    if (!tryLock()) {
      close();
      throw new BeatJException(
          root + ": Another batch is writing to this folder. Wait for it, or choose another.");
    }
  }

  private boolean tryLock() {
    try {
      return (part.isWhole() ? lock.tryLock() : lock.tryLock(part.number(), 1, false)) != null;
    } catch (OverlappingFileLockException e) {
      return false;
    } catch (IOException e) {
      // Some network drives have no locks, which is no reason to refuse them.
      return true;
    }
  }

  Path receipt(String name) {
    return state(name + ".receipt");
  }

  Path resolve(String name) {
    return root.resolve(name);
  }

  /** Returns a file of the batch's own bookkeeping. */
  Path state(String name) {
    return root.resolve(STATE).resolve(name);
  }

  /**
   * Creates the folder of a file and, once, clears it of what a killed batch left half written. A
   * part leaves those files, since another may be writing them.
   */
  synchronized void prepare(Path file) {
    Path folder = file.toAbsolutePath().resolveSibling(".");
    try {
      if (!prepared.contains(folder)) {
        Files.createDirectories(folder);
        try (DirectoryStream<Path> partials =
            Files.newDirectoryStream(
                folder, each -> part.isWhole() && AtomicFile.isPartial(each))) {
          for (Path partial : partials) {
            Files.deleteIfExists(partial);
          }
        }
        prepared.add(folder);
      }
    } catch (IOException e) {
      throw unwritable(folder, e);
    }
  }

  /** Makes room for a file, by renaming the one that is there, unless that is empty. */
  void setAside(Path file) {
    if (file.toFile().length() == 0) {
      return;
    }
    Path backup = file.resolveSibling(file.getFileName() + ".bak");
    for (int number = 2; Files.exists(backup); number++) {
      backup = file.resolveSibling(file.getFileName() + ".bak" + number);
    }
    try {
      Files.move(file, backup);
    } catch (NoSuchFileException e) {
      // Another part was quicker.
      return;
    } catch (IOException e) {
      throw unwritable(file, e);
    }
    notices.add(file + " may hold your own work, so it is kept as " + backup.getFileName() + ".");
  }

  /** Tells a listener of the files that were set aside since the last call. */
  void tell(BatchListener listener) {
    for (String notice = notices.poll(); notice != null; notice = notices.poll()) {
      listener.problem(notice);
    }
  }

  static boolean startsWith(Path file, String text) {
    byte[] start = text.getBytes(StandardCharsets.UTF_8);
    try {
      return Files.isRegularFile(file) && Arrays.equals(ByteFile.head(file, start.length), start);
    } catch (IOException e) {
      throw FileFailures.of(file, e);
    }
  }

  static long checksum(Path file) {
    if (!Files.isRegularFile(file)) {
      return ABSENT;
    }
    try (InputStream in = Files.newInputStream(file)) {
      CRC32 sum = new CRC32();
      byte[] buffer = new byte[1 << 15];
      for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
        sum.update(buffer, 0, count);
      }
      return sum.getValue();
    } catch (IOException e) {
      throw FileFailures.of(file, e);
    }
  }

  static void delete(Path file) {
    try {
      Files.deleteIfExists(file);
    } catch (IOException e) {
      throw unwritable(file, e);
    }
  }

  private static BeatJException unwritable(Path path, IOException e) {
    String cause =
        e instanceof FileAlreadyExistsException
            ? "A file is in the way of the folder."
            : e instanceof AccessDeniedException
                ? "Permission is denied."
                : FileFailures.describe(e);
    return new BeatJException(path + " can't be written. " + cause, e);
  }

  @Override
  public void close() {
    try {
      lock.close();
    } catch (IOException e) {
      throw unwritable(root, e);
    }
  }
}
