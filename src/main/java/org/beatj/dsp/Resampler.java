package org.beatj.dsp;

/**
 * Changes the rate by a polyphase Lanczos kernel, which also filters against aliasing. The rates
 * are as two whole numbers, so the weights repeat, and one set serves many outputs in a row.
 */
final class Resampler implements Runnable {
  private static final int LOBES = 2;
  private static final int PHASES = 64;
  private static final int LONGEST_PERIOD = 256;

  /** The taps come in groups of this size, whose weights stay in registers. */
  private static final int GROUP = 8;

  private final Wave in;
  private final Wave out;

  /** After so many outputs the weights repeat. */
  private final int period;

  /** The inputs that pass in one period. */
  private final int stride;

  private final int taps;
  private final float[] weights;

  /** Creates the resampler to a rate within 0.2% of the one that is asked for. */
  Resampler(Wave in, double rate) {
    double ratio = in.rate() / rate;
    double stretch = Math.max(1, ratio);
    this.in = in;
    period = period(ratio);
    stride = (int) Math.max(1, Math.round(ratio * period));
    out = new Wave(in.rate() * period / stride, -in.time(0));
    taps = GROUP * (int) Math.ceil(2 * LOBES * stretch / GROUP);
    weights = weights(taps, stretch, Math.min(period, PHASES));
  }

  /** Returns the denominator of the fraction that is nearest to a ratio. */
  private static int period(double ratio) {
    int best = 1;
    double least = Double.POSITIVE_INFINITY;
    for (int period = 1; period <= LONGEST_PERIOD; period++) {
      double error = Math.abs(Math.rint(ratio * period) / period - ratio);
      if (error < least) {
        least = error;
        best = period;
      }
    }
    return best;
  }

  Wave output() {
    return out;
  }

  /** Fills the rows of as many phases, evenly spread, as are used. */
  private static float[] weights(int taps, double stretch, int used) {

    float[] weights = new float[PHASES * taps];
    double[] row = new double[taps];
    for (int i = 0; i < used; i++) {
      int phase = i * PHASES / used;
      double centre = taps / 2.0 - 1 + (phase + 0.5) / PHASES;
      double sum = 0;
      for (int tap = 0; tap < taps; tap++) {
        double x = Math.abs(tap - centre) / stretch;
        row[tap] = x < LOBES ? sinc(x) * sinc(x / LOBES) : 0;
        sum += row[tap];
      }
      for (int tap = 0; tap < taps; tap++) {
        weights[phase * taps + tap] = (float) (row[tap] / sum);
      }
    }
    return weights;
  }

  private static double sinc(double x) {
    return StrictMath.sin(Math.PI * x) / (Math.PI * x);
  }

  @Override
  public void run() {
    long usable = in.end() - taps / 2;
    int count = (int) ((usable * period + stride - 1) / stride - out.end());
    if (count <= 0) {
      return;
    }
    int outAt = out.reserve(count);

    for (int i = 0; i < Math.min(period, count); i++) {
      long position = (out.end() + i) * stride;
      int inAt = in.offset(position / period + 1 - taps / 2);
      int row = taps * (int) (position % period * PHASES / period);
      for (int tap = 0; tap < taps; tap += GROUP) {
        addGroup(inAt + tap, row + tap, outAt + i, outAt + count);
      }
    }
    out.commit(count);
  }

  /** Adds a group of taps to an output, and to those that follow it a period apart. */
  private void addGroup(int inAt, int row, int outAt, int outEnd) {
    float[] x = in.data();
    float[] y = out.data();
    boolean first = row % taps == 0;
    float w0 = weights[row];
    float w1 = weights[row + 1];
    float w2 = weights[row + 2];
    float w3 = weights[row + 3];
    float w4 = weights[row + 4];
    float w5 = weights[row + 5];
    float w6 = weights[row + 6];
    float w7 = weights[row + 7];
    // The JIT makes the most of a loop that counts by one and first reads both ends of its window.
    int outputs = (outEnd - outAt + period - 1) / period;
    for (int done = 0, i = inAt, at = outAt; done < outputs; done++, i += stride, at += period) {
      float outer = (x[i] * w0 + x[i + 7] * w7) + (x[i + 1] * w1 + x[i + 6] * w6);
      float inner = (x[i + 2] * w2 + x[i + 5] * w5) + (x[i + 3] * w3 + x[i + 4] * w4);
      y[at] = first ? outer + inner : y[at] + (outer + inner);
    }
  }
}
