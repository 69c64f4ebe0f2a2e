package org.beatj.dsp;

/** A filter with a finite impulse response. */
final class Convolution implements Wave.Kernel {
  private final float[] weights;

  /** Creates the filter from its weights, of which the first is that of the newest sample. */
  Convolution(float[] weights) {
    this.weights = weights.clone();
  }

  @Override
  public void apply(float[] in, int inAt, float[] out, int outAt, int count) {
    for (int i = 0; i < count; i++) {
      float sum = 0;
      for (int tap = 0; tap < weights.length; tap++) {
        sum += weights[tap] * in[inAt + i - tap];
      }
      out[outAt + i] = sum;
    }
  }
}
