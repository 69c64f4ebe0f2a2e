package org.beatj.classify.published;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.beatj.dsp.Inlet;
import org.junit.jupiter.api.Test;

class HaarPeaksTest {
  /** Returns the reference peaks of bells 12 samples apart, of which the first is at 100. */
  private static List<String> peaks(double... heights) {
    float[] samples = new float[256];
    for (int i = 0; i < samples.length; i++) {
      for (int bell = 0; bell < heights.length; bell++) {
        samples[i] += (float) (heights[bell] * Math.exp(-Math.pow((i - 100 - 12 * bell) / 4.0, 2)));
      }
    }
    Inlet inlet = new Inlet(256, (start, end) -> {});
    HaarPeaks peaks = new HaarPeaks(inlet.wave());
    inlet.push(samples, 0, samples.length);
    return peaks.find(new Qrs(90, 98 + 12L * heights.length, 0, 0)).stream()
        .map(peak -> (peak.upward ? "max " : "min ") + peak.index)
        .toList();
  }

  @Test
  void oneWaveHasOnePeak() {
    assertThat(peaks(1)).containsExactly("max 100");
    assertThat(peaks(-1)).containsExactly("min 100");
  }

  @Test
  void ofTwoTheSteeperComesFirst() {
    assertThat(peaks(0.7, -1)).containsExactly("min 112", "max 100");
  }

  @Test
  void ofThreeTheMiddleComesFirst() {
    assertThat(peaks(0.8, -0.6, 0.8)).containsExactly("min 112", "max 100", "max 124");
  }

  @Test
  void smallWavesAreNoCandidates() {
    assertThat(peaks(-0.1, 1, -0.1)).containsExactly("max 112");
  }
}
