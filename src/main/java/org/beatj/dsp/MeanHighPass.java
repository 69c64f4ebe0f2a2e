package org.beatj.dsp;

/**
 * A delayed sample minus the moving mean. Floats suffice for the short window of a high-pass. Each
 * sum follows from the one before the last, so the processor works on two at a time.
 */
final class MeanHighPass extends MovingMean {
  private final int delay;
  private float earlier;

  MeanHighPass(int length, int delay) {
    super(length);
    this.delay = delay;
  }

  @Override
  double sumBefore(float[] in, int at) {
    earlier = (float) super.sumBefore(in, at - 1);
    return super.sumBefore(in, at);
  }

  @Override
  double slide(double start, float[] in, int inAt, float[] out, int outAt, int count) {
    float share = 1f / length;
    float sum = (float) start;
    float before = earlier;
    float lastChange = in[inAt - 1] - in[inAt - 1 - length];
    for (int i = 0; i < count; i++) {
      float change = in[inAt + i] - in[inAt + i - length];
      float next = before + (lastChange + change);
      out[outAt + i] = in[inAt + i - delay] - next * share;
      before = sum;
      sum = next;
      lastChange = change;
    }
    earlier = before;
    return sum;
  }
}
