package org.beatj.detect.published;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import org.beatj.dsp.Inlet;
import org.junit.jupiter.api.Test;

class MedianTest {
  @Test
  void isTheMiddleOfTheSortedSamples() {
    Random random = new Random(1);
    for (int round = 0; round < 2000; round++) {
      float[] samples = new float[8];
      for (int i = 1; i < samples.length; i++) {
        samples[i] = random.nextInt(11) - 5;
      }
      Inlet inlet = new Inlet(1, (start, end) -> {});
      inlet.push(samples, 0, samples.length);
      Arrays.sort(samples, 1, samples.length);
      assertThat(Median.ofSeven(inlet.wave(), 4, new int[] {-3, -2, -1, 0, 1, 2, 3}))
          .isEqualTo(samples[4]);
    }
  }
}
