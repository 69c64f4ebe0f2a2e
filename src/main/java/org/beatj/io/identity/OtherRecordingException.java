package org.beatj.io.identity;

import java.nio.file.Path;
import org.beatj.BeatJException;

/** A file holds beats, but not those of the recording in question. */
public final class OtherRecordingException extends BeatJException {
  private static final long serialVersionUID = 1;

  private final String reason;

  /** Creates the failure of a file, for a reason without a full stop. */
  public OtherRecordingException(Path file, String reason) {
    this(file + " holds the beats of another recording: " + reason + ".", reason);
  }

  /** Creates the failure with a message of its own. */
  public OtherRecordingException(String message, String reason) {
    super(message);
    this.reason = reason;
  }

  /** Returns how it shows, without a full stop. */
  public String reason() {
    return reason;
  }
}
