package org.beatj.dsp;

/** A delayed sample minus the moving mean. */
final class MeanHighPass extends MovingMean {
  private final int delay;

  MeanHighPass(int length, int delay) {
    super(length);
    this.delay = delay;
  }

  @Override
  double slide(double start, float[] in, int inAt, float[] out, int outAt, int count) {
    double sum = start;
    double share = 1.0 / length;
    for (int i = 0; i < count; i++) {
      sum += (double) in[inAt + i] - in[inAt + i - length];
      out[outAt + i] = in[inAt + i - delay] - (float) (sum * share);
    }
    return sum;
  }
}
