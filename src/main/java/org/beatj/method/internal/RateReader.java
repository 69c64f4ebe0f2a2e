package org.beatj.method.internal;

import org.beatj.signal.Recording;

/**
 * Reads a recording at another rate, with no delay. Each new sample is the mean of the old ones
 * that it spans, which costs one addition a sample and suppresses what would alias to low
 * frequencies. At a higher rate than the recording's, that amounts to linear interpolation.
 */
public final class RateReader {
  /** Larger values are no measurement, and their squares would overflow. */
  private static final float LARGEST = 1e15f;

  private static final int BLOCK = 1 << 14;

  private final Recording recording;
  private final double step;
  private final double width;

  /** Creates a reader whose sample {@code i} lies at {@code i / rate} seconds. */
  public RateReader(Recording recording, double rate) {
    this.recording = recording;
    step = recording.rate() / rate;
    width = Math.max(1, step);
  }

  /** Returns the number of samples at the new rate. */
  public long length() {
    return (long) ((recording.length() - 1) / step) + 1;
  }

  /** Returns the number of the recording's samples from one new sample to the next. */
  public double step() {
    return step;
  }

  /**
   * Reads a row for each lead. A sample is NaN if all that it spans are missing. Outside the
   * recording, the nearest sample is repeated.
   */
  public float[][] read(long first, int count) {
    int leads = recording.leads().size();
    int perBlock = Math.max(1, (int) (BLOCK / step));
    int capacity = (int) Math.ceil(perBlock * step + width) + 3;
    float[][] rows = new float[leads][count];
    float[][] block = new float[leads][capacity];
    double[] sums = new double[capacity + 1];
    boolean isOddWhole = step % 2 == 1;
    for (int done = 0; done < count; done += perBlock) {
      int part = Math.min(perBlock, count - done);
      // Old sample k covers the positions from k to k + 1.
      double position = (first + done) * step + 0.5 - width / 2;
      long start = (long) Math.floor(position);
      int size = (int) (position - start + (part - 1) * step + width) + 2;
      readClamped(start, size, block);
      for (int lead = 0; lead < leads; lead++) {
        if (isOddWhole && meansOfWhole(block[lead], rows[lead], done, part)) {
          continue;
        }
        if (accumulate(block[lead], size, sums)) {
          means(block[lead], sums, position - start, rows[lead], done, part);
        } else {
          meansOfPresent(block[lead], position - start, rows[lead], done, part);
        }
      }
    }
    return rows;
  }

  private void readClamped(long start, int size, float[][] block) {
    long last = recording.length() - 1;
    long from = Math.min(Math.max(start, 0), last);
    int count = (int) (Math.min(Math.max(start + size - 1, 0), last) - from + 1);
    recording.read(from, count, block);
    if (count < size) {
      for (float[] row : block) {
        float[] inside = row.clone();
        for (int i = 0; i < size; i++) {
          row[i] = inside[(int) Math.min(Math.max(start + i - from, 0), count - 1)];
        }
      }
    }
  }

  /** Takes the short way where spans are whole samples, and returns whether none is missing. */
  private boolean meansOfWhole(float[] samples, float[] out, int at, int count) {
    int span = (int) step;
    float scale = 1f / span;
    float magnitude = 0;
    for (int i = 0; i < count; i++) {
      int k = i * span;
      float sum = samples[k];
      if (span == 3) {
        sum += samples[k + 1] + samples[k + 2];
      } else {
        for (int j = 1; j < span; j++) {
          sum += samples[k + j];
        }
      }
      out[at + i] = sum * scale;
      magnitude += Math.abs(sum);
    }
    return magnitude <= LARGEST;
  }

  /** Fills in the sum before each sample, and returns whether no sample is missing. */
  private static boolean accumulate(float[] samples, int size, double[] sums) {
    double sum = 0;
    float magnitude = 0;
    for (int i = 0; i < size; i++) {
      sums[i] = sum;
      sum += samples[i];
      magnitude += Math.abs(samples[i]);
    }
    return magnitude <= LARGEST;
  }

  private void means(float[] samples, double[] sums, double from, float[] out, int at, int count) {
    double scale = 1 / width;
    if (step >= 1) {
      double before = sumTo(samples, sums, from);
      double position = from;
      for (int i = at; i < at + count; i++) {
        position += step;
        double after = sumTo(samples, sums, position);
        out[i] = (float) ((after - before) * scale);
        before = after;
      }
    } else {
      for (int i = 0; i < count; i++) {
        double position = from + i * step;
        int k = (int) position;
        out[at + i] = samples[k] + (float) (position - k) * (samples[k + 1] - samples[k]);
      }
    }
  }

  private static double sumTo(float[] samples, double[] sums, double position) {
    int k = (int) position;
    return sums[k] + (position - k) * samples[k];
  }

  private void meansOfPresent(float[] samples, double from, float[] out, int at, int count) {
    for (int i = 0; i < count; i++) {
      double left = from + i * step;
      double right = left + width;
      double sum = 0;
      double weight = 0;
      for (int k = (int) left; k < right; k++) {
        if (Math.abs(samples[k]) <= LARGEST) {
          double share = Math.min(right, k + 1) - Math.max(left, k);
          sum += share * samples[k];
          weight += share;
        }
      }
      out[at + i] = (float) (sum / weight);
    }
  }
}
