package org.beatj.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.apache.commons.math3.special.Erf;
import org.beatj.beat.Species;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NonlinearTest {
  @Test
  void sampleEntropyOfWhiteNoiseIsTheLogOfTheChanceOfAMatch() {
    Measures measures = new Series(1e4).normal(Series.gaussian(1, 20_000, 800, 40)).measures();
    assertThat(measures.get(Measure.SAMPLE_ENTROPY))
        .isCloseTo(-Math.log(Erf.erf(0.1)), within(0.03));
  }

  @Test
  void sampleEntropyOfARepeatedPatternIsZero() {
    assertThat(new Series().repeat(100, 700, 800, 900).measures().get(Measure.SAMPLE_ENTROPY))
        .isZero();
  }

  @ParameterizedTest
  @ValueSource(doubles = {128, 360, 1000})
  void sampleEntropyCountsTheSameMatchesAsItsDefinition(double rate) {
    Series series =
        new Series(rate)
            .normal(Series.gaussian(2, 400, 800, 50))
            .add("V", 500)
            .normal(Series.gaussian(3, 400, 760, 30));
    NnIntervals nn = NnIntervals.of(series.beats(), Species.HUMAN);
    double r = 0.2 * series.measures().get(Measure.SDNN);
    double pairs = 0;
    double triples = 0;
    for (int i = 0; i + 2 < nn.size(); i++) {
      for (int j = 0; j < i; j++) {
        if (nn.endOfRun(i) > i + 2 && nn.follows(j + 1) && nn.follows(j + 2)) {
          int same = 0;
          while (same < 3 && Math.abs(nn.ms(i + same) - nn.ms(j + same)) <= r) {
            same++;
          }
          pairs += same >= 2 ? 1 : 0;
          triples += same == 3 ? 1 : 0;
        }
      }
    }
    assertThat(series.measures().get(Measure.SAMPLE_ENTROPY))
        .isCloseTo(Math.log(pairs / triples), within(1e-12));
  }

  /** White noise has F(n)² = σ² (n² - 4) / 15n, which tends to an exponent of 0.5. */
  @Test
  void fluctuationOfWhiteNoiseHasItsKnownSlope() {
    Measures measures = new Series().normal(Series.gaussian(4, 50_000, 800, 40)).measures();
    LineFit expected = new LineFit();
    for (int n = 4; n <= 16; n++) {
      expected.add(Math.log(n), Math.log((n * n - 4.0) / n) / 2);
    }
    assertThat(measures.get(Measure.DFA_ALPHA1)).isCloseTo(expected.slope(), within(0.01));
    assertThat(measures.get(Measure.DFA_ALPHA2)).isCloseTo(0.5, within(0.02));
  }

  @Test
  void fluctuationOfARandomWalkHasASlopeOfOneAndAHalf() {
    double[] walk = Series.gaussian(5, 20_000, 0, 1);
    walk[0] = 1000;
    Arrays.parallelPrefix(walk, Double::sum);
    Measures measures = new Series(1e6).normal(walk).measures();
    assertThat(measures.get(Measure.DFA_ALPHA1)).isCloseTo(1.5, within(0.04));
    assertThat(measures.get(Measure.DFA_ALPHA2)).isCloseTo(1.5, within(0.04));
  }
}
