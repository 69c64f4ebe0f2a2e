package org.beatj.file;

import java.io.EOFException;
import java.nio.channels.ClosedByInterruptException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import org.beatj.BeatJException;

/** Words the failures of reading for users. */
public final class FileFailures {
  /** The cause when a file is absent. */
  public static final String NO_SUCH_FILE = "There is no such file.";

  /** The cause when Java can't make a path of a name. */
  public static final String LOCALE =
      "The name has characters that Java can't use under this locale. Start it with a UTF-8"
          + " locale, as with LC_ALL=C.UTF-8, or rename the file.";

  private static final int QUOTED_LENGTH = 24;

  private FileFailures() {}

  /**
   * Returns a failure that names the file and the cause, or a cancellation if that is the cause.
   */
  public static RuntimeException of(Path file, Exception cause) {
    if (cause instanceof ClosedByInterruptException) {
      return new CancellationException("The reading of " + file + " was interrupted.");
    }
    return new BeatJException(file + ": " + describe(cause), cause);
  }

  /** Returns the cause of a failure as a sentence. */
  public static String describe(Exception cause) {
    if (cause instanceof NoSuchFileException) {
      return NO_SUCH_FILE;
    }
    if (cause instanceof AccessDeniedException) {
      return "Permission to read it is denied.";
    }
    if (cause instanceof NotDirectoryException) {
      return "This is no folder.";
    }
    if (cause instanceof EOFException) {
      return "The file is shorter than it was, or than it says. Open it again.";
    }
    String message =
        cause instanceof FileSystemException
            ? ((FileSystemException) cause).getReason()
            : cause.getMessage();
    if (message == null) {
      return "It can't be read (" + cause.getClass().getSimpleName() + ").";
    }
    return message.endsWith(".") ? message : message + ".";
  }

  /** Returns a value from a file in quotes, short and printable enough for a message. */
  public static String quote(String value) {
    String shown =
        value.length() > QUOTED_LENGTH ? value.substring(0, QUOTED_LENGTH) + "..." : value;
    return "'" + shown.replaceAll("\\p{C}", "?") + "'";
  }

  /** Returns the warning for a file that holds less than its header says. */
  public static String cutShort(String subject, long found, long stated, String what) {
    return subject + " is cut short: it holds " + found + " of " + stated + " " + what + ".";
  }
}
