package org.beatj;

/** An option is unknown or has a value that is wrong for every recording. */
public final class UsageException extends BeatJException {
  private static final long serialVersionUID = 1L;

  /** Creates the failure; the message names the option and says what it accepts. */
  public UsageException(String message) {
    super(message);
  }
}
