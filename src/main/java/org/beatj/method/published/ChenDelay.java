package org.beatj.method.published;

/** The delay in the high-pass of Chen and Chen, which their papers print one sample off centre. */
public enum ChenDelay {
  /** (M+1)/2 samples, as printed. The filter then responds to slopes as well as to peaks. */
  PRINTED,
  /** (M-1)/2 samples, the centre of the window. */
  CENTRED;

  /** Returns the delay in samples for a window of an odd length. */
  public int samples(int length) {
    return length / 2 + (this == PRINTED ? 1 : 0);
  }

  /** Returns the odd number of samples, at least 3, that is nearest to a window's length. */
  public static int oddLength(double samples) {
    return Math.max(3, 2 * (int) (samples / 2) + 1);
  }
}
