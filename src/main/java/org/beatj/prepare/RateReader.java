package org.beatj.prepare;

import java.util.Arrays;
import org.beatj.signal.Recording;

/**
 * Reads a recording at another rate, with no delay. Each new sample is the mean of the old ones
 * that it spans, which costs one addition a sample and suppresses what would alias to low
 * frequencies. At a higher rate than the recording's, that amounts to linear interpolation. A
 * reader serves one thread.
 */
public final class RateReader {
  /** Larger values are no measurement, and their squares would overflow. */
  private static final float LARGEST = 1e15f;

  private static final int BLOCK = 1 << 13;

  private final Recording recording;
  private final double step;
  private final double width;
  private float[][] block;
  private double[] sums;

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
    float[][] rows = new float[recording.leads().size()][count];
    read(first, rows);
    return rows;
  }

  /** Fills the rows that {@link #read(long, int)} returns, and tells whether they lack nothing. */
  public boolean read(long first, float[][] rows) {
    boolean complete = true;
    int leads = rows.length;
    int count = rows[0].length;
    int perBlock = Math.max(1, (int) (BLOCK / step));
    if (block == null) {
      int capacity = (int) Math.ceil(perBlock * step + width) + 3;
      block = new float[leads][capacity];
      sums = new double[capacity + 1];
    }
    boolean isOddWhole = step % 2 == 1;
    for (int done = 0; done < count; done += perBlock) {
      int part = Math.min(perBlock, count - done);
      // Old sample k covers the positions from k to k + 1.
      double position = (first + done) * step + 0.5 - width / 2;
      long start = (long) Math.floor(position);
      int size = (int) (position - start + (part - 1) * step + width) + 2;
      readClamped(start, size);
      for (int lead = 0; lead < leads; lead++) {
        if (isOddWhole && meansOfWhole(block[lead], rows[lead], done, part)) {
          continue;
        }
        if (!accumulate(block[lead], size, sums)) {
          complete = false;
          meansOfPresent(block[lead], position - start, rows[lead], done, part);
        } else if (step >= 1) {
          means(block[lead], position - start, rows[lead], done, part);
        } else {
          interpolate(block[lead], position - start, rows[lead], done, part);
        }
      }
    }
    return complete;
  }

  private void readClamped(long start, int size) {
    long last = recording.length() - 1;
    long from = Math.min(Math.max(start, 0), last);
    int count = (int) (Math.min(Math.max(start + size - 1, 0), last) - from + 1);
    recording.read(from, count, block);
    if (count < size) {
      for (float[] row : block) {
        int before = (int) Math.min(Math.max(from - start, 0), size - count);
        System.arraycopy(row, 0, row, before, count);
        Arrays.fill(row, 0, before, row[before]);
        Arrays.fill(row, before + count, size, row[before + count - 1]);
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

  private void means(float[] samples, double from, float[] out, int at, int count) {
    double scale = 1 / width;
    double[] before = sums;
    double position = from;
    double last = from * samples[0];
    for (int i = at; i < at + count; i++) {
      position += step;
      int k = (int) position;
      double sum = before[k] + (position - k) * samples[k];
      out[i] = (float) ((sum - last) * scale);
      last = sum;
    }
  }

  private void interpolate(float[] samples, double from, float[] out, int at, int count) {
    for (int i = 0; i < count; i++) {
      double position = from + i * step;
      int k = (int) position;
      out[at + i] = samples[k] + (float) (position - k) * (samples[k + 1] - samples[k]);
    }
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
