package org.beatj.dsp;

import java.util.Arrays;

/**
 * Turns raw samples into a {@link Wave} that is safe to filter. The wave starts at zero, stays
 * level through missing samples, and goes on from that level, so neither the start nor a gap is a
 * step. A dropout of one sample or a few milliseconds is no gap: the last value stands in for it.
 */
public final class Inlet {
  /** Larger values are no measurement, and their squares would overflow. */
  private static final float LARGEST = 1e15f;

  private static final double DROPOUT_SECONDS = 0.01;

  /** Hears of missing samples. */
  @FunctionalInterface
  public interface GapListener {
    /** Takes the samples from start up to, but without, end. A long gap comes in pieces. */
    void missing(long start, long end);
  }

  private final Wave wave;
  private final GapListener gaps;
  private final int longestDropout;
  private long missing;
  private boolean broken = true;
  private float shift;

  /** Creates the inlet of a signal with a rate in Hz. */
  public Inlet(double rate, GapListener gaps) {
    wave = new Wave(rate, 0);
    this.gaps = gaps;
    longestDropout = (int) Math.max(1, DROPOUT_SECONDS * rate);
  }

  /** Returns the wave. */
  public Wave wave() {
    return wave;
  }

  /** Adds some seconds of samples at most, of which NaN and infinite ones are missing. */
  public void push(float[] samples, int from, int count) {
    int at = wave.reserve(count);
    float[] data = wave.data();
    boolean whole = isWhole(samples, from, count);
    for (int done = 0; done < count; ) {
      int start = done;
      if (isPresent(samples[from + done])) {
        if (broken) {
          shift = data[at + done - 1] - samples[from + done];
          broken = false;
        }
        missing = 0;
        done = whole ? count : done;
        while (done < count && isPresent(samples[from + done])) {
          done++;
        }
        copy(samples, from + start, data, at + start, done - start);
      } else {
        for (; done < count && !isPresent(samples[from + done]); done++) {
          data[at + done] = data[at + done - 1];
        }
        long unreported = done - start + (missing > longestDropout ? 0 : missing);
        missing += done - start;
        if (missing > longestDropout) {
          broken = true;
          gaps.missing(wave.end() + done - unreported, wave.end() + done);
        }
      }
    }
    wave.commit(count);
  }

  /** Repeats the last value, which drives the end of a signal through the filters. */
  public void hold(int count) {
    int at = wave.reserve(count);
    Arrays.fill(wave.data(), at, at + count, wave.data()[at - 1]);
    wave.commit(count);
  }

  /** Returns true only if no sample is missing. It is far quicker than a look at each. */
  private static boolean isWhole(float[] samples, int from, int count) {
    float squares = 0;
    int at = from;
    for (; at < from + count - 7; at += 8) {
      squares += squares(samples, at) + squares(samples, at + 4);
    }
    for (; at < from + count; at++) {
      squares += samples[at] * samples[at];
    }
    return squares < LARGEST * LARGEST;
  }

  private static float squares(float[] x, int at) {
    return x[at] * x[at] + x[at + 1] * x[at + 1] + (x[at + 2] * x[at + 2] + x[at + 3] * x[at + 3]);
  }

  private void copy(float[] samples, int from, float[] data, int at, int count) {
    // The JIT vectorises a loop in place, but not one from an array to another.
    System.arraycopy(samples, from, data, at, count);
    float by = shift;
    for (int i = at; i < at + count; i++) {
      data[i] += by;
    }
  }

  private static boolean isPresent(float sample) {
    return Math.abs(sample) <= LARGEST;
  }
}
