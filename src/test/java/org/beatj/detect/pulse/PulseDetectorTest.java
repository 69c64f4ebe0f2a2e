package org.beatj.detect.pulse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.beatj.analysis.Analysis;
import org.beatj.analysis.Result;
import org.beatj.analysis.Settings;
import org.beatj.beat.Beat;
import org.beatj.beat.BeatClass;
import org.beatj.beat.BeatSource;
import org.beatj.beat.Beats;
import org.beatj.beat.Unreadable;
import org.beatj.detect.pulse.PulseSignals.Background;
import org.beatj.detect.pulse.PulseSignals.Form;
import org.beatj.detect.pulse.PulseSignals.Pattern;
import org.beatj.io.BeatsCsv;
import org.beatj.review.BeatFiles;
import org.beatj.signal.Lead;
import org.beatj.signal.Recording;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PulseDetectorTest {
  private static final Settings SETTINGS = Settings.defaults().with("detector", "pulse");

  private static Result analyze(Recording recording) {
    return new Analysis(SETTINGS).analyze(recording);
  }

  private static Beats beats(PulseSignals signal) {
    return analyze(signal.recording()).beats();
  }

  private static double median(Beats beats, ToDoubleFunction<Beat> measure) {
    return PulseFilters.median(beats.asList().stream().mapToDouble(measure).toArray());
  }

  @ParameterizedTest
  @EnumSource(names = "EQUAL_MOTION", mode = EnumSource.Mode.EXCLUDE)
  void findsEachBeatOnceWhateverItsFormRhythmAndPolarity(Form form) {
    for (Pattern pattern : Pattern.values()) {
      PulseSignals signal = new PulseSignals(form, pattern, 30, 40, 25, 1).noisy(0.04).inverted();
      Beats beats = beats(signal);
      assertThat(beats.size()).as("%s", pattern).isEqualTo(25);
      for (int i = 0; i < 25; i++) {
        assertThat((beats.time(i) - signal.starts.get(i)) / signal.period).isBetween(0.0, 0.7);
      }
    }
  }

  @Test
  void takesEqualPeaksOfContractionAndRelaxationAsOneBeatAtTheFirst() {
    PulseSignals signal = new PulseSignals(Form.EQUAL_MOTION, Pattern.IRREGULAR, 50, 60, 25, 1);
    Beats beats = beats(signal.noisy(0.03));
    assertThat(beats.size()).isEqualTo(25);
    assertThat(beats.time(10) - signal.starts.get(10)).isCloseTo(0.15, within(0.02));
  }

  @Test
  void followsBleachingAndDrift() {
    PulseSignals signal = new PulseSignals(Form.CALCIUM, Pattern.REGULAR, 25, 60, 25, 2);
    assertThat(beats(signal.drifting().noisy(0.01)).size()).isEqualTo(25);
  }

  @Test
  void timesBeatsToATenthOfAFrame() {
    PulseSignals signal = new PulseSignals(Form.SINE, Pattern.REGULAR, 10, 95, 30, 3).noisy(0.01);
    Beats beats = beats(signal);
    for (int i = 2; i < 29; i++) {
      double truth = 1000 * (signal.starts.get(i) - signal.starts.get(i - 1));
      assertThat(beats.rrMs(i)).isCloseTo(truth, within(10.0));
    }
  }

  @ParameterizedTest
  @EnumSource
  void findsNoBeatsInNoise(Background background) {
    int misled = 0;
    for (int seed = 0; seed < 10; seed++) {
      Result result = analyze(Recording.of(25, background.samples(300, seed)));
      assertThat(result.warnings()).singleElement().asString().contains("noise");
      misled += Integer.signum(result.beats().size());
    }
    // Noise that was smoothed has a rhythm of its own, which now and then passes with a warning.
    assertThat(misled).isLessThanOrEqualTo(background == Background.SMOOTHED ? 1 : 0);
  }

  @Test
  void findsNoBeatsInLinesStairsOrNextToNothing() {
    double[] stairs = IntStream.range(0, 300).mapToDouble(i -> i / 12).toArray();
    double[] ramp = IntStream.range(0, 300).mapToDouble(i -> 1000 + 0.37 * i).toArray();
    double[] missing = {Double.NaN, Double.POSITIVE_INFINITY, Double.NaN};
    for (double[] samples : List.of(stairs, ramp, new double[300], new double[1], missing)) {
      assertThat(analyze(Recording.of(25, samples)).beats()).isEmpty();
    }
  }

  @Test
  void warnsOnlyWhenTheFrameRateIsTooLow() {
    Result fast = analyze(new PulseSignals(Form.SINE, Pattern.REGULAR, 10, 190, 40, 1).recording());
    assertThat(fast.warnings()).singleElement().asString().contains("frame rate is too low");
    Result slow = analyze(new PulseSignals(Form.SINE, Pattern.REGULAR, 10, 90, 40, 1).recording());
    assertThat(slow.warnings()).isEmpty();
  }

  @Test
  void countsNoIntervalAcrossAGapOrNoise() {
    double[] samples = new PulseSignals(Form.SINE, Pattern.REGULAR, 25, 60, 90, 1).samples();
    Arrays.fill(samples, 200, 300, Double.NaN);
    double[] noise = Background.CORRELATED.samples(900, 1);
    for (int i = 0; i < noise.length; i++) {
      samples[700 + i] = 0.5 + 0.3 * noise[i];
    }
    Beats beats = analyze(Recording.of(25, samples)).beats();
    assertThat(beats.unreadable().get(0)).isEqualTo(new Unreadable(200, 300, Unreadable.Cause.GAP));
    assertThat(beats.indexFrom(1450) - beats.indexFrom(850)).isLessThan(3);
    assertThat(beats.isReadable(1100, 1101)).isFalse();
  }

  @Test
  void joinsTheBlocksOfALongFastRecording() {
    PulseSignals signal = new PulseSignals(Form.PULSE_WAVE, Pattern.REGULAR, 500, 70, 240, 1);
    Beats beats = beats(signal.noisy(0.05));
    assertThat(PulseBlock.count(signal.recording())).isEqualTo(2);
    assertThat(beats.size()).isEqualTo(240);
    assertThat(beats).allMatch(beat -> beat.amplitude() > 0.9 && beat.amplitude() < 1.1);
  }

  @Test
  void measuresTheTimeCourse() {
    // A straight rise of 200 ms and a straight fall of 500 ms, of height 3 on a falling line.
    double[] samples = new double[2400];
    for (int i = 0; i < samples.length; i++) {
      double time = (i / 200.0 + 0.9) % 1.2;
      samples[i] = 50 - i / 400.0 + 3 * Math.max(0, Math.min(time / 0.2, (0.7 - time) / 0.5));
    }
    for (double sign : new double[] {1, -1}) {
      Beats beats = analyze(Recording.of(200, PulseFilters.times(samples, sign))).beats();
      assertThat(beats.source()).isEqualTo(BeatSource.PULSE);
      assertThat(beats).hasSize(10).allMatch(beat -> beat.label() == BeatClass.N);
      assertThat(median(beats, Beat::amplitude)).isCloseTo(3, within(0.05));
      assertThat(median(beats, b -> b.pulse().timeToPeakMs())).isCloseTo(180, within(5.0));
      assertThat(median(beats, b -> b.pulse().relaxation50Ms())).isCloseTo(250, within(5.0));
      assertThat(median(beats, b -> b.pulse().relaxation90Ms())).isCloseTo(450, within(5.0));
      assertThat(median(beats, b -> b.pulse().halfWidthMs())).isCloseTo(350, within(5.0));
    }
  }

  @Test
  void noiseDoesNotShiftTheMeasures() {
    // A Gaussian of 60 ms is 141 ms wide at half height, and falls to a tenth in 129 ms.
    Beats beats = beats(new PulseSignals(Form.TWITCH, Pattern.REGULAR, 100, 60, 30, 1).noisy(0.05));
    assertThat(median(beats, Beat::amplitude)).isCloseTo(1, within(0.04));
    assertThat(median(beats, b -> b.pulse().halfWidthMs())).isCloseTo(141, within(8.0));
    assertThat(median(beats, b -> b.pulse().relaxation90Ms())).isCloseTo(129, within(12.0));
  }

  @Test
  void takesThePulseAmongOtherLeads() {
    double[] pulse = new PulseSignals(Form.PULSE_WAVE, Pattern.REGULAR, 50, 60, 12, 1).samples();
    Recording both =
        Recording.of(50, new double[pulse.length], pulse)
            .withLeads(List.of(new Lead("ECG", "mV"), new Lead("Pleth", "")));
    assertThat(analyze(both).beats()).hasSize(12);
  }

  @Test
  void aSavedTableKeepsTimesBetweenFrames(@TempDir Path folder) throws IOException {
    Recording trace = new PulseSignals(Form.CALCIUM, Pattern.REGULAR, 20, 60, 30, 1).recording();
    Beats found = analyze(trace).beats();
    Path table = folder.resolve("trace.beats.csv");
    try (OutputStream out = Files.newOutputStream(table)) {
      BeatsCsv.write(found, out);
    }
    List<String> warnings = new ArrayList<>();
    Beats loaded =
        new BeatFiles(trace, null, Settings.defaults()).load(table, true, warnings::add).beats();
    assertThat(loaded.source()).isEqualTo(BeatSource.PULSE);
    assertThat(loaded.rrMs(5)).isCloseTo(found.rrMs(5), within(0.11));
    assertThat(loaded.get(5).pulse().halfWidthMs())
        .isCloseTo(found.get(5).pulse().halfWidthMs(), within(0.5f));
    assertThat(warnings).isEmpty();
  }
}
