package org.beatj.io.internal;

import java.util.Arrays;
import org.beatj.signal.SampleSource;

/** The gaps that lie between the stored samples of a file. */
public final class StoredGaps {
  private static final int MAX_GAPS = 2_000_000;

  /** For each run of stored samples, its first one, and where that lies in the recording. */
  private long[] stored = new long[8];

  private long[] placed = new long[8];
  private int runs = 1;

  /** Adds a gap of so many samples before a stored sample, after all gaps so far. */
  public void add(long storedSample, long samples) {
    if (samples <= 0) {
      return;
    }
    InputLimits.check(samples, InputLimits.SAMPLES - total(), "samples of gaps");
    InputLimits.check(runs, MAX_GAPS, "gaps");
    if (runs == stored.length) {
      stored = Arrays.copyOf(stored, 2 * runs);
      placed = Arrays.copyOf(placed, 2 * runs);
    }
    placed[runs] = storedSample + total() + samples;
    stored[runs++] = storedSample;
  }

  /** Returns the samples of all gaps. */
  public long total() {
    return placed[runs - 1] - stored[runs - 1];
  }

  /** Returns the length of a recording of so many stored samples, if it is within the limits. */
  public long length(long storedSamples) {
    InputLimits.checkGaps(storedSamples + total(), storedSamples);
    return storedSamples + total();
  }

  /** Returns where a stored sample lies in the recording. */
  public long place(long storedSample) {
    int found = Arrays.binarySearch(stored, 0, runs, storedSample);
    int run = found >= 0 ? found : Math.max(0, -found - 2);
    while (run + 1 < runs && stored[run + 1] == storedSample) {
      run++;
    }
    return storedSample + placed[run] - stored[run];
  }

  /** Returns the stored samples with NaN in the gaps. No gap may be added afterwards. */
  public SampleSource around(SampleSource source) {
    return runs == 1 ? source : (start, count, block) -> read(source, start, count, block);
  }

  private void read(SampleSource source, long start, int count, float[][] block) {
    long from = storedBefore(start);
    int held = (int) (storedBefore(start + count) - from);
    if (held > 0) {
      source.read(from, held, block);
    }
    // The runs lie packed at the block's start. Moving the last one first overwrites none.
    int end = count;
    for (int run = runAt(start + count - 1); end > 0; run--) {
      int target = (int) (Math.max(placed[run], start) - start);
      int origin = (int) (Math.max(stored[run], from) - from);
      int length = held - origin;
      for (float[] lead : block) {
        if (lead != null) {
          System.arraycopy(lead, origin, lead, target, length);
          Arrays.fill(lead, target + length, end, Float.NaN);
        }
      }
      held = origin;
      end = target;
    }
  }

  private int runAt(long sample) {
    int found = Arrays.binarySearch(placed, 0, runs, sample);
    return found >= 0 ? found : -found - 2;
  }

  private long storedBefore(long sample) {
    int run = runAt(sample);
    long index = stored[run] + sample - placed[run];
    return run + 1 < runs ? Math.min(index, stored[run + 1]) : index;
  }
}
