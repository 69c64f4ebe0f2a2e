package org.beatj.dsp;

/**
 * A kernel that slides a sum along. The sum is taken afresh at fixed samples, so the rounding error
 * that a huge artefact leaves in it doesn't last.
 */
abstract class RunningSum implements Wave.Kernel {
  private static final int REFRESH = 512;

  private double sum;
  private int untilRefresh;

  @Override
  public final void apply(float[] in, int inAt, float[] out, int outAt, int count) {
    for (int done = 0; done < count; ) {
      if (untilRefresh == 0) {
        sum = sumBefore(in, inAt + done);
        untilRefresh = REFRESH;
      }
      int part = Math.min(count - done, untilRefresh);
      sum = slide(sum, in, inAt + done, out, outAt + done, part);
      untilRefresh -= part;
      done += part;
    }
  }

  /** Returns the sum over the window that ends just before a sample. */
  abstract double sumBefore(float[] in, int at);

  /** Computes a block, and returns the sum at its end. */
  abstract double slide(double start, float[] in, int inAt, float[] out, int outAt, int count);
}
