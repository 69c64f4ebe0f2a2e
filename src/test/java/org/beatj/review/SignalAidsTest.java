package org.beatj.review;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.beatj.average.AverageBeat;
import org.beatj.beat.Beat;
import org.beatj.beat.Beats;
import org.beatj.beat.Species;
import org.beatj.signal.Recording;
import org.beatj.synthetic.SyntheticEcg;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tests the parts of a review that look at the signal. */
class SignalAidsTest {
  @ParameterizedTest
  @CsvSource({"HUMAN, 360, 0.25", "HUMAN, 128, 1.5", "DOG, 500, 0.25", "MOUSE, 2000, 0.25"})
  void aClickNearABeatSnapsToItsPeak(Species species, double rate, double tWave) {
    SyntheticEcg ecg =
        SyntheticEcg.seeded(2)
            .withSpecies(species)
            .withRate(rate)
            .withTWave(tWave)
            .withDuration(40 * species.rhythmScale())
            .withPattern("NNV");
    PeakSnap snap = new PeakSnap(ecg.recording(), species);
    long miss = Math.round(0.08 * species.waveScale() * rate);
    long tolerance = (long) Math.ceil(0.006 * species.waveScale() * rate);
    for (Beat beat : ecg.beats()) {
      assertThat(snap.snap(beat.sample() - miss)).isCloseTo(beat.sample(), within(tolerance));
      assertThat(snap.snap(beat.sample() + miss)).isCloseTo(beat.sample(), within(tolerance));
    }
  }

  @Test
  void snapsDownwardsInTheFirstLeadThatShowsTheBeat() {
    float[] off = new float[1000];
    float[] inverted = new float[1000];
    Arrays.fill(inverted, 1024);
    inverted[3] = 900;
    Arrays.fill(inverted, 800, 1000, Float.NaN);
    PeakSnap snap = new PeakSnap(Recording.of(250, off, inverted), Species.HUMAN);
    assertThat(snap.snap(20)).isEqualTo(3);
    assertThat(snap.snap(500)).as("flat").isEqualTo(500);
    assertThat(snap.snap(950)).as("missing").isEqualTo(950);
  }

  @ParameterizedTest
  @CsvSource({"HUMAN, 128", "HUMAN, 1000", "MOUSE, 2000"})
  void tellsARecordingsOwnBeatsFromOthers(Species species, double rate) {
    SyntheticEcg own = SyntheticEcg.seeded(1).withSpecies(species).withRate(rate).withDuration(200);
    Beats others = own.withHeartRate(species.typicalBpm() * 0.87).beats();
    assertThat(new BeatFit(own.withNoise(0.1).recording(), own.beats()).isByChance()).isFalse();
    assertThat(new BeatFit(own.recording(), others).isByChance()).isTrue();
  }

  @Test
  void superimposesBeatsOnTheirMarksAndBaselines() {
    float[] samples = new float[1000];
    Arrays.fill(samples, 500, 1000, 7);
    samples[2] = 1;
    samples[300] = 2;
    samples[700] = 7 + 9;
    AverageBeat beats =
        AverageBeat.of(Recording.of(100, samples), 0, new long[] {2, 300, 700}, Species.HUMAN);
    int mark = beats.peak();
    assertThat(beats.traces()[2][mark]).isEqualTo(9);
    assertThat(beats.traces()[0][0]).isNaN();
    assertThat(beats.median()[mark]).isEqualTo(2);
    assertThat(beats.median()[0]).isZero();
  }
}
