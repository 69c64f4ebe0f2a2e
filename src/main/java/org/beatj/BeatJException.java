package org.beatj;

/**
 * A failure that the user can act on. Its message is complete: it names the file or option and the
 * cause, and is shown as it is, without a stack trace.
 */
public class BeatJException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Creates a failure with a message for the user. */
  public BeatJException(String message) {
    super(message);
  }

  /** Creates a failure with a message for the user and the error behind it. */
  public BeatJException(String message, Throwable cause) {
    super(message, cause);
  }
}
