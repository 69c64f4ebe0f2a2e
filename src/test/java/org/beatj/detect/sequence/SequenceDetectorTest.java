package org.beatj.detect.sequence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.concurrent.CancellationException;
import org.beatj.analysis.Analysis;
import org.beatj.analysis.Result;
import org.beatj.analysis.Settings;
import org.beatj.beat.BeatClass;
import org.beatj.beat.Beats;
import org.beatj.beat.Species;
import org.beatj.signal.Recording;
import org.beatj.synthetic.SyntheticEcg;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class SequenceDetectorTest {
  private static final SyntheticEcg ECG = SyntheticEcg.seeded(3).withDuration(40);

  @ParameterizedTest
  @ValueSource(doubles = {50, 64, 100, 128, 250, 360, 512.4, 1000, 10_000})
  void beatsLieOnTheMainPeakAtEveryRate(double rate) {
    SyntheticEcg ecg = ECG.withRate(rate);
    assertOnPeaks(ecg.beats(), detect(ecg.recording(), Species.HUMAN).beats(), 1);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 12})
  void tenSecondStripKeepsItsFirstAndLastBeat(int leads) {
    for (int seed = 0; seed < 10; seed++) {
      SyntheticEcg ecg = SyntheticEcg.seeded(seed).withRate(500).withDuration(10).withLeads(leads);
      assertOnPeaks(ecg.beats(), detect(ecg.recording(), Species.HUMAN).beats(), 1);
    }
  }

  @Test
  void beatsFiftyMillisecondsFromTheEndsAreFound() {
    Beats truth = ECG.beats();
    long from = truth.get(3).sample() - 18;
    int count = (int) (truth.get(14).sample() + 18 - from);
    Recording strip = Recording.of(360, ECG.recording().read(0, from, count));
    assertThat(detect(strip, Species.HUMAN).beats().size()).isEqualTo(12);
  }

  @ParameterizedTest
  @EnumSource
  void timesScaleWithTheSpecies(Species species) {
    SyntheticEcg ecg = ECG.withSpecies(species).withRate(2000).withDuration(20);
    Result result = detect(ecg.recording(), species);
    assertOnPeaks(ecg.beats(), result.beats(), species.waveScale());
    assertThat(result.warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"MOUSE, HUMAN", "RAT, HUMAN", "HUMAN, MOUSE", "HUMAN, RABBIT", "MOUSE, DOG"})
  void anotherSpeciesIsNamed(Species actual, Species chosen) {
    Recording recording = ECG.withSpecies(actual).withRate(2000).recording();
    assertThat(detect(recording, chosen).warnings())
        .anyMatch(text -> text.startsWith("This looks like the ECG of a " + actual.key() + " "));
  }

  @Test
  void partsJoinWithoutASeamOnAnyNumberOfThreads() {
    SyntheticEcg ecg = ECG.withLeads(1).withRate(128).withDuration(3600);
    Recording recording = Recording.of(128, ecg.recording().read(0, 0, 128 * 3600));
    Analysis analysis = new Analysis(Settings.defaults());
    Beats alone = analysis.withThreads(1).analyze(recording).beats();
    assertOnPeaks(ecg.beats(), alone, 1);
    assertThat(analysis.withThreads(5).analyze(recording).beats()).isEqualTo(alone);
  }

  @Test
  void gapAcrossTwoPartsIsOneStretch() {
    float[] x = ECG.withRate(128).withDuration(1000).recording().read(0, 0, 128_000);
    Arrays.fill(x, 128 * 450, 128 * 550, Float.NaN);
    assertThat(detect(Recording.of(128, x), Species.HUMAN).beats().unreadable())
        .singleElement()
        .satisfies(gap -> assertThat(gap.end() - gap.start()).isCloseTo(12_800, within(3L)));
  }

  @Test
  void progressCanCancel() {
    Analysis analysis =
        new Analysis(Settings.defaults())
            .withProgress(
                fraction -> {
                  throw new CancellationException();
                });
    assertThatThrownBy(() -> analysis.detect(ECG.recording()))
        .isInstanceOf(CancellationException.class);
  }

  @Test
  void rateThatCannotShowAComplexIsRefused() {
    assertThatThrownBy(() -> detect(ECG.withRate(100).recording(), Species.MOUSE))
        .hasMessageContaining("mouse needs a sampling rate from 200");
  }

  private static Result detect(Recording recording, Species species) {
    return new Analysis(Settings.defaults().withSpecies(species)).detect(recording);
  }

  /** Noise moves the peak of a narrow beat by 3 ms at most, and that of a wide one by 15. */
  private static void assertOnPeaks(Beats truth, Beats found, double scale) {
    assertThat(found.size()).isEqualTo(truth.size());
    for (int i = 0; i < truth.size(); i++) {
      double slack = truth.get(i).label() == BeatClass.V ? 0.015 : 0.003;
      assertThat(found.time(i))
          .as("beat %s", truth.get(i))
          .isCloseTo(truth.time(i), within(slack * scale + 1.01 / truth.rate()));
    }
  }
}
