package org.beatj.wave;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.beatj.beat.Beat;
import org.beatj.beat.BeatClass;
import org.beatj.beat.Beats;
import org.beatj.beat.EcgWave;
import org.beatj.beat.RhythmEpisode;
import org.beatj.beat.Species;
import org.beatj.beat.Unreadable;
import org.beatj.beat.WaveMark;
import org.beatj.beat.WaveMarks;
import org.beatj.measure.Measure;
import org.beatj.measure.MeasureSettings;
import org.beatj.measure.Measures;
import org.beatj.signal.Lead;
import org.beatj.synthetic.SyntheticEcg;
import org.beatj.wave.MarkedTrace.Amplitude;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Intervals, amplitudes and axes of beats whose marks are given. */
class WaveMeasuresTest {
  private static final MeasureSettings HUMAN = MeasureSettings.of(Species.HUMAN);

  private static WaveMarks marks(double... offsets) {
    WaveMarks marks = WaveMarks.NONE;
    for (WaveMark mark : WaveMark.values()) {
      marks = marks.with(mark, offsets[mark.ordinal()]);
    }
    return marks;
  }

  /** Twelve beats at 1,000 Hz and 512 ms apart, with a PR of 160 ms and a QT of 320. */
  private static Beats steady() {
    WaveMarks marks = marks(-200, -150, -100, -40, 50, 200, 280);
    List<Beat> beats = new ArrayList<>();
    for (int i = 1; i <= 12; i++) {
      beats.add(new Beat(512 * i, BeatClass.N).withWaves(marks));
    }
    return new Beats(1000, 7000, beats, List.of());
  }

  @ParameterizedTest
  @CsvSource({
    "human, auto, 400",
    "human, bazett, 447.21",
    "human, framingham, 395.15",
    "human, hodges, 420.08",
    "dog, auto, 362.46",
    "rabbit, auto, 282.9",
    "rat, auto, 173.21",
    "mouse, auto, 141.42",
    "mouse, fridericia, 400"
  })
  void qtcFollowsTheChosenFormula(String species, String formula, double expected) {
    MeasureSettings settings = MeasureSettings.of(Species.parse(species)).with("qtc", formula);
    assertThat(Measures.of(steady(), settings).get(Measure.QTC)).isCloseTo(expected, within(0.01));
  }

  @Test
  void theSummaryIsOfNormalBeatsAndRobust() {
    List<Beat> list = new ArrayList<>(steady().asList());
    list.set(3, list.get(3).withLabel(BeatClass.V));
    list.set(8, list.get(8).withWaves(marks(-290, -150, -100, -90, 90, 200, 400)));
    Measures measures = Measures.of(steady().withBeats(list), HUMAN);
    assertThat(
            List.of(
                Measure.PR,
                Measure.QRS,
                Measure.QT,
                Measure.P_DURATION,
                Measure.JT,
                Measure.T_PEAK_TO_END,
                Measure.QT_BEATS))
        .map(measures::get)
        .containsExactly(160.0, 90.0, 320.0, 100.0, 230.0, 80.0, 10.0);
  }

  @Test
  void fibrillationHidesPAndAnUnreadableStretchHidesTheWaveThatReachesIt() {
    Beats beats =
        steady()
            .withEpisodes(
                List.of(new RhythmEpisode(0, 3000, RhythmEpisode.Kind.ATRIAL_FIBRILLATION)))
            .withUnreadable(List.of(new Unreadable(6400, 7000, Unreadable.Cause.NOISE)));
    assertThat(Measures.of(beats, HUMAN).get(Measure.PR_BEATS)).isEqualTo(7);
    assertThat(Measures.of(beats, HUMAN).get(Measure.QT_BEATS)).isEqualTo(11);
    assertThat(Measures.perWindow(beats, HUMAN, 3).get(0).notes())
        .contains("pr_ms p_ms: needs P waves");
  }

  @Test
  void wavesThatNobodyAskedForAreEmptyWithoutANote() {
    Measures measures = Measures.of(SyntheticEcg.seeded(1).beats(), HUMAN);
    assertThat(measures.get(Measure.QT)).isNaN();
    assertThat(measures.notes()).doesNotContain("qt_ms");
  }

  @ParameterizedTest
  @CsvSource({
    "-100, 1000, -300, -0.1, 1, -0.3",
    "200, -700, 900, 0, 0.9, -0.7",
    "0, -800, 0, -0.8, 0, 0"
  })
  void amplitudesAreMillivoltsFromTheIsoelectricLevel(
      float first, float second, float third, double q, double r, double s) {
    float[] microvolts = new float[600];
    Arrays.fill(microvolts, 130, 170, 120);
    microvolts[280] = first;
    microvolts[300] = second;
    microvolts[320] = third;
    Arrays.fill(microvolts, 380, 440, 50);
    Arrays.fill(microvolts, 480, 520, -250);
    for (int i = 0; i < microvolts.length; i++) {
      microvolts[i] += 5000;
    }
    WaveMarks marks = steady().get(0).waves().orElseThrow();
    MarkedTrace trace =
        new MarkedTrace(microvolts, 300, marks, new Lead("II", "uV"), 1000, Species.HUMAN);
    assertThat(Arrays.stream(Amplitude.values()).mapToDouble(trace::get).toArray())
        .containsExactly(new double[] {0.12, q, r, s, -0.25, 0.05}, within(1e-6));
  }

  @ParameterizedTest
  @ValueSource(strings = {"0 3", "3 7", "4 5 6", "0 1 2 3 4 5 6 7"})
  void anyLimbLeadsGiveTheDipolesAxes(String leads) {
    SyntheticEcg ecg =
        SyntheticEcg.seeded(1).withLeads(8).withDuration(5).withNoise(0).withWander(0);
    int[] chosen = Arrays.stream(leads.split(" ")).mapToInt(Integer::parseInt).toArray();
    FrontalAxes axes = new FrontalAxes(ecg.recording().select(chosen), Species.HUMAN);
    WaveMarks waves = axes.measure(ecg.markedBeats().get(0)).waves().orElseThrow();
    assertThat(waves.axis(EcgWave.P)).isCloseTo(60, within(2.0));
    assertThat(waves.axis(EcgWave.QRS)).isCloseTo(45, within(2.0));
    assertThat(waves.axis(EcgWave.T)).isCloseTo(41, within(2.0));
  }

  @Test
  void axesEitherSideOf180DegreesLieTogether() {
    List<Beat> list = new ArrayList<>(steady().asList());
    list.replaceAll(
        beat ->
            beat.withWaves(
                WaveMarks.NONE.withAxis(EcgWave.QRS, beat.sample() % 1024 == 0 ? 170 : -174)));
    assertThat(Measures.of(steady().withBeats(list), HUMAN).get(Measure.QRS_AXIS))
        .isCloseTo(178, within(0.01));
  }
}
