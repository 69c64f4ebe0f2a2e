package org.beatj.dsp;

/** The moving mean. */
class MovingMean extends RunningSum {
  final int length;

  MovingMean(int length) {
    this.length = length;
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
      out[outAt + i] = (float) (sum * share);
    }
    return sum;
  }
}
