package org.beatj.dsp;

/** Changes the rate by a polyphase Lanczos kernel, which also filters against aliasing. */
final class Resampler implements Runnable {
  private static final int LOBES = 2;
  private static final int PHASE_BITS = 6;
  private static final int FRACTION_BITS = 40;
  private static final long FRACTION_MASK = (1L << FRACTION_BITS) - 1;

  /** The taps come in groups of this size, so that the usual kernel needs no inner loop. */
  private static final int GROUP = 8;

  private final Wave in;
  private final Wave out;
  private final int taps;
  private final float[] weights;
  private final long step;

  /** The input sample under the first tap of the next output. */
  private long first;

  /** How far the next output lies past a whole input sample, in fixed point. */
  private long fraction;

  Resampler(Wave in, Wave out) {
    this.in = in;
    this.out = out;
    double ratio = in.rate() / out.rate();
    double stretch = Math.max(1, ratio);
    taps = GROUP * (int) Math.ceil(2 * LOBES * stretch / GROUP);
    weights = weights(taps, stretch);
    step = Math.round(ratio * (1L << FRACTION_BITS));
    first = 1 - taps / 2;
  }

  private static float[] weights(int taps, double stretch) {
    int phases = 1 << PHASE_BITS;
    float[] weights = new float[phases * taps];
    double[] row = new double[taps];
    for (int phase = 0; phase < phases; phase++) {
      double centre = taps / 2.0 - 1 + (phase + 0.5) / phases;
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
    long starts = in.end() - taps - first + 1;
    if (starts <= 0) {
      return;
    }
    int count = (int) (((starts << FRACTION_BITS) - fraction + step - 1) / step);
    int outAt = out.reserve(count);
    float[] x = in.data();
    float[] y = out.data();
    int inAt = in.offset(first);
    long position = fraction;
    for (int i = 0; i < count; i++, position += step) {
      int at = inAt + (int) (position >>> FRACTION_BITS);
      int row = taps * (int) ((position & FRACTION_MASK) >>> (FRACTION_BITS - PHASE_BITS));
      float sum = group(x, at, weights, row);
      for (int tap = GROUP; tap < taps; tap += GROUP) {
        sum += group(x, at + tap, weights, row + tap);
      }
      y[outAt + i] = sum;
    }
    first += position >>> FRACTION_BITS;
    fraction = position & FRACTION_MASK;
    out.commit(count);
  }

  private static float group(float[] x, int i, float[] w, int j) {
    float near = (x[i] * w[j] + x[i + 1] * w[j + 1]) + (x[i + 2] * w[j + 2] + x[i + 3] * w[j + 3]);
    float far =
        (x[i + 4] * w[j + 4] + x[i + 5] * w[j + 5]) + (x[i + 6] * w[j + 6] + x[i + 7] * w[j + 7]);
    return near + far;
  }
}
