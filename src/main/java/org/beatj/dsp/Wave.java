package org.beatj.dsp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A growing, evenly sampled signal of which the last seconds are kept. It is zero before its start.
 * A wave knows how far filters have delayed it, so {@link #time} and {@link #index} carry a moment
 * from one wave to another. No value depends on how the input was cut into blocks.
 *
 * <pre>{@code
 * Wave feature = input.resample(200).minusAverage(5, 0, 2).energy(30);
 * }</pre>
 */
public final class Wave {
  /** How long a sample stays readable, in seconds before the newest block. */
  public static final double HISTORY_SECONDS = 12;

  /** The room for new samples. Whenever it is used up, the history is moved. */
  private static final int LEAST_ROOM = 1 << 14;

  /** Hears the samples of a wave. */
  @FunctionalInterface
  public interface Listener {
    /** Takes one sample and its time in seconds. */
    void accept(double seconds, double value);
  }

  /** Computes a block of a wave from the same block of another, and from what lies before it. */
  @FunctionalInterface
  interface Kernel {
    void apply(float[] in, int inAt, float[] out, int outAt, int count);
  }

  private final double rate;
  private final double lag;
  private final int history;
  private final List<Runnable> followers = new ArrayList<>();
  private float[] data;
  private long origin;
  private long end;

  Wave(double rate, double lag) {
    this.rate = rate;
    this.lag = lag;
    history = (int) Math.ceil(HISTORY_SECONDS * rate);
    data = new float[history + Math.max(history, LEAST_ROOM)];
    origin = -history;
  }

  /** Returns the sampling rate in Hz. */
  public double rate() {
    return rate;
  }

  /** Returns the number of samples so far. */
  public long end() {
    return end;
  }

  /** Returns the moment of the input, in seconds, that a sample stands for. */
  public double time(long index) {
    return index / rate - lag;
  }

  /** Returns the sample that stands for a moment of the input. */
  public long index(double seconds) {
    return Math.round((seconds + lag) * rate);
  }

  /** Returns the number of samples nearest to a duration. */
  public int samples(double seconds) {
    return (int) Math.round(seconds * rate);
  }

  /** Returns a sample. */
  public float get(long index) {
    return data[checked(index, 1)];
  }

  /** Returns the samples from {@code centre - reach} to {@code centre + reach}. */
  public float[] around(long centre, int reach) {
    int at = checked(centre - reach, 2 * reach + 1);
    return Arrays.copyOfRange(data, at, at + 2 * reach + 1);
  }

  /** Returns the first sample within reach of a centre that lies farthest from a level. */
  public long farthest(long centre, int reach, float level) {
    int first = checked(centre - reach, 2 * reach + 1);
    int end = first + 2 * reach + 1;
    int largest = 0;
    for (int i = first; i < end; i++) {
      largest = Math.max(largest, distanceBits(data[i], level));
    }
    int best = first;
    while (distanceBits(data[best], level) != largest) {
      best++;
    }
    return origin + best;
  }

  /** The bits of positive floats are in the floats' order, and their maximum needs no branch. */
  private static int distanceBits(float value, float level) {
    return Float.floatToRawIntBits(value - level) & Integer.MAX_VALUE;
  }

  /** Returns whether all samples within reach of a centre are equal. */
  public boolean isFlat(long centre, int reach) {
    int first = checked(centre - reach, 2 * reach + 1);
    for (int i = first; i < first + 2 * reach; i++) {
      if (Float.compare(data[i], data[i + 1]) != 0) {
        return false;
      }
    }
    return true;
  }

  /** Passes every sample from now on to a listener. */
  public void listen(Listener listener) {
    long[] next = {end};
    follow(
        () -> {
          for (; next[0] < end; next[0]++) {
            listener.accept(time(next[0]), get(next[0]));
          }
        });
  }

  /** Returns this wave at another rate, give or take 0.2%, without what that rate can't carry. */
  public Wave resample(double newRate) {
    if (Double.compare(newRate, rate) == 0) {
      return this;
    }
    Resampler resampler = new Resampler(this, newRate);
    follow(resampler);
    return resampler.output();
  }

  /**
   * Returns this wave, delayed, minus its trimmed moving average: a high-pass.
   *
   * @param length the samples in the average's window
   * @param trim how many of the largest, and as many of the smallest, are left out
   * @param delay in samples, less than the length
   */
  public Wave minusAverage(int length, int trim, int delay) {
    return derive(
        delay / rate,
        trim == 0 ? new MeanHighPass(length, delay) : new TrimmedHighPass(length, trim, delay));
  }

  /** Returns the moving sum of squares over a number of samples. */
  public Wave energy(int length) {
    return derive((length - 1) / 2.0 / rate, new MovingEnergy(length));
  }

  /** Returns the moving mean over a number of samples. */
  public Wave mean(int length) {
    return derive((length - 1) / 2.0 / rate, new MovingMean(length));
  }

  /**
   * Returns this wave after a filter of linear phase.
   *
   * @param weights from that of the newest sample to that of the oldest
   */
  public Wave convolve(float... weights) {
    return derive((weights.length - 1) / 2.0 / rate, new Convolution(weights));
  }

  /** Returns this wave plus a multiple of another of the same rate, moment by moment. */
  public Wave plus(double gain, Wave other) {
    if (Double.compare(other.rate, rate) != 0) {
      throw new IllegalArgumentException("Waves of " + rate + " and " + other.rate + " Hz");
    }
    Wave sum = new Wave(rate, Math.max(lag, other.lag));
    Mixer mixer = new Mixer(this, other, (float) gain, sum);
    follow(mixer);
    other.follow(mixer);
    return sum;
  }

  Wave derive(double delaySeconds, Kernel kernel) {
    Wave out = new Wave(rate, lag + delaySeconds);
    follow(
        () -> {
          int count = (int) (end - out.end);
          int at = out.reserve(count);
          kernel.apply(data, offset(out.end), out.data, at, count);
          out.commit(count);
        });
    return out;
  }

  private void follow(Runnable follower) {
    followers.add(follower);
  }

  /** Returns the buffer, which {@link #reserve} may replace. */
  float[] data() {
    return data;
  }

  /** Returns where a sample is in the buffer. */
  int offset(long index) {
    return (int) (index - origin);
  }

  private int checked(long first, int count) {
    if (first < origin || first + count > end) {
      throw new IndexOutOfBoundsException(
          count + " samples from " + first + " of a wave that holds " + origin + " to " + end);
    }
    return offset(first);
  }

  /** Makes room for more samples, and returns where in the buffer they go. */
  int reserve(int count) {
    if (offset(end) + count > data.length) {
      float[] target = history + count > data.length ? new float[history + 2 * count] : data;
      System.arraycopy(data, offset(end) - history, target, 0, history);
      data = target;
      origin = end - history;
    }
    return offset(end);
  }

  /** Adds the samples that were written after {@link #reserve}, and lets derived waves follow. */
  void commit(int count) {
    end += count;
    for (Runnable follower : followers) {
      follower.run();
    }
  }
}
