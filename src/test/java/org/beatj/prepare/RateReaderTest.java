package org.beatj.prepare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.beatj.signal.Recording;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RateReaderTest {
  @ParameterizedTest
  @ValueSource(doubles = {50, 120, 128, 240, 360, 600, 1024.5})
  void rampKeepsItsTimeAtEveryRate(double rate) {
    double[] seconds = new double[(int) (100 * rate)];
    Arrays.setAll(seconds, i -> i / rate);
    float[] read = new RateReader(Recording.of(rate, seconds), 120).read(60, 11_000)[0];
    for (int i = 0; i < read.length; i++) {
      assertThat((double) read[i]).isCloseTo((60 + i) / 120.0, within(0.13 / rate));
    }
  }

  @Test
  void missingSamplesAreLeftOutOfTheMean() {
    float nan = Float.NaN;
    Recording recording = Recording.of(3, new float[] {1, 1, 2, nan, 4, nan, nan, nan, 5, 5, 5});
    assertThat(new RateReader(recording, 1).read(0, 4)[0]).containsExactly(1, 3, nan, 5);
  }

  @Test
  void endsAreRepeatedOutsideTheRecording() {
    Recording recording = Recording.of(1, new float[] {1, 2, 3});
    assertThat(new RateReader(recording, 1).read(-2, 7)[0]).containsExactly(1, 1, 1, 2, 3, 3, 3);
  }
}
