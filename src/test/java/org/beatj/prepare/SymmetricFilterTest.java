package org.beatj.prepare;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SymmetricFilterTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void givesTheBitsOfThePlainSumAcrossItsBlocks(int step) {
    Random random = new Random(1);
    float[] x = new float[2500 * step + 6];
    for (int i = 0; i < x.length; i++) {
      x[i] = random.nextFloat();
    }
    float[] expected = new float[2502];
    for (int i = 0, k = 3; i < 2500; i++, k += step) {
      expected[i + 1] = 0.5f * x[k] + 0.3f * (x[k - 1] + x[k + 1]) - 0.1f * (x[k - 3] + x[k + 3]);
    }
    float[] out = new float[expected.length];
    new SymmetricFilter(step, new int[] {0, 1, 3}, new float[] {0.5f, 0.3f, -0.1f})
        .apply(x, 3, out, 1, 2500);
    assertThat(out).isEqualTo(expected);
  }
}
