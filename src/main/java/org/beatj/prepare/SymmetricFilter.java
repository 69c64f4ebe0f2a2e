package org.beatj.prepare;

import org.beatj.nn.Vectors;

/**
 * A filter without delay that keeps every sample or every second one. The JIT vectorises only loops
 * whose arrays share one index, so it works on shifted copies of a block. It serves one thread.
 */
public final class SymmetricFilter {
  private static final int BLOCK = 1 << 10;
  private static final float[] ZEROS = new float[BLOCK];

  private final int step;
  private final int[] offsets;
  private final float[] weights;
  private final int reach;

  /** With a step of 2, the even and the odd samples of a block. */
  private final float[][] phases;

  private final float[] before = new float[BLOCK];
  private final float[] after = new float[BLOCK];
  private final float[] sum = new float[BLOCK];

  /**
   * Creates a filter.
   *
   * @param step 1 or 2
   * @param offsets for each weight, the distance of its two samples from the middle, rising or
   *     falling
   */
  public SymmetricFilter(int step, int[] offsets, float[] weights) {
    this.step = step;
    this.offsets = offsets.clone();
    this.weights = weights.clone();
    reach = Math.max(offsets[0], offsets[offsets.length - 1]);
    phases = new float[2][step == 1 ? 0 : BLOCK + reach];
  }

  /** Writes some filtered samples from an index on, of which the first is that at {@code from}. */
  public void apply(float[] in, int from, float[] out, int at, int count) {
    for (int done = 0; done < count; done += BLOCK) {
      int part = Math.min(BLOCK, count - done);
      int first = from + step * done - reach;
      if (step == 2) {
        split(in, first, part + reach, phases[0], phases[1]);
      }
      System.arraycopy(ZEROS, 0, sum, 0, BLOCK);
      for (int i = 0; i < offsets.length; i++) {
        copy(in, first, reach - offsets[i], before, part);
        copy(in, first, reach + offsets[i], after, part);
        Vectors.addPair(offsets[i] == 0 ? weights[i] / 2 : weights[i], before, after, sum);
      }
      System.arraycopy(sum, 0, out, at + done, part);
    }
  }

  private static void split(float[] in, int first, int count, float[] even, float[] odd) {
    for (int i = 0; i < count; i++) {
      even[i] = in[first + 2 * i];
      odd[i] = in[first + 2 * i + 1];
    }
  }

  private void copy(float[] in, int first, int shift, float[] copy, int count) {
    if (step == 1) {
      System.arraycopy(in, first + shift, copy, 0, count);
    } else {
      System.arraycopy(phases[shift % 2], shift / 2, copy, 0, count);
    }
  }
}
