package org.beatj.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Random;
import org.beatj.beat.BeatClass;
import org.beatj.beat.Beats;
import org.beatj.beat.Species;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A sine of amplitude A has the power A² / 2. */
class SpectrumTest {
  private static double sine(double amplitude, double hz, double time) {
    return amplitude * Math.sin(2 * Math.PI * hz * time);
  }

  private static double twoSines(double time) {
    return 800 + sine(40, 0.1, time) + sine(20, 0.25, time);
  }

  @ParameterizedTest
  @ValueSource(doubles = {300, 1000, 1800, 86_400})
  void sinesGiveTheirPowerToTheirBands(double seconds) {
    Measures measures =
        new Series().until(seconds, t -> twoSines(t) + sine(30, 0.02, t)).measures();
    assertThat(measures.get(Measure.VLF)).isCloseTo(450, withinPercentage(3));
    assertThat(measures.get(Measure.LF)).isCloseTo(800, withinPercentage(2));
    assertThat(measures.get(Measure.HF)).isCloseTo(200, withinPercentage(2));
    assertThat(measures.get(Measure.LF_HF)).isCloseTo(4, withinPercentage(3));
  }

  @ParameterizedTest
  @CsvSource({"DOG, 0.15, 0.5", "RABBIT, 0.2, 0.8", "RAT, 0.4, 1.5", "MOUSE, 0.6, 3"})
  void bandsFollowTheSpecies(Species species, double low, double high) {
    double mean = 60_000 / species.typicalBpm();
    Beats beats =
        new Series(1e5).until(300, t -> mean + sine(4, low, t) + sine(2, high, t)).beats();
    Measures measures = Measures.of(beats, species);
    assertThat(measures.get(Measure.LF)).isCloseTo(8, withinPercentage(2));
    assertThat(measures.get(Measure.HF)).isCloseTo(2, withinPercentage(2));
  }

  @Test
  void whiteNoiseSpreadsItsVarianceUpToHalfTheHeartRate() {
    Measures measures = new Series().normal(Series.gaussian(1, 40_000, 800, 20)).measures();
    double density = 400 / 0.625;
    assertThat(measures.get(Measure.LF)).isCloseTo(0.11 * density, withinPercentage(4));
    assertThat(measures.get(Measure.HF)).isCloseTo(0.25 * density, withinPercentage(4));
  }

  @Test
  void longGapDoesNotDiluteThePower() {
    Measures measures =
        new Series()
            .until(500, SpectrumTest::twoSines)
            .gap(700_000)
            .until(1800, SpectrumTest::twoSines)
            .measures();
    assertThat(measures.get(Measure.LF)).isCloseTo(800, withinPercentage(2));
    assertThat(measures.get(Measure.HF)).isCloseTo(200, withinPercentage(2));
  }

  private static Beats withEctopics(Beats sinus, double share, long seed) {
    Random random = new Random(seed);
    return sinus.withBeats(
        sinus.asList().stream()
            .map(beat -> random.nextDouble() < share ? beat.withLabel(BeatClass.V) : beat)
            .toList());
  }

  private static MeasureSettings set(String key, String value) {
    return MeasureSettings.of(Species.HUMAN).with(key, value);
  }

  @ParameterizedTest
  @CsvSource({"lomb-bridged, 0.02", "lomb-bridged, 0.1", "welch, 0.05"})
  void bridgedHolesLeaveTheBandsAsTheyAre(String estimator, double share) {
    Beats beats = withEctopics(new Series().until(1800, SpectrumTest::twoSines).beats(), share, 1);
    Measures measures = Measures.of(beats, set("spectrum", estimator));
    assertThat(measures.get(Measure.LF)).isCloseTo(800, withinPercentage(4));
    assertThat(measures.get(Measure.HF)).isCloseTo(200, withinPercentage(5));
    assertThat(measures.get(Measure.BRIDGED)).isCloseTo(200 * share, withinPercentage(25));
  }

  @Test
  void bridgesThroughNoiseLoseNoPowerOnAverage() {
    Beats sinus = new Series().normal(Series.gaussian(1, 20_000, 800, 20)).beats();
    Measures marked = Measures.of(withEctopics(sinus, 0.08, 2), Species.HUMAN);
    assertThat(marked.get(Measure.HF))
        .isCloseTo(Measures.of(sinus, Species.HUMAN).get(Measure.HF), withinPercentage(4));
  }

  @Test
  void plainLombScargleKeepsThePeaksAndAddsAFloor() {
    Beats beats = withEctopics(new Series().until(1800, SpectrumTest::twoSines).beats(), 0.1, 1);
    Spectrum spectrum = Spectrum.of(NnIntervals.of(beats, Species.HUMAN), set("spectrum", "lomb"));
    assertThat(spectrum.power(0.09, 0.11)).isCloseTo(800, withinPercentage(5));
    assertThat(spectrum.power(0.15, 0.4)).isBetween(230.0, 350.0);
  }

