package org.beatj.io.internal;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import org.beatj.BeatJException;
import org.beatj.signal.Lead;
import org.beatj.signal.SampleSource;

/** A signal that a file stores on its own, in runs that each have a start and a rate. */
public final class StoredChannel {
  private static final int CHUNK = 1 << 16;
  private static final double ROUNDING = 1e-6;

  private static final class Run {
    final double start;
    final double rate;
    final long length;
    final SampleSource samples;

    Run(double start, double rate, long length, SampleSource samples) {
      this.start = start;
      this.rate = rate;
      this.length = length;
      this.samples = samples;
    }

    double end() {
      return start + length / rate;
    }
  }

  private final Lead lead;
  private final TreeMap<Double, Run> runs = new TreeMap<>();

  /** Creates a channel without samples. */
  public StoredChannel(Lead lead) {
    this.lead = lead;
  }

  /**
   * Adds a run of samples, unless it is empty or overlaps an earlier one.
   *
   * @param start in seconds from any moment that is the same for all channels
   * @param samples of one lead
   */
  public StoredChannel add(double start, double rate, long length, SampleSource samples) {
    if (!InputLimits.isRate(rate) || !(Math.abs(start) < 1e11)) {
      throw new BeatJException("The header is damaged: it gives a channel no valid rate or start.");
    }
    InputLimits.check(runs.size(), InputLimits.SEGMENTS, "blocks");
    Run run = new Run(start, rate, length, samples);
    Map.Entry<Double, Run> before = runs.lowerEntry(run.end() - 1 / rate);
    // Starts are rounded, so runs may overlap by a sample.
    if (length > 0 && (before == null || before.getValue().end() <= start + 1.5 / rate)) {
      runs.putIfAbsent(start, run);
    }
    return this;
  }

  /** Returns the name and unit. */
  public Lead lead() {
    return lead;
  }

  /** Returns the seconds that its samples cover. */
  public double duration() {
    return runs.values().stream().mapToDouble(run -> run.length / run.rate).sum();
  }

  long samples() {
    return runs.values().stream().mapToLong(run -> run.length).sum();
  }

  double rate() {
    return runs.values().stream().mapToDouble(run -> run.rate).max().orElse(0);
  }

  double start() {
    return runs.firstKey();
  }

  /** Returns where it ends in a recording that starts at an origin. */
  long end(double origin, double rate) {
    return end(runs.lastEntry().getValue(), origin, rate);
  }

  private static long end(Run run, double origin, double rate) {
    double first = Math.rint((run.start - origin) * rate);
    return (long) (first + Math.ceil(run.length * (rate / run.rate) - ROUNDING));
  }

  /** Reads at a recording's rate, giving the latest sample at each moment. */
  void read(double origin, double rate, long start, int count, float[] out) {
    Arrays.fill(out, 0, count, Float.NaN);
    Double from = runs.floorKey(origin + (start - 1) / rate);
    for (Run run : (from == null ? runs : runs.tailMap(from)).values()) {
      long first = (long) Math.rint((run.start - origin) * rate);
      if (first >= start + count) {
        return;
      }
      double step = run.rate / rate;
      long end = Math.min(start + count, end(run, origin, rate));
      int most = (int) Math.max(1, Math.min(CHUNK, CHUNK / step));
      for (long at = Math.max(start, first); at < end; at += most) {
        copy(run, step, at - first, (int) Math.min(most, end - at), out, (int) (at - start));
      }
    }
  }

  private static void copy(Run run, double step, long from, int count, float[] out, int at) {
    long last = Math.min(run.length - 1, (long) ((from + count - 1) * step + ROUNDING));
    long first = Math.min(last, (long) (from * step + ROUNDING));
    float[] stored = new float[(int) (last - first + 1)];
    run.samples.read(first, stored.length, new float[][] {stored});
    if (step == 1 && stored.length == count) {
      System.arraycopy(stored, 0, out, at, count);
      return;
    }
    for (int i = 0; i < count; i++) {
      out[at + i] = stored[(int) (Math.min(last, (long) ((from + i) * step + ROUNDING)) - first)];
    }
  }
}
