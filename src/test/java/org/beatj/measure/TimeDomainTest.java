package org.beatj.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.beatj.beat.Species;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TimeDomainTest {
  @Test
  void alternatingIntervalsHaveKnownSpread() {
    Measures measures = new Series().repeat(50, 770, 830).measures();
    assertThat(measures.get(Measure.MEAN_NN)).isCloseTo(800, within(1e-9));
    assertThat(measures.get(Measure.SDNN)).isCloseTo(30 * Math.sqrt(100 / 99.0), within(1e-9));
    assertThat(measures.get(Measure.RMSSD)).isCloseTo(60, within(1e-9));
    assertThat(measures.get(Measure.PNN50)).isEqualTo(100);
    assertThat(measures.get(Measure.SD1)).isCloseTo(60 / Math.sqrt(2), within(0.3));
    assertThat(measures.get(Measure.SD2)).isZero();
  }

  @Test
  void sineHasKnownSpread() {
    double[] cycle = new double[20];
    for (int i = 0; i < cycle.length; i++) {
      cycle[i] = 800 + 40 * Math.sin(2 * Math.PI * i / 20);
    }
    Measures measures = new Series(1e6).repeat(200, cycle).measures();
    double half = Math.PI / 20;
    assertThat(measures.get(Measure.SDNN)).isCloseTo(40 / Math.sqrt(2), within(0.01));
    assertThat(measures.get(Measure.RMSSD))
        .isCloseTo(40 * Math.sqrt(2) * Math.sin(half), within(0.01));
    assertThat(measures.get(Measure.SD1)).isCloseTo(40 * Math.sin(half), within(0.01));
    assertThat(measures.get(Measure.SD2)).isCloseTo(40 * Math.cos(half), within(0.01));
  }

  @Test
  void differenceOfExactly50MsIsNotAbove50() {
    assertThat(new Series(360).repeat(20, 775, 825).measures().get(Measure.PNN50)).isZero();
  }

  @Test
  void pnnxUsesTheThresholdOfTheSpecies() {
    Measures measures = Measures.of(new Series().repeat(20, 97, 103).beats(), Species.MOUSE);
    assertThat(measures.get(Measure.PNNX)).isEqualTo(100);
    assertThat(measures.get(Measure.PNN50)).isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"S", "V", "F", "Q"})
  void nothingIsMeasuredAcrossAnEctopicBeat(String label) {
    Measures measures =
        new Series().repeat(10, 700).add(label, 400).normal(1300).repeat(10, 900).measures();
    assertThat(measures.get(Measure.NN_INTERVALS)).isEqualTo(20);
    assertThat(measures.get(Measure.MEAN_NN)).isEqualTo(800);
    assertThat(measures.get(Measure.RMSSD)).isZero();
  }

  @Test
  void nothingIsMeasuredAcrossAGap() {
    Measures measures = new Series().repeat(10, 700).gap(500).repeat(11, 900).measures();
    assertThat(measures.get(Measure.NN_INTERVALS)).isEqualTo(20);
    assertThat(measures.get(Measure.RMSSD)).isZero();
    assertThat(measures.get(Measure.LONGEST_RR)).isEqualTo(900);
    assertThat(measures.get(Measure.MEAN_HR)).isEqualTo(75);
  }

  @Test
  void sdannIsTheSpreadOfFiveMinuteMeans() {
    Measures measures = new Series().repeat(500, 600).repeat(400, 750).repeat(300, 1000).measures();
    // Each segment takes over the last interval of the one before.
    assertThat(measures.get(Measure.SDANN)).isCloseTo(202.07, within(0.7));
    Measures steady = new Series().repeat(600, 770, 830).measures();
    assertThat(steady.get(Measure.SDANN)).isCloseTo(0, within(0.1));
    assertThat(steady.get(Measure.SDNN_INDEX)).isCloseTo(30, within(0.1));
  }

  @Test
  void triangularIndexOfATriangleIsHalfItsBaseInBins() {
    Series series = new Series(128);
    for (int bin = -9; bin <= 9; bin++) {
      series.repeat(20 * (10 - Math.abs(bin)), (100 + bin) * 1000.0 / 128);
    }
    assertThat(series.measures().get(Measure.TRIANGULAR_INDEX)).isEqualTo(10);
  }
}
