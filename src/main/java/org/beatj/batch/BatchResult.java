package org.beatj.batch;

import java.nio.file.Path;
import java.util.Optional;
import org.beatj.text.Words;

/** How a {@link Batch} ended. Its results are in its files. */
public final class BatchResult {
  private final Path summary;
  private final Path spans;
  private final int recordings;
  private final int failed;
  private final int upToDate;
  private final BatchPart part;

  BatchResult(Path summary, Path spans, int recordings, int failed, int upToDate, BatchPart part) {
    this.part = part;
    this.summary = summary;
    this.spans = spans;
    this.recordings = recordings;
    this.failed = failed;
    this.upToDate = upToDate;
  }

  /** Returns the table with a row per recording. */
  public Path summary() {
    return summary;
  }

  /** Returns the table with a row per recording and span, if the batch has spans. */
  public Optional<Path> spans() {
    return Optional.ofNullable(spans);
  }

  /** Returns the number of rows. */
  public int recordings() {
    return recordings;
  }

  /** Returns the number of rows that failed. */
  public int failed() {
    return failed;
  }

  /** Returns the number of recordings whose results from an earlier run still held. */
  public int upToDate() {
    return upToDate;
  }

  /** Returns the counts in a sentence. */
  @Override
  public String toString() {
    return Words.count(recordings, "recording")
        + ": "
        + (recordings - failed)
        + (upToDate == 0 ? " ok, " : " ok (" + upToDate + " up to date), ")
        + failed
        + " failed. "
        + (part.isWhole()
            ? "The summary is " + summary
            : "Run the batch without a part to get its summary.");
  }
}
