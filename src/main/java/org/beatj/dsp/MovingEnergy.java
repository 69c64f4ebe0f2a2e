package org.beatj.dsp;

/** The moving sum of squares. */
final class MovingEnergy extends RunningSum {
  private final int length;

  MovingEnergy(int length) {
    this.length = length;
  }

  @Override
  double sumBefore(float[] in, int at) {
    double sum = 0;
    for (int i = at - length; i < at; i++) {
      sum += (double) in[i] * in[i];
    }
    return sum;
  }

  @Override
  double slide(double start, float[] in, int inAt, float[] out, int outAt, int count) {
    double sum = start;
    for (int i = 0; i < count; i++) {
      double entering = in[inAt + i];
      double leaving = in[inAt + i - length];
      sum += entering * entering - leaving * leaving;
      out[outAt + i] = (float) sum;
    }
    return sum;
  }
}
