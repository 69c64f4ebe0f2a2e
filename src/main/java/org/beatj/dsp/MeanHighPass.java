package org.beatj.dsp;

/** A delayed sample minus the moving mean. */
final class MeanHighPass implements Wave.Kernel {
  private final MovingMean mean;
  private final int delay;

  MeanHighPass(int length, int delay) {
    mean = new MovingMean(length);
    this.delay = delay;
  }

  @Override
  public void apply(float[] in, int inAt, float[] out, int outAt, int count) {
    mean.apply(in, inAt, out, outAt, count);
    for (int i = 0; i < count; i++) {
      out[outAt + i] = in[inAt + i - delay] - out[outAt + i];
    }
  }
}
