package org.beatj.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Random;
import java.util.stream.IntStream;
import org.beatj.beat.Beat;
import org.beatj.beat.Beats;
import org.beatj.beat.Species;
import org.beatj.file.AtomicFile;
import org.beatj.io.BeatsCsv;
import org.beatj.measure.Measure;
import org.beatj.measure.Measures;
import org.beatj.signal.Recording;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** ECGs whose beats lie at known times between the samples, and breathe at a known rate. */
class BeatTimingTest {
  /** The time and width in seconds, and the height, of a human's P, Q, R, S and T waves. */
  private static final double[][] WAVES = {
    {-0.16, 0.022, 0.12},
    {-0.028, 0.008, -0.1},
    {0, 0.01, 1},
    {0.028, 0.009, -0.22},
    {0.26, 0.05, 0.3}
  };

  private static final int BEATS = 240;

  private static double[] times(Species species, double swingMs) {
    double[] times = new double[BEATS];
    times[0] = species.rhythmScale();
    for (int i = 1; i < BEATS; i++) {
      times[i] = times[i - 1] + 0.8137 * species.rhythmScale() + swingMs / 1000 * Math.sin(0.9 * i);
    }
    return times;
  }

  private static Recording ecg(
      Species species, double rate, double[] times, double breathHz, double hum) {
    Random noise = new Random(1);
    double[] samples = new double[(int) ((times[BEATS - 1] + species.rhythmScale()) * rate)];
    for (int i = 0; i < samples.length; i++) {
      samples[i] = 0.01 * noise.nextGaussian() + hum * Math.sin(2 * Math.PI * 50 * i / rate);
    }
    double reach = 0.5 * species.waveScale();
    for (double time : times) {
      double gain = 1 + (breathHz > 0 ? 0.06 * Math.sin(2 * Math.PI * breathHz * time) : 0);
      for (int i = (int) ((time - reach) * rate); i < (time + reach) * rate; i++) {
        for (double[] wave : WAVES) {
          double z = ((i / rate - time) / species.waveScale() - wave[0]) / wave[1];
          samples[i] += gain * wave[2] * Math.exp(-z * z / 2);
        }
      }
    }
    return Recording.of(rate, samples);
  }

  private static Beats analyze(Species species, Recording ecg) {
    return new Analysis(Settings.defaults().withSpecies(species)).analyze(ecg).beats();
  }

  @ParameterizedTest
  @CsvSource({
    "HUMAN, 128, 0, 0, 1",
    "HUMAN, 128, 4, 0, 0.3",
    "HUMAN, 128, 30, 0, 0.3",
    "HUMAN, 128, 8, 0.3, 0.5",
    "MOUSE, 500, 1, 0, 0.15"
  })
  void rmssdGainsNothingFromRounding(
      Species species, double rate, double swingMs, double hum, double tolerance) {
    double[] t = times(species, swingMs);
    double squares =
        IntStream.range(2, BEATS)
            .mapToDouble(i -> Math.pow(t[i] - 2 * t[i - 1] + t[i - 2], 2))
            .average()
            .orElseThrow();
    Beats beats = analyze(species, ecg(species, rate, t, 0, hum));

    assertThat(beats.size()).isEqualTo(BEATS);
    assertThat(beats).allMatch(beat -> Math.abs(beat.offset()) <= 0.5);
    assertThat(Measures.of(beats, species).get(Measure.RMSSD))
        .isCloseTo(1000 * Math.sqrt(squares), within(tolerance));
  }

  @Test
  void offsetsSurviveATableAndANewClassification(@TempDir Path folder) {
    Recording ecg = ecg(Species.HUMAN, 128, times(Species.HUMAN, 4), 0, 0);
    Beats beats = analyze(Species.HUMAN, ecg);
    Path table = folder.resolve("a.beats.csv");
    AtomicFile.write(table, out -> BeatsCsv.write(beats, out));

    Beats read = BeatsCsv.read(table, 128, ecg.length());
    Beats again = new Analysis(Settings.defaults()).classify(ecg, read).beats();

    assertThat(again.asList().stream().map(Beat::offset).toList())
        .isEqualTo(beats.asList().stream().map(Beat::offset).toList())
        .anyMatch(offset -> offset > 0.3);
  }

  @ParameterizedTest
  @CsvSource({
    "HUMAN, 128, 15, false",
    "HUMAN, 360, 6, true",
    "HUMAN, 250, 28, true",
    "RAT, 1000, 85, false",
    "MOUSE, 1000, 160, false"
  })
  void breathingRateIsFoundAndComparedWithHf(
      Species species, double rate, double perMinute, boolean outside) {
    Recording ecg = ecg(species, rate, times(species, 2), perMinute / 60, 0);
    Measures measures = Measures.of(analyze(species, ecg), species);

    assertThat(measures.get(Measure.BREATHING)).isCloseTo(perMinute, within(0.02 * perMinute));
    assertThat(String.join(" ", measures.warnings()).contains("outside the HF band"))
        .isEqualTo(outside);
  }

  @Test
  void breathingRateHoldsWhileTheHeartRateChanges() {
    double[] times = new double[BEATS];
    times[0] = 1;
    for (int i = 1; i < BEATS; i++) {
      times[i] = times[i - 1] + (i < 160 ? 0.65 : 1.05);
    }
    Beats beats = analyze(Species.HUMAN, ecg(Species.HUMAN, 250, times, 0.25, 0));

    assertThat(Measures.of(beats, Species.HUMAN).get(Measure.BREATHING)).isCloseTo(15, within(0.3));
  }

  @ParameterizedTest
  @CsvSource({"128", "250", "500"})
  void steadyHeightsGiveNoBreathingRate(double rate) {
    Recording ecg = ecg(Species.HUMAN, rate, times(Species.HUMAN, 20), 0, 0);
    Measures measures = Measures.of(analyze(Species.HUMAN, ecg), Species.HUMAN);

    assertThat(measures.get(Measure.BREATHING)).isNaN();
    assertThat(measures.whyEmpty(Measure.BREATHING))
        .contains("needs a clear swing of the QRS height");
  }
}
