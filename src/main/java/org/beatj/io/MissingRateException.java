package org.beatj.io;

import java.nio.file.Path;
import org.beatj.BeatJException;

/** A file can be read, but only once the user has given its sampling rate. */
public final class MissingRateException extends BeatJException {
  private static final long serialVersionUID = 1L;

  /**
   * Creates the failure.
   *
   * @param reason a sentence that says why the file gives no rate
   */
  public MissingRateException(Path file, String reason) {
    super(
        file
            + ": "
            + reason
            + " Give the sampling rate in Hz: rate= in a macro, --rate on the command line.");
  }
}
