package org.beatj.file;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.AtomicMoveNotSupportedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Pattern;
import org.beatj.BeatJException;

/**
 * Writes a file whole or not at all. The content goes to a hidden file in the same folder, which
 * then takes the file's place in one step, so a failure or a kill leaves the old file as it was.
 *
 * <pre>{@code
 * AtomicFile.write(file, out -> BeatsCsv.write(beats, out));
 * }</pre>
 */
public final class AtomicFile {
  /** Writes a file's content. */
  @FunctionalInterface
  public interface Content {
    /** Writes to a buffered stream, and leaves it open. */
    void writeTo(OutputStream out) throws IOException;
  }

  private static final Pattern PARTIAL = Pattern.compile("\\.beatj-[0-9a-f]{1,16}\\.part");

  private AtomicFile() {}

  /**
   * Writes a file, or replaces it. Its folder must exist.
   *
   * @throws BeatJException naming the file and the cause, if it can't be written
   */
  public static void write(Path file, Content content) {
    replace(file, content, false);
  }

  /** Writes text in UTF-8, as {@link #write} does. */
  public static void writeText(Path file, String text) {
    write(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
  }

  /**
   * Writes as {@link #write} does, and waits until the content is on the disk. It is for what can't
   * be computed again after a power cut, such as a user's edits.
   */
  public static void writeDurably(Path file, Content content) {
    replace(file, content, true);
  }

  /** Returns whether a file is one that a killed process left half written. */
  public static boolean isPartial(Path file) {
    return PARTIAL.matcher(String.valueOf(file.getFileName())).matches();
  }

  private static void replace(Path file, Content content, boolean durable) {
    try {
      Path target = target(file);
      String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
      Path partial = target.resolveSibling(".beatj-" + unique + ".part");
      try {
        fill(partial, content, durable);
        copyPermissions(target, partial);
        move(partial, target);
      } catch (IOException | RuntimeException | Error e) {
        Files.deleteIfExists(partial);
        throw e;
      }
    } catch (IOException e) {
      throw new BeatJException(file + " can't be written: " + cause(e) + ".", e);
    }
  }

  /** Follows a link, and refuses what a rename would replace although a plain write wouldn't. */
  private static Path target(Path file) throws IOException {
    if (!Files.exists(file)) {
      return file.toAbsolutePath();
    }
    if (!Files.isRegularFile(file)) {
      throw new IOException(Files.isDirectory(file) ? "it is a folder" : "it is no ordinary file");
    }
    if (!Files.isWritable(file)) {
      throw new IOException("it is read-only");
    }
    return file.toRealPath();
  }

  private static void fill(Path partial, Content content, boolean durable) throws IOException {
    try (FileChannel channel =
            FileChannel.open(partial, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
        OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16)) {
      content.writeTo(out);
      out.flush();
      if (durable) {
        channel.force(true);
      }
    }
  }

  private static void copyPermissions(Path from, Path to) throws IOException {
    PosixFileAttributeView view = Files.getFileAttributeView(to, PosixFileAttributeView.class);
    if (view != null
        && Files.exists(from)
        && !view.readAttributes().permissions().equals(Files.getPosixFilePermissions(from))) {
      view.setPermissions(Files.getPosixFilePermissions(from));
    }
  }

  private static void move(Path from, Path to) throws IOException {
    try {
      Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
    } catch (AtomicMoveNotSupportedException e) {
      Files.move(from, to, StandardCopyOption.REPLACE_EXISTING);
    }
  }

  private static String cause(IOException e) {
    if (e instanceof NoSuchFileException) {
      return "its folder doesn't exist";
    }
    if (e instanceof AccessDeniedException) {
      return "permission is denied, or another program has it open";
    }
    String reason = e instanceof FileSystemException ? ((FileSystemException) e).getReason() : null;
    return reason != null ? reason : e.getMessage() != null ? e.getMessage() : e.toString();
  }
}
