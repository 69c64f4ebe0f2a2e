package org.beatj.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.beatj.beat.RhythmEpisode.Kind.ATRIAL_FIBRILLATION;
import static org.beatj.beat.RhythmEpisode.Kind.VENTRICULAR_FIBRILLATION;

import java.util.Map;
import java.util.Random;
import org.beatj.SharedData;
import org.beatj.beat.BeatClass;
import org.beatj.beat.Beats;
import org.beatj.beat.RhythmEpisode;
import org.beatj.beat.Species;
import org.beatj.beat.edit.EpisodeEdits;
import org.beatj.beat.edit.History;
import org.beatj.io.Recordings;
import org.beatj.measure.Measure;
import org.beatj.measure.Measures;
import org.beatj.signal.Recording;
import org.beatj.synthetic.SyntheticEcg;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Episodes of fibrillation, from the samples to the measures. */
class FibrillationTest {
  private static final Analysis ANALYSIS = new Analysis(Settings.defaults());
  private static final SyntheticEcg ECG = SyntheticEcg.seeded(3).withRate(250).withDuration(240);

  private static Beats analyze(SyntheticEcg ecg) {
    return ANALYSIS.analyze(ecg.recording()).beats();
  }

  private static void assertOnly(
      Beats beats, RhythmEpisode.Kind kind, int from, int to, double slack) {
    assertThat(beats.episodes()).extracting(RhythmEpisode::kind).containsExactly(kind);
    assertThat(beats.episodes().get(0).start() / beats.rate()).isCloseTo(from, within(slack));
    assertThat(beats.episodes().get(0).end() / beats.rate()).isCloseTo(to, within(slack));
  }

  @ParameterizedTest
  @CsvSource({"1, 70", "2, 110"})
  void findsAtrialFibrillationAndLabelsItsBeatsNormal(int leads, int bpm) {
    Beats beats =
        analyze(
            ECG.withLeads(leads).withHeartRate(bpm).withFibrillation(ATRIAL_FIBRILLATION, 90, 160));
    assertOnly(beats, ATRIAL_FIBRILLATION, 90, 160, 6);
    RhythmEpisode episode = beats.episodes().get(0);
    assertThat(beats)
        .noneMatch(beat -> episode.contains(beat.sample()) && beat.label() == BeatClass.S);
    assertThat(beats.count(BeatClass.S)).isPositive();
  }

  @Test
  void findsItInATenSecondStrip() {
    SyntheticEcg strip = ECG.withDuration(10).withLeads(12);
    assertOnly(
        analyze(strip.withFibrillation(ATRIAL_FIBRILLATION, 0, 10)),
        ATRIAL_FIBRILLATION,
        0,
        10,
        0.01);
    assertThat(Measures.of(analyze(strip), Species.HUMAN).get(Measure.AF_SHARE)).isZero();
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 4})
  void followsSteadyAtrialFlutterThroughARecording(int block) {
    Beats beats = analyze(ECG.withAtrialFlutter(0, 240, block));
    assertOnly(beats, ATRIAL_FIBRILLATION, 0, 240, 1);
  }

  @Test
  void beatsBetweenTwoVentricularEpisodesStay() {
    SyntheticEcg twice =
        ECG.withFibrillation(VENTRICULAR_FIBRILLATION, 40, 70)
            .withFibrillation(VENTRICULAR_FIBRILLATION, 85, 110);
    Beats beats = analyze(twice);
    assertThat(beats.episodes()).hasSize(2);
    assertThat(beats.indexFrom(85 * 250) - beats.indexFrom(70 * 250)).isGreaterThan(14);
  }

  @Test
  void stripOfNothingButVentricularFibrillationIsOneEpisode() {
    SyntheticEcg strip = ECG.withDuration(10).withFibrillation(VENTRICULAR_FIBRILLATION, 0, 10);
    assertOnly(analyze(strip), VENTRICULAR_FIBRILLATION, 0, 10, 1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"NS", "NNS", "NV", "NNSNSNNNSSNV"})
  void prematureBeatsAreNoFibrillation(String pattern) {
    assertThat(analyze(ECG.withDuration(60).withPattern(pattern)).episodes()).isEmpty();
  }

  @Test
  void ventricularFibrillationHasNoBeatsAndIsNeitherNoiseNorAPause() {
    Beats beats = analyze(ECG.withFibrillation(VENTRICULAR_FIBRILLATION, 100, 140));
    assertOnly(beats, VENTRICULAR_FIBRILLATION, 100, 140, 1.5);
    assertThat(beats.indexFrom(101 * 250)).isEqualTo(beats.indexFrom(139 * 250));
    Measures measures = Measures.of(beats, Species.HUMAN);
    assertThat(measures.get(Measure.UNREADABLE)).isLessThan(1);
    assertThat(measures.get(Measure.PAUSES)).isZero();
  }

  @Test
  void episodeAcrossTheDetectorsPartsIsOne() {
    SyntheticEcg ecg = ECG.withLeads(1).withDuration(700);
    Beats beats = analyze(ecg.withFibrillation(VENTRICULAR_FIBRILLATION, 320, 400));
    assertOnly(beats, VENTRICULAR_FIBRILLATION, 320, 400, 1.5);
  }

  @ParameterizedTest
  @CsvSource({"0, 0.5", "0.9, 0.3", "0.99, 0.1", "0.9, 0.002"})
  void noiseOrAPauseIsNoFibrillation(double memory, double size) {
    float[] samples = ECG.recording().read(0, 0, 120 * 250);
    Random random = new Random(1);
    double noise = 0;
    for (int i = 50 * 250; i < 70 * 250; i++) {
      noise = memory * noise + size * random.nextGaussian();
      samples[i] = (float) noise;
    }
    assertThat(ANALYSIS.analyze(Recording.of(250, samples)).beats().episodes()).isEmpty();
  }

  @Test
  void beatsComeBackLabelledWhenAUserRemovesAnEpisodeThatOutlastedAClassification() {
    Recording recording = ECG.withDuration(60).recording();
    Beats found = ANALYSIS.detect(recording).beats();
    History history = EpisodeEdits.add(History.of(found), 5000, 8000, VENTRICULAR_FIBRILLATION);
    history = EpisodeEdits.add(history, 9000, 14_000, ATRIAL_FIBRILLATION);
    history = history.reclassified(ANALYSIS.classify(recording, history.beats()).beats());
    assertThat(history.beats().episodes()).hasSize(2);
    Beats back = EpisodeEdits.remove(history, 6000).beats();
    assertThat(back.size()).isEqualTo(found.size());
    assertThat(back.count(BeatClass.Q)).isZero();
  }

  @ParameterizedTest
  @CsvSource({
    "detector, chen, VF_SHARE",
    "classifier, chen, AF_SHARE",
    "species, dog, AF_SHARE",
    "species, dog, VF_SHARE"
  })
  void measureIsEmptyWhereNothingSeeksIt(String option, String value, Measure measure) {
    Analysis analysis = new Analysis(Settings.fromText(Map.of(option, value)));
    Beats beats = analysis.analyze(ECG.withDuration(30).recording()).beats();
    assertThat(Measures.of(beats, Species.HUMAN).whyEmpty(measure)).isPresent();
  }

  @ParameterizedTest
  @ValueSource(strings = {"Dog_01", "Rabbit_02_part_2", "Mouse_24"})
  void animalsRaiseNoAlarmEvenIfTakenForHumans(String name) {
    Recording recording = Recordings.open(SharedData.get("animals/" + name + ".hea"));
    assertThat(ANALYSIS.analyze(recording).beats().episodes()).isEmpty();
  }
}
