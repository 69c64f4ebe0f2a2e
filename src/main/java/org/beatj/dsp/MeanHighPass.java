package org.beatj.dsp;

/** A delayed sample minus the moving mean. */
final class MeanHighPass extends RunningSum {
  private final int length;
  private final int delay;

  MeanHighPass(int length, int delay) {
    this.length = length;
    this.delay = delay;
  }

  @Override
  double sumBefore(float[] in, int at) {
    double sum = 0;
    for (int i = at - length; i < at; i++) {
      sum += in[i];
    }
    return sum;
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
