package org.beatj.delineate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.beatj.analysis.Analysis;
import org.beatj.analysis.Settings;
import org.beatj.beat.Beat;
import org.beatj.beat.BeatClass;
import org.beatj.beat.Beats;
import org.beatj.beat.EcgWave;
import org.beatj.beat.RhythmEpisode;
import org.beatj.beat.Species;
import org.beatj.beat.WaveMark;
import org.beatj.beat.WaveMarks;
import org.beatj.beat.edit.History;
import org.beatj.beat.edit.WaveEdits;
import org.beatj.evaluate.MarkScore;
import org.beatj.evaluate.WavePositions;
import org.beatj.measure.Measure;
import org.beatj.measure.Measures;
import org.beatj.signal.Recording;
import org.beatj.synthetic.SyntheticEcg;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class WaveDelineatorTest {
  private static final SyntheticEcg ECG =
      SyntheticEcg.seeded(1).withDuration(20).withEctopics(0, 0);

  private static Beats marked(Recording recording, Beats beats, Species species) {
    return new Analysis(Settings.defaults().withSpecies(species).with("leads", "all"))
        .delineate(recording, beats)
        .beats();
  }

  private static Beats marked(SyntheticEcg ecg) {
    return marked(ecg.recording(), ecg.beats(), Species.HUMAN);
  }

  private static double qt(Beats beats) {
    return Measures.of(beats, Species.HUMAN).get(Measure.QT);
  }

  private static long count(Beats beats, WaveMark mark) {
    return beats.asList().stream().filter(beat -> beat.waves().orElseThrow().has(mark)).count();
  }

  @ParameterizedTest
  @EnumSource(Species.class)
  void findsTheTrueBoundaries(Species species) {
    SyntheticEcg ecg =
        ECG.withSpecies(species)
            .withRate(500 / species.waveScale())
            .withDuration(20 * species.rhythmScale());
    WavePositions found = WavePositions.of(marked(ecg.recording(), ecg.beats(), species));
    for (WaveMark mark : WaveMark.values()) {
      // At 500 Hz, so that the errors are in a human's milliseconds.
      MarkScore score = MarkScore.of(mark, WavePositions.of(ecg.markedBeats()), found, 500, 150);
      assertThat(score.foundPercent()).as(mark.key()).isGreaterThan(95);
      assertThat(score.meanMs())
          .as(mark.key())
          .isCloseTo(0, within(mark.wave() == EcgWave.T ? 25.0 : 15));
      assertThat(score.deviationMs()).as(mark.key()).isLessThan(8);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {250, 360, 1000, 2000})
  void rateHardlyMovesQt(double rate) {
    assertThat(qt(marked(ECG.withRate(rate))))
        .isCloseTo(qt(marked(ECG.withRate(500))), within(4.0));
  }

  @Test
  void gainPolarityAndThreadsChangeNoMark() {
    SyntheticEcg ecg = ECG.withDuration(240).withEctopics(0.05, 0.05);
    float[][] leads = samples(ecg.recording());
    for (int i = 0; i < leads[0].length; i++) {
      leads[0][i] *= -1024;
      leads[1][i] /= 4;
    }
    Analysis alone = new Analysis(Settings.defaults()).withThreads(1);
    assertThat(alone.withThreads(3).delineate(Recording.of(360, leads), ecg.beats()).beats())
        .isEqualTo(alone.delineate(ecg.recording(), ecg.beats()).beats());
  }

  private static float[][] samples(Recording recording) {
    float[][] leads = new float[recording.leads().size()][(int) recording.length()];
    recording.read(0, leads[0].length, leads);
    return leads;
  }

  @Test
  void humAndALeadThatIsFlatMissingOrNoiseHardlyMoveQt() {
    double clean = qt(marked(ECG));
    float[][] leads = samples(ECG.recording());
    Random random = new Random(1);
    for (int i = 0; i < leads[0].length; i++) {
      leads[0][i] += (float) (0.2 * Math.sin(2 * Math.PI * 50 * i / 360));
      leads[1][i] = i < 2400 ? 0 : i < 4800 ? Float.NaN : (float) random.nextGaussian();
    }
    Beats beats = marked(Recording.of(360, leads), ECG.beats(), Species.HUMAN);
    assertThat(count(beats, WaveMark.T_OFF)).isEqualTo(beats.size());
    assertThat(qt(beats)).isCloseTo(clean, within(10.0));
  }

  @Test
  void aMousesJWaveIsNeitherQrsNorT() {
    SyntheticEcg mouse =
        ECG.withSpecies(Species.MOUSE).withRate(2000).withDuration(3).withLeads(1).withTWave(-0.1);
    float[][] leads = samples(mouse.recording());
    for (Beat beat : mouse.beats()) {
      // It rises from the end of the S wave, 7 ms after the R wave, and peaks at 11 ms.
      for (int i = 0; i < 50 && beat.sample() + 14 + i < leads[0].length; i++) {
        leads[0][(int) beat.sample() + 14 + i] +=
            (float) (0.4 * Math.pow(i / 8.0 * Math.exp(1 - i / 8.0), 2));
      }
    }
    Beats beats = marked(Recording.of(2000, leads), mouse.beats(), Species.MOUSE);
    WaveMarks median = WaveEdits.median(beats, beat -> true);
    assertThat(median.offset(WaveMark.QRS_OFF) / 2).isBetween(5.0, 9.0);
    assertThat(median.offset(WaveMark.T_OFF) / 2).isBetween(40.0, 52.0);
  }

  @Test
  void aFlatTWaveStaysEmpty() {
    Beats beats = marked(ECG.withTWave(0));
    assertThat(count(beats, WaveMark.T_OFF)).isLessThan(3);
    assertThat(count(beats, WaveMark.P_ON)).isEqualTo(beats.size());
  }

  @Test
  void guessesNothingInNoise() {
    Beats beats = marked(ECG.withNoise(0.7));
    assertThat(count(beats, WaveMark.P_ON) + count(beats, WaveMark.T_OFF)).isZero();
    assertThat(Measures.of(beats, Species.HUMAN).whyEmpty(Measure.QT)).isPresent();
  }

  @Test
  void theNetworkItselfSeesNoPWaveInFibrillationOrBeforeAVentricularBeat() {
    Beats beats =
        marked(
            ECG.withDuration(60).withFibrillation(RhythmEpisode.Kind.ATRIAL_FIBRILLATION, 0, 60));
    assertThat(count(beats, WaveMark.P_ON)).isLessThan(beats.size() / 10);
    assertThat(count(beats, WaveMark.QRS_ON)).isEqualTo(beats.size());
    assertThat(marked(ECG.withPattern("NNNV")).asList())
        .allMatch(
            beat -> beat.waves().orElseThrow().has(WaveMark.P_ON) == (beat.label() == BeatClass.N));
  }

  @Test
  void qtFollowsTheHeartRate() {
    SyntheticEcg slow = ECG.withHeartRate(50);
    SyntheticEcg fast = ECG.withHeartRate(120);
    assertThat(qt(marked(slow)) - qt(marked(fast)))
        .isCloseTo(qt(slow.markedBeats()) - qt(fast.markedBeats()), within(20.0));
  }

  @Test
  void correctedMarksOutlastMeasuringAndClassifyingAgain() {
    History history = WaveEdits.move(History.of(marked(ECG)), beat -> true, WaveMark.T_OFF, 170);
    history = WaveEdits.remove(history, beat -> true, EcgWave.P);
    Analysis analysis = new Analysis(Settings.defaults().with("leads", "2"));
    Beats labelled = analysis.classify(ECG.recording(), history.beats()).beats();
    Beats again = analysis.delineate(ECG.recording(), labelled).beats();
    WaveMarks median = WaveEdits.median(again, beat -> true);
    assertThat(median.offset(WaveMark.T_OFF)).isEqualTo(170);
    assertThat(median.has(WaveMark.P_ON)).isFalse();
    assertThat(median.has(WaveMark.QRS_ON)).isTrue();
  }

  @Test
  void warnsOfARateTooLowForTheSpecies() {
    SyntheticEcg mouse = ECG.withSpecies(Species.MOUSE).withDuration(2);
    Analysis analysis =
        new Analysis(Settings.defaults().withSpecies(Species.MOUSE).with("leads", "1"));
    assertThat(analysis.delineate(mouse.recording(), mouse.beats()).warnings())
        .singleElement()
        .asString()
        .contains("too low", "556 Hz");
  }
}
