package org.beatj.batch;

/** Hears of a running {@link Batch}, on the thread that runs it, and may stop it. */
public interface BatchListener {
  /** Hears nothing. */
  BatchListener NONE = new BatchListener() {};

  /**
   * Hears how far the batch is, after each recording and several times a second.
   *
   * @param fraction the share of the work that is done, from 0 to 1
   * @param status such as {@code 12 of 48 done, about 3 min left}
   * @throws java.util.concurrent.CancellationException to stop the batch
   */
  default void progress(double fraction, String status) {}

  /** Hears of a failure or a warning, in words that name the file. */
  default void problem(String message) {}

  /** Hears why a result needs a look before it is used, in words that name the file. */
  default void doubt(String message) {}
}
