package org.beatj.io.internal;

import org.beatj.BeatJException;
import org.beatj.signal.Recording;

/**
 * The limits on input, as docs/formats.md lists them. They lie far above real use, and keep a
 * damaged header from costing much time or memory.
 */
public final class InputLimits {
  /** Leads of a recording. */
  public static final int LEADS = 1024;

  /** Samples a second. */
  public static final int RATE = 1_000_000;

  /** Samples of one lead. */
  public static final long SAMPLES = 100_000_000_000L;

  /** Days of a recording. */
  public static final int DAYS = 400;

  /** Segments of a WFDB record. */
  public static final int SEGMENTS = 100_000;

  /** Characters of a line of text. */
  public static final int LINE = 65_536;

  /** Gaps cost no bytes, so past this many samples they are limited by what the file holds. */
  private static final long FREE_GAP = 100_000_000;

  private static final int GAP_PER_SAMPLE = 100;

  private static final long FREE_INFLATION = 256L << 20;
  private static final int MAX_INFLATION = 200;

  private InputLimits() {}

  /** Returns whether a number can be a sampling rate. */
  public static boolean isRate(double rate) {
    return rate > 0 && rate <= RATE;
  }

  /** Refuses a number of things, such as {@code leads}, that is past its limit. */
  public static void check(long count, long limit, String what) {
    if (count > limit) {
      throw new BeatJException(
          "It claims " + count + " " + what + ", and BeatJ's limit is " + limit + ".");
    }
  }

  /** Returns a recording if its leads, rate and length are within the limits. */
  public static Recording check(Recording recording) {
    check(recording.leads().size(), LEADS, "leads");
    check((long) Math.ceil(recording.rate()), RATE, "samples a second");
    check(recording.length(), SAMPLES, "samples");
    check((long) Math.ceil(recording.duration() / 86_400), DAYS, "days of signal");
    return recording;
  }

  /** Refuses a recording of this length that is nearly all gap. */
  public static void checkGaps(long length, long stored) {
    check(length - stored, mostGap(stored), "samples of gaps");
  }

  static long mostGap(long stored) {
    return Math.max(FREE_GAP, Math.min(stored, SAMPLES) * GAP_PER_SAMPLE);
  }

  /** Refuses binary data that unpack to far more than their file's size. */
  public static void checkUnpacked(long bytes, long fileSize) {
    check(bytes, Math.max(FREE_INFLATION, MAX_INFLATION * fileSize), "bytes when unpacked");
  }
}
