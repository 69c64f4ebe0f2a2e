package org.beatj.classify.learned;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.beatj.SharedData;
import org.beatj.analysis.Analysis;
import org.beatj.analysis.Settings;
import org.beatj.beat.Beat;
import org.beatj.beat.BeatClass;
import org.beatj.beat.Beats;
import org.beatj.beat.RhythmEpisode;
import org.beatj.beat.Species;
import org.beatj.io.Recordings;
import org.beatj.measure.RhythmEvent;
import org.beatj.measure.RhythmEvents;
import org.beatj.method.MethodContext;
import org.beatj.signal.Recording;
import org.beatj.synthetic.SyntheticEcg;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Block, gaps, artefacts and pacing, on signals that the classifier was not trained on. */
class HardLabelsTest {
  private static final int RATE = 360;
  private static final Analysis ANALYSIS = new Analysis(Settings.defaults());
  private static final SyntheticEcg SINUS =
      SyntheticEcg.seeded(5).withDuration(60).withPattern("N").withLeads(1);

  @ParameterizedTest
  @CsvSource({"3, 70", "4, 90", "5, 60", "9, 75"})
  void beatsBetweenBlockedOnesAreNormal(int period, int bpm) {
    SyntheticEcg ecg = SINUS.withHeartRate(bpm);
    float[] x = samples(ecg);
    int blocked = 0;
    for (int b = period; b < ecg.beats().size() - 2; b += period, blocked++) {
      int peak = (int) ecg.beats().get(b).sample();
      ConductionChanges.shrink(x, peak - 25, peak + 150, 0);
    }
    Beats beats = analyze(x);
    assertThat(beats.count(BeatClass.N)).isEqualTo(ecg.beats().size() - blocked);
    assertThat(blockedBeats(beats)).isBetween(period == 3 ? 1L : blocked - 1L, (long) blocked);
  }

  @ParameterizedTest
  @CsvSource({"60, 85", "55, 130", "110, 60"})
  void anotherRateAfterAGapIsNoAtrialRun(int before, int after) {
    float[] x = samples(SINUS.withHeartRate(before));
    float[] later = samples(SINUS.withHeartRate(after));
    System.arraycopy(later, 30 * RATE, x, 30 * RATE, 30 * RATE);
    Arrays.fill(x, 26 * RATE, 32 * RATE, Float.NaN);
    Beats beats = analyze(x);
    assertThat(beats.size()).isGreaterThan(60);
    assertThat(beats.count(BeatClass.N)).isEqualTo(beats.size());
  }

  @ParameterizedTest
  @CsvSource({"dropped_beats.csv, 51, 12", "regular_faster_after_gap.csv, 73, 0"})
  void filesThatWentWrong(String name, int normal, int blocked) {
    Beats beats = ANALYSIS.analyze(Recordings.open(SharedData.get("faults/" + name))).beats();
    assertThat(beats.asList()).hasSize(normal).allMatch(beat -> beat.label() == BeatClass.N);
    assertThat(blockedBeats(beats)).isEqualTo(blocked);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4})
  void knockedElectrodeMakesNoVentricularBeat(int seed) {
    float[] x = samples(SINUS);
    Random random = new Random(seed);
    List<Beat> positions = new ArrayList<>(SINUS.beats().asList());
    for (int b = positions.size() - 8; b > 4; b -= 13) {
      int at = (int) positions.get(b).sample() + 110 + random.nextInt(60);
      double height = (2 + 3 * random.nextDouble()) * (random.nextBoolean() ? 1 : -1);
      double decay = 30 + 100 * random.nextDouble();
      for (int i = 0; i < 2 * RATE; i++) {
        x[at + i] += (float) (height * (Math.exp(-i / decay) - Math.exp(-i / 6.0)));
      }
      positions.add(b + 1, new Beat(at + 6, BeatClass.Q));
    }
    assertThat(analyze(x).count(BeatClass.V)).isZero();
    // Another detector may take the knocks for beats.
    Beats given = SINUS.beats().withBeats(positions);
    Beats beats = ANALYSIS.classify(Recording.of(RATE, x), given).beats();
    assertThat(beats.count(BeatClass.V)).isZero();
    assertThat(beats.count(BeatClass.N)).isGreaterThanOrEqualTo(SINUS.beats().size() - 2);
  }

  @ParameterizedTest
  @CsvSource({"0, N", "1.5, Q"})
  void wideBeatsArePacedOnlyWithASpike(float spike, BeatClass expected) {
    float[] x = new float[60 * RATE];
    Random random = new Random(1);
    for (int i = 0; i < x.length; i++) {
      x[i] = 0.005f * (float) random.nextGaussian();
    }
    for (int at = RATE; at < x.length - RATE; at += 290 + random.nextInt(20)) {
      for (int i = -50; i < 170; i++) {
        x[at + i] += (float) (0.4 * bell(i, 100, 22) - bell(i, 0, 11) - 0.5 * bell(i, 20, 8));
      }
      x[at - 28] += spike;
    }
    Beats beats = analyze(x);
    assertThat(beats.asList()).hasSizeGreaterThan(65).allMatch(beat -> beat.label() == expected);
  }

  @Test
  void cancellingTheTWaveShowsAnAtrialBeatsPWave() {
    SyntheticEcg ecg = SINUS.withHeartRate(90).withPattern("NNNNNSNNNNNV").withWander(0);
    Beats truth = ecg.beats();
    float[] remainders =
        BeatExample.describe(ecg.recording(), truth).leads[0].asMap().get("early_p_to_noise");
    for (int b = 0; b < truth.size(); b++) {
      if (truth.get(b).label() == BeatClass.S) {
        assertThat(remainders[b]).isGreaterThan(2);
      } else if (truth.get(b).label() == BeatClass.V) {
        assertThat(remainders[b]).isLessThan(2);
      }
    }
  }

  @Test
  void networkItselfFindsFewAtrialBeatsInShortStripsOfFibrillation() {
    List<BeatClass> labels = new ArrayList<>();
    for (int seed = 0; seed < 10; seed++) {
      SyntheticEcg ecg =
          SyntheticEcg.seeded(seed)
              .withDuration(15)
              .withPattern("N")
              .withLeads(1)
              .withFibrillation(RhythmEpisode.Kind.ATRIAL_FIBRILLATION, 0, 15);
      new LearnedClassifier()
          .classify(
              ecg.recording(),
              ecg.beats(),
              MethodContext.DEFAULT,
              segment -> labels.addAll(List.of(segment.labels())));
    }
    assertThat(labels)
        .hasSizeGreaterThan(150)
        .filteredOn(label -> label != BeatClass.N)
        .hasSizeLessThan(labels.size() / 25);
  }

  private static double bell(int at, int centre, double width) {
    return Math.exp(-(at - centre) * (at - centre) / (2 * width * width));
  }

  private static float[] samples(SyntheticEcg ecg) {
    return ecg.recording().read(0, 0, (int) ecg.recording().length());
  }

  private static Beats analyze(float[] x) {
    return ANALYSIS.analyze(Recording.of(RATE, x)).beats();
  }

  private static long blockedBeats(Beats beats) {
    return RhythmEvents.find(beats, Species.HUMAN).stream()
        .filter(event -> event.kind() == RhythmEvent.Kind.BLOCKED_BEAT)
        .count();
  }
}
