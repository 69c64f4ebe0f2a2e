package org.beatj.method.published;

/** One level of the discrete wavelet transform with Daubechies' wavelet of the second order. */
public final class Daubechies {
  private static final double ROOT = Math.sqrt(3);
  private static final double NORM = 4 * Math.sqrt(2);
  private static final double[] LOW = {
    (1 + ROOT) / NORM, (3 + ROOT) / NORM, (3 - ROOT) / NORM, (1 - ROOT) / NORM
  };
  private static final double[] HIGH = {LOW[3], -LOW[2], LOW[1], -LOW[0]};

  private Daubechies() {}

  /** Returns the approximation coefficients of at least 3 samples, mirrored at their ends. */
  public static float[] approximation(float[] samples) {
    return halve(samples, LOW);
  }

  /** Returns the detail coefficients of at least 3 samples, mirrored at their ends. */
  public static float[] detail(float[] samples) {
    return halve(samples, HIGH);
  }

  private static float[] halve(float[] samples, double[] weights) {
    float[] coefficients = new float[(samples.length + weights.length - 1) / 2];
    for (int i = 0; i < coefficients.length; i++) {
      double sum = 0;
      for (int tap = 0; tap < weights.length; tap++) {
        sum += weights[tap] * samples[mirrored(2 * i - 2 + tap, samples.length)];
      }
      coefficients[i] = (float) sum;
    }
    return coefficients;
  }

  private static int mirrored(int index, int length) {
    return index < 0 ? -1 - index : Math.min(index, 2 * length - 1 - index);
  }
}
