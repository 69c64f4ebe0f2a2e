package org.beatj.prepare;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SortedWindowTest {
  @Test
  void hasTheQuantilesOfASortedCopyWithTiesGapsAndJumps() {
    Random random = new Random(1);
    float[] values = new float[3000];
    for (int i = 0; i < values.length; i++) {
      values[i] = random.nextInt(5) == 0 ? Float.NaN : random.nextInt(20) - 10;
    }
    SortedWindow window = new SortedWindow(values, 25);
    for (int from = -30;
        from < values.length + 30;
        from += random.nextInt(1 + random.nextInt(40))) {
      window.moveTo(from, from + 25);
      double[] sorted =
          IntStream.range(Math.max(0, from), Math.min(values.length, from + 25))
              .mapToDouble(i -> values[i])
              .filter(value -> !Double.isNaN(value))
              .sorted()
              .toArray();
      assertThat(window.size()).isEqualTo(sorted.length);
      assertThat((double) window.quantile(0.5f, 99))
          .isEqualTo(sorted.length == 0 ? 99 : sorted[sorted.length / 2]);
    }
  }
}
