package org.beatj.classify.published;

import java.util.Arrays;
import org.beatj.method.published.Daubechies;

/** What González and Cañizares compare of the samples around a reference point. */
enum FeatureSpace {
  /** The coefficients A4, D4 and D3 of Daubechies' wavelet of the second order. */
  DAUBECHIES {
    @Override
    float[] of(float[] window) {
      float[] a2 = Daubechies.approximation(Daubechies.approximation(window));
      float[] a3 = Daubechies.approximation(a2);
      return join(join(Daubechies.approximation(a3), Daubechies.detail(a3)), Daubechies.detail(a2));
    }
  },
  /** The samples themselves. */
  VOLTAGE {
    @Override
    float[] of(float[] window) {
      return window;
    }
  };

  /** Returns the features of a window. */
  abstract float[] of(float[] window);

  private static float[] join(float[] first, float[] second) {
    float[] both = Arrays.copyOf(first, first.length + second.length);
    System.arraycopy(second, 0, both, first.length, second.length);
    return both;
  }
}
