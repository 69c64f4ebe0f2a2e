package org.beatj.io.intervals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import org.beatj.BeatJException;
import org.beatj.io.internal.InputLimits;
import org.beatj.io.internal.MarkerList;
import org.beatj.signal.Lead;
import org.beatj.signal.Recording;
import org.beatj.text.Words;

/**
 * Gathers intervals into a recording of one sample a millisecond, whose lead runs straight from the
 * interval that ends on one beat to that of the next. The first beat is at time 0.
 */
final class Tachogram {
  /** The most intervals of a file: more than a week of a human's. */
  static final int MOST = 1_000_000;

  private static final double RATE = 1000;

  /** A shorter interval, in milliseconds, stands for one that is missing. */
  private static final double SHORTEST = 10;

  /** Markers, by their milliseconds. */
  final MarkerList markers = new MarkerList();

  final List<String> warnings = new ArrayList<>();
  private final DoubleStream.Builder times = DoubleStream.builder().add(0);
  private final DoubleStream.Builder intervals = DoubleStream.builder().add(Double.NaN);
  private double now;
  private double skipped;
  private double last = RATE;
  private int count;
  private int missing;

  /** Returns the milliseconds from the first beat to the last so far. */
  double now() {
    return now + skipped;
  }

  /** Adds the next interval in milliseconds. One that is missing is taken to be like the last. */
  void add(double ms) {
    if (!(ms >= SHORTEST)) {
      missing++;
      skip(last);
      return;
    }
    InputLimits.check(++count, MOST, "intervals");
    if (skipped > 0) {
      addBeat(skipped, Double.NaN);
      skipped = 0;
    }
    last = ms;
    addBeat(ms, ms);
  }

  /** Leaves out a time of which the file has no beats. */
  void skip(double ms) {
    skipped += count == 0 ? 0 : Math.max(SHORTEST, ms);
  }

  private void addBeat(double after, double interval) {
    // Rounded to a nanosecond, so that a day's sum of decimal fractions doesn't stray.
    now = Math.rint((now + after) * 1e6) / 1e6;
    InputLimits.check((long) Math.ceil(now / RATE / 86_400), InputLimits.DAYS, "days of beats");
    times.add(now);
    intervals.add(interval);
  }

  Recording recording() {
    if (count == 0) {
      throw new BeatJException("It holds no interval between two beats.");
    }
    if (missing > 0) {
      warnings.add(Words.count(missing, "interval") + " without a length left out, each as a gap.");
    }
    double[] at = times.build().toArray();
    double[] ms = intervals.build().toArray();
    DoubleStream.Builder positions = DoubleStream.builder();
    for (int i = 0; i < at.length; i++) {
      if (i > 0 && Double.isNaN(ms[i])) {
        positions.add(Double.NaN);
      }
      positions.add(at[i]);
    }
    Recording recording =
        new Recording(
            RATE,
            Math.round(now) + 1,
            Collections.singletonList(new Lead("RR", "ms")),
            (start, samples, block) -> read(at, ms, start, samples, block[0]));
    return markers
        .addTo(recording.withBeatPositions(positions.build().toArray()), Math::round)
        .withWarnings(warnings);
  }

  private static void read(double[] at, double[] ms, long start, int count, float[] samples) {
    int found = Arrays.binarySearch(at, start);
    int next = Math.max(1, Math.min(at.length - 1, found >= 0 ? found : -found - 1));
    for (int i = 0; samples != null && i < count; i++) {
      while (next + 1 < at.length && at[next] < start + i) {
        next++;
      }
      double before = Double.isNaN(ms[next - 1]) ? ms[next] : ms[next - 1];
      samples[i] = (float) (ms[next] + (before - ms[next]) * (at[next] - start - i) / ms[next]);
    }
  }
}