  @Test
  void onlyShortHolesAreBridged() {
    Series shortHole = new Series().repeat(100, 790, 810).add("VVVV", 800).repeat(100, 790, 810);
    Series longHole = new Series().repeat(100, 790, 810).add("VVVVV", 800).repeat(100, 790, 810);
    assertThat(shortHole.measures().get(Measure.BRIDGED)).isCloseTo(500.0 / 404, within(1e-9));
    assertThat(longHole.measures().get(Measure.BRIDGED)).isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"lomb-bridged", "lomb", "welch"})
  void sinesGiveSharesTotalAndPeaks(String estimator) {
    Beats beats = new Series().until(310, t -> twoSines(t) + sine(30, 0.02, t)).beats();
    Measures measures = Measures.of(beats, set("spectrum", estimator));
    assertThat(measures.get(Measure.TOTAL_POWER)).isCloseTo(1450, withinPercentage(2));
    assertThat(measures.get(Measure.LF_NU)).isCloseTo(80, within(1.0));
    assertThat(measures.get(Measure.HF_NU)).isCloseTo(20, within(1.0));
    assertThat(measures.get(Measure.LF_PEAK)).isCloseTo(0.1, within(0.001));
    assertThat(measures.get(Measure.HF_PEAK)).isCloseTo(0.25, within(0.001));
  }

  @Test
  void bandsCanBeSet() {
    Beats beats = new Series().until(600, t -> 800 + sine(20, 0.45, t)).beats();
    assertThat(Measures.of(beats, Species.HUMAN).get(Measure.HF)).isLessThan(1);
    assertThat(Measures.of(beats, set("hf_hz", "0.15-0.5")).get(Measure.HF))
        .isCloseTo(200, withinPercentage(2));
  }

  @Test
  void smoothnessPriorsHalveThePowerAtTheirCutOffAndTakeSlowWavesFromSdnn() {
    MeasureSettings settings = set("detrend", "smoothness-priors");
    Beats edge = new Series().until(1800, t -> 800 + sine(20, 0.035, t)).beats();
    Beats slow =
        new Series().until(1800, t -> 800 + sine(100, 0.002, t) + sine(20, 0.25, t)).beats();
    Measures measures = Measures.of(withEctopics(slow, 0.02, 1), settings);
    assertThat(Measures.of(edge, settings).get(Measure.VLF)).isCloseTo(100, withinPercentage(3));
    assertThat(measures.get(Measure.SDNN)).isCloseTo(Math.sqrt(200), withinPercentage(2));
    assertThat(measures.get(Measure.MEAN_NN)).isCloseTo(800, within(15.0));
  }

  @Test
  void withoutDetrendingADriftIsVlf() {
    Beats beats = new Series().until(300, t -> 800 + t / 3).beats();
    assertThat(Measures.of(beats, Species.HUMAN).get(Measure.VLF)).isLessThan(1);
    assertThat(Measures.of(beats, set("detrend", "none")).get(Measure.VLF)).isGreaterThan(250);
  }

  @Test
  void trigeminyLeavesTooFewIntervalsForASpectrum() {
    Measures measures = new Series().add("NNV".repeat(800), 800).measures();

    assertThat(measures.get(Measure.HF)).isNaN();
    assertThat(measures.whyEmpty(Measure.HF)).contains("needs half of the intervals to be NN");
  }

  @Test
  void slowSwingLeaksUnderAThousandthOfItsPowerIntoHf() {
    Measures measures =
        new Series().until(1800, t -> 800 + sine(100, 0.0021, t) + sine(10, 0.25, t)).measures();
    assertThat(measures.get(Measure.HF)).isCloseTo(50, within(5000 / 1000.0));
  }

  @Test
  void fastPeriodogramIsLombsFormula() {
    double[] times = new Random(2).doubles(300, 0, 240).sorted().toArray();
    double[] noise = Series.gaussian(3, times.length, 0, 1);
    double mean = Arrays.stream(noise).average().orElseThrow();
    double[] values = Arrays.stream(noise).map(value -> value - mean).toArray();
    double step = 1 / 300.0;
    double[] fast = LombScargle.periodogram(times, values, step, 120);
    for (int k = 1; k < fast.length; k++) {
      assertThat(fast[k]).isCloseTo(lomb(times, values, 2 * Math.PI * k * step), within(0.01));
    }
  }

  private static double lomb(double[] times, double[] values, double omega) {
    double phase =
        Math.atan2(
                Arrays.stream(times).map(t -> Math.sin(2 * omega * t)).sum(),
                Arrays.stream(times).map(t -> Math.cos(2 * omega * t)).sum())
            / 2;
    double power = 0;
    for (double shift : new double[] {phase, phase + Math.PI / 2}) {
      double product = 0;
      double norm = 0;
      for (int i = 0; i < times.length; i++) {
        double wave = Math.cos(omega * times[i] - shift);
        product += values[i] * wave;
        norm += wave * wave;
      }
      power += product * product / norm / 2;
    }
    return power;
  }
}
