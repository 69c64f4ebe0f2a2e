package org.beatj.dsp;

/** A delayed sample minus the trimmed moving average, which at the largest trim is the median. */
final class TrimmedHighPass implements Wave.Kernel {
  private final float[] sorted;
  private final int trim;
  private final int delay;

  TrimmedHighPass(int length, int trim, int delay) {
    sorted = new float[length];
    this.trim = trim;
    this.delay = delay;
  }

  @Override
  public void apply(float[] in, int inAt, float[] out, int outAt, int count) {
    int length = sorted.length;
    for (int i = 0; i < count; i++) {
      replace(in[inAt + i - length], in[inAt + i]);
      double sum = 0;
      for (int rank = trim; rank < length - trim; rank++) {
        sum += sorted[rank];
      }
      out[outAt + i] = in[inAt + i - delay] - (float) (sum / (length - 2 * trim));
    }
  }

  private void replace(float leaving, float entering) {
    int at = 0;
    while (sorted[at] < leaving) {
      at++;
    }
    for (; at > 0 && sorted[at - 1] > entering; at--) {
      sorted[at] = sorted[at - 1];
    }
    for (; at + 1 < sorted.length && sorted[at + 1] < entering; at++) {
      sorted[at] = sorted[at + 1];
    }
    sorted[at] = entering;
  }
}
