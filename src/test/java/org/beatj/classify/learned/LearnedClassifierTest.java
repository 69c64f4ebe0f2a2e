package org.beatj.classify.learned;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.beatj.analysis.Analysis;
import org.beatj.analysis.Settings;
import org.beatj.beat.Beat;
import org.beatj.beat.BeatClass;
import org.beatj.beat.Beats;
import org.beatj.beat.Species;
import org.beatj.signal.Lead;
import org.beatj.signal.Recording;
import org.beatj.synthetic.SyntheticEcg;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The default classifier on the synthetic ECG, which it was not trained on. */
class LearnedClassifierTest {
  private static final Analysis ANALYSIS = new Analysis(Settings.defaults());
  private static final SyntheticEcg ECG =
      SyntheticEcg.seeded(3).withDuration(120).withPattern("NNNNNVNNNNNNSNN");

  @ParameterizedTest
  @CsvSource({"50, 1", "128, 2", "360, 1", "500, 12", "10000, 1"})
  void labelsAtAnyRateWithAnyLeads(double rate, int leads) {
    assertLabels(ECG.withRate(rate).withLeads(leads), Species.HUMAN);
  }

  @ParameterizedTest
  @EnumSource(Species.class)
  void timesScaleWithTheSpecies(Species species) {
    double seconds = 120 * species.rhythmScale();
    assertLabels(ECG.withSpecies(species).withRate(2000).withDuration(seconds), species);
  }

  @ParameterizedTest
  @ValueSource(strings = {"NV", "NNV", "NNNNNNNVV", "NNNNNNNNNNNNVVVVV", "NNNNNNNNNNNNSSSS"})
  void labelsPatternsAndRuns(String pattern) {
    assertLabels(ECG.withPattern(pattern), Species.HUMAN);
  }

  @ParameterizedTest
  @CsvSource({"560, false", "900, true"})
  void animalsRunIsEctopicOnlyIfTooFastForItsSinusNode(int bpm, boolean ectopic) {
    SyntheticEcg ecg =
        ECG.withSpecies(Species.MOUSE)
            .withRate(2000)
            .withDuration(20)
            .withHeartRate(bpm)
            .withPattern("NNNNNNNNNNNNNNNNNNNNSSSSSS");
    Analysis analysis = new Analysis(Settings.defaults().withSpecies(Species.MOUSE));
    String labels = labels(analysis.classify(ecg.recording(), ecg.beats()).beats());
    assertThat(labels.contains("SSSS")).as(labels).isEqualTo(ectopic);
  }

  @Test
  void labelsATenSecondStrip() {
    assertLabels(ECG.withDuration(10), Species.HUMAN);
  }

  @ParameterizedTest
  @ValueSource(ints = {35, 75, 125, 160, 200})
  void sinusRhythmIsNormalAtAnyHeartRate(int bpm) {
    assertLabels(ECG.withPattern("N").withHeartRate(bpm), Species.HUMAN);
  }

  @ParameterizedTest
  @CsvSource({"-1, 0", "200, 1024", "0.001, 0"})
  void unitAndPolarityDoNotMatter(float gain, float offset) {
    float[] x = firstLead();
    for (int i = 0; i < x.length; i++) {
      x[i] = gain * x[i] + offset;
    }
    Beats beats = ANALYSIS.classify(Recording.of(360, x), ECG.beats()).beats();
    assertThat(labels(beats)).isEqualTo(labels(ECG.beats()));
  }

  @Test
  void noisyAndDeadLeadsAreOutweighed() {
    float[] good = firstLead();
    float[] noise = new float[good.length];
    float[] missing = new float[good.length];
    Random random = new Random(1);
    for (int i = 0; i < noise.length; i++) {
      noise[i] = (float) random.nextGaussian();
    }
    Arrays.fill(missing, Float.NaN);
    Recording recording = Recording.of(360, noise, new float[good.length], missing, good);
    assertThat(labels(ANALYSIS.classify(recording, ECG.beats()).beats()))
        .isEqualTo(labels(ECG.beats()));
  }

  @Test
  void shapesAreNumberedBySizeAndVentricularBeatsAreWider() {
    Beats beats = ANALYSIS.classify(ECG.recording(), ECG.beats()).beats();
    for (Beat beat : beats) {
      boolean ventricular = beat.label() == BeatClass.V;
      assertThat(beat.cluster()).isEqualTo(ventricular ? 2 : 1);
      assertThat(beat.widthMs()).isBetween(ventricular ? 120f : 65f, ventricular ? 230f : 115f);
      assertThat(beat.confidence()).isBetween(0.4f, 1f);
    }
  }

  @Test
  void amplitudeIsThePeakToPeakHeightInMillivolts() {
    float[] x = new float[3600];
    for (int peak = 180; peak < x.length; peak += 360) {
      for (int i = -60; i <= 60; i++) {
        x[peak + i] = (float) (1500 * Math.exp(-i * i / 72.0));
      }
    }
    Recording microvolts = Recording.of(360, x).withLeads(List.of(new Lead("II", "uV")));
    assertThat(ANALYSIS.analyze(microvolts).beats().asList())
        .hasSize(10)
        .allSatisfy(beat -> assertThat(beat.amplitude()).isCloseTo(1.5f, within(0.05f)));
  }

  @Test
  void longRecordingKeepsItsShapesAcrossStripsOnAnyNumberOfThreads() {
    SyntheticEcg ecg = ECG.withRate(128).withLeads(1).withDuration(75 * 60);
    Recording recording = ecg.recording();
    Beats beats = ANALYSIS.withThreads(1).classify(recording, ecg.beats()).beats();
    assertThat(ANALYSIS.withThreads(3).classify(recording, ecg.beats()).beats()).isEqualTo(beats);
    assertThat(beats.asList())
        .filteredOn(beat -> beat.label() == BeatClass.V)
        .hasSize(ecg.beats().count(BeatClass.V))
        .allMatch(beat -> beat.cluster() == 2);
  }

  @ParameterizedTest
  @ValueSource(floats = {0, Float.NaN, 3e38f, 1e-40f})
  void positionsOnNoSignalStillGetNumbers(float level) {
    float[] x = new float[2000];
    Arrays.fill(x, 700, 2000, level);
    List<Beat> positions =
        List.of(new Beat(0, BeatClass.Q), new Beat(1, BeatClass.Q), new Beat(1999, BeatClass.Q));
    for (int count = 0; count <= positions.size(); count++) {
      Beats given = new Beats(360, x.length, positions.subList(0, count), List.of());
      assertThat(ANALYSIS.classify(Recording.of(360, x), given).beats().asList())
          .hasSize(count)
          .allMatch(beat -> beat.confidence() > 0 && beat.confidence() <= 1);
    }
  }

  private static void assertLabels(SyntheticEcg ecg, Species species) {
    Analysis analysis = new Analysis(Settings.defaults().withSpecies(species));
    assertThat(labels(analysis.classify(ecg.recording(), ecg.beats()).beats()))
        .isEqualTo(labels(ecg.beats()));
  }

  private static float[] firstLead() {
    return ECG.recording().read(0, 0, (int) ECG.recording().length());
  }

  private static String labels(Beats beats) {
    return beats.asList().stream().map(beat -> beat.label().name()).collect(Collectors.joining());
  }
}
