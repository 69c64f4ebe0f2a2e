package org.beatj.synthetic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.beatj.beat.Beat;
import org.beatj.beat.BeatClass;
import org.beatj.beat.Beats;
import org.beatj.beat.Species;
import org.beatj.signal.Recording;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SyntheticEcgTest {
  /** At 1000 Hz a sample is a millisecond. */
  private static final SyntheticEcg CLEAN =
      SyntheticEcg.seeded(1).withRate(1000).withNoise(0).withWander(0);

  @Test
  void theSeedAloneDecidesTheSamples() {
    assertThat(all(SyntheticEcg.seeded(5), 0)).isEqualTo(all(SyntheticEcg.seeded(5), 0));
    assertThat(all(SyntheticEcg.seeded(5), 0)).isNotEqualTo(all(SyntheticEcg.seeded(6), 0));
  }

  @ParameterizedTest
  @EnumSource(Species.class)
  void blocksJoinWithoutASeam(Species species) {
    SyntheticEcg ecg = SyntheticEcg.seeded(2).withSpecies(species).withDuration(10);
    float[] whole = all(ecg, 1);
    Recording recording = ecg.recording();
    for (int start = 0; start + 37 <= whole.length; start += 37) {
      assertThat(recording.read(1, start, 37))
          .isEqualTo(Arrays.copyOfRange(whole, start, start + 37));
    }
  }

  @ParameterizedTest
  @EnumSource(Species.class)
  void eachBeatLiesOnItsPeakAtTheSpeciesRate(Species species) {
    SyntheticEcg ecg = CLEAN.withSpecies(species);
    float[] samples = all(ecg, 0);
    int reach = (int) (100 * species.waveScale());
    for (Beat beat : ecg.beats()) {
      int at = (int) beat.sample();
      assertThat(highest(samples, at - reach, at + reach)).isCloseTo(at, within(2));
    }
    assertThat((double) ecg.beats().size())
        .isCloseTo(species.typicalBpm(), within(0.06 * species.typicalBpm()));
  }

  @Test
  void wavesHaveTheTimesAndHeightsOfAHealthyAdult() {
    SyntheticEcg ecg = CLEAN.withPattern("N");
    float[] samples = all(ecg, 0);
    int r = (int) ecg.beats().get(3).sample();
    int p = highest(samples, r - 300, r - 60);
    int t = highest(samples, r + 100, r + 500);
    int qrsOnset = first(samples, r - 70, 1);
    int qrsEnd = first(samples, r + 75, -1);

    assertThat(samples[p]).isBetween(0.08f, 0.25f);
    assertThat(samples[r]).isBetween(0.8f, 1.8f);
    assertThat(samples[t] / samples[r]).isBetween(0.2f, 0.3f);
    assertThat(qrsOnset - first(samples, r - 300, 1)).as("PR").isBetween(120, 200);
    assertThat(qrsEnd - qrsOnset).as("QRS").isBetween(70, 105);
    assertThat(first(samples, r + 500, -1) - qrsOnset).as("QT").isBetween(340, 420);
  }

  @Test
  void ventricularBeatIsEarlyWideAndFollowedByAFullPause() {
    SyntheticEcg ecg = CLEAN.withPattern("NNNNV");
    Beats beats = ecg.beats();
    float[] samples = all(ecg, 0);
    int v = (int) beats.get(4).sample();

    assertThat(beats.rrMs(4) / beats.rrMs(3)).isBetween(0.5, 0.7);
    assertThat((beats.rrMs(4) + beats.rrMs(5)) / beats.rrMs(3)).isBetween(1.85, 2.15);
    assertThat(samples[v - 25] / samples[v]).isGreaterThan(0.5f);
    assertThat(samples[v + 270]).as("T wave against the QRS").isLessThan(-0.2f);
  }

  @Test
  void atrialBeatIsEarlyNarrowAndResetsTheSinusNode() {
    SyntheticEcg ecg = CLEAN.withPattern("NNNNS");
    Beats beats = ecg.beats();
    float[] samples = all(ecg, 0);
    int s = (int) beats.get(4).sample();

    assertThat(beats.rrMs(4) / beats.rrMs(3)).isBetween(0.55, 0.8);
    assertThat((beats.rrMs(4) + beats.rrMs(5)) / beats.rrMs(3)).isBetween(1.6, 1.9);
    assertThat(samples[s - 25] / samples[s]).isLessThan(0.1f);
  }

  @Test
  void sharesAndPatternsGiveTheLabels() {
    Beats beats = SyntheticEcg.seeded(3).withDuration(7200).withEctopics(0.05, 0.1).beats();
    assertThat((double) beats.count(BeatClass.S) / beats.size()).isCloseTo(0.05, within(0.01));
    assertThat((double) beats.count(BeatClass.V) / beats.size()).isCloseTo(0.1, within(0.01));

    assertThat(
            CLEAN.withPattern("NVV").beats().asList().stream()
                .map(beat -> beat.label().name())
                .collect(Collectors.joining()))
        .startsWith("NVVNVVNVV");
  }

  @Test
  void sinusRhythmVariesAsAtRest() {
    Beats beats = CLEAN.withPattern("N").withDuration(300).beats();
    double rmssd =
        Math.sqrt(
            IntStream.range(2, beats.size())
                .mapToDouble(i -> Math.pow(beats.rrMs(i) - beats.rrMs(i - 1), 2))
                .average()
                .orElseThrow());
    assertThat(rmssd).isBetween(15.0, 50.0);
  }

  @Test
  void limbLeadsObeyEinthoven() {
    SyntheticEcg ecg = CLEAN.withLeads(12).withDuration(5);
    float[] two = all(ecg, 0);
    float[] one = all(ecg, 3);
    float[] three = all(ecg, 4);
    for (int i = 0; i < two.length; i++) {
      assertThat(one[i] + three[i]).isCloseTo(two[i], within(1e-5f));
    }
  }

  @Test
  void noiseHasTheStatedSize() {
    float[] clean = all(CLEAN, 0);
    float[] noisy = all(CLEAN.withNoise(0.1), 0);
    double power =
        IntStream.range(0, clean.length)
            .mapToDouble(i -> Math.pow(noisy[i] - clean[i], 2))
            .average()
            .orElseThrow();
    assertThat(Math.sqrt(power)).isCloseTo(0.1, within(0.002));
  }

  @Test
  void impossibleSettingsAreRefused() {
    assertThatIllegalArgumentException().isThrownBy(() -> CLEAN.withRate(Double.NaN));
    assertThatIllegalArgumentException().isThrownBy(() -> CLEAN.withLeads(13));
    assertThatIllegalArgumentException().isThrownBy(() -> CLEAN.withPattern("NQ"));
  }

  private static float[] all(SyntheticEcg ecg, int lead) {
    Recording recording = ecg.recording();
    return recording.read(lead, 0, (int) recording.length());
  }

  private static int highest(float[] samples, int from, int to) {
    return IntStream.range(from, to)
        .reduce((a, b) -> samples[b] > samples[a] ? b : a)
        .orElseThrow();
  }

  /** Walks from a sample on the baseline to the first that is 20 µV off it. */
  private static int first(float[] samples, int from, int step) {
    int at = from;
    while (Math.abs(samples[at]) < 0.02) {
      at += step;
    }
    return at;
  }
}
