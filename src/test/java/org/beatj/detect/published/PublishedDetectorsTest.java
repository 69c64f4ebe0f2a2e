package org.beatj.detect.published;

import static org.assertj.core.api.Assertions.assertThat;
import static org.beatj.method.Trials.changed;
import static org.beatj.method.Trials.detect;
import static org.beatj.method.Trials.score;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.Random;
import org.beatj.beat.Beats;
import org.beatj.beat.Species;
import org.beatj.beat.Unreadable;
import org.beatj.evaluate.Ec57;
import org.beatj.evaluate.Score;
import org.beatj.signal.Recording;
import org.beatj.synthetic.SyntheticEcg;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PublishedDetectorsTest {
  private static final SyntheticEcg ECG = SyntheticEcg.seeded(1).withLeads(1);
  private static final SyntheticEcg SINUS = ECG.withEctopics(0, 0);
  private static final String PAN_TOMPKINS = "detector=pan-tompkins";

  @Retention(RetentionPolicy.RUNTIME)
  @ParameterizedTest
  @ValueSource(strings = {"detector=chen", PAN_TOMPKINS})
  @interface EachDetector {}

  private static long errors(Score score) {
    return score.qrs().falseNegatives() + score.qrs().falsePositives();
  }

  @EachDetector
  void findsEveryBeatOnItsPeakAtAnyRate(String detector) {
    for (double rate : new double[] {128, 250, 360, 511.7, 2000}) {
      SyntheticEcg ecg = ECG.withRate(rate).withDuration(30);
      Beats found = detect(detector, ecg.recording());
      assertThat(errors(Ec57.standard().from(0).window(10).compare(ecg.beats(), found)))
          .as("at %s Hz", rate)
          .isZero();
    }
  }

  @EachDetector
  void findsTheBeatsOfEverySpecies(String detector) {
    for (Species species : Species.values()) {
      SyntheticEcg ecg = ECG.withSpecies(species).withRate(2000).withDuration(10);
      Beats found = detect(detector + " species=" + species.key(), ecg.recording());
      assertThat(errors(Ec57.standard().from(0).window(5).compare(ecg.beats(), found)))
          .as(species.key())
          .isZero();
    }
  }

  @EachDetector
  void gainPolarityAndOffsetChangeNothing(String detector) {
    Beats plain = detect(detector, ECG.recording());
    assertThat(detect(detector, changed(ECG, (t, mv) -> mv / 1024))).isEqualTo(plain);
    assertThat(detect(detector, changed(ECG, (t, mv) -> 2048 - 512.0 * mv))).isEqualTo(plain);
  }

  @EachDetector
  void recoversFromAHugeArtefact(String detector) {
    for (double at : new double[] {0.5, 20}) {
      Recording spiked = changed(ECG, (t, mv) -> t > at && t < at + 0.05 ? 500 : mv);
      assertThat(errors(score(ECG, detect(detector, spiked), at + 12))).as("at %s s", at).isZero();
    }
  }

  @EachDetector
  void followsAFallInGain(String detector) {
    Recording fading = changed(ECG, (t, mv) -> t < 20 ? mv : mv / 10);
    assertThat(errors(score(ECG, detect(detector, fading), 30))).isZero();
  }

  @EachDetector
  void leadThatFillsOnlyEveryOtherRowIsRead(String detector) {
    Beats found =
        detect(detector, changed(ECG, (t, mv) -> Math.round(t * 360) % 2 == 0 ? mv : Double.NaN));
    assertThat(found.unreadable()).isEmpty();
    assertThat(errors(score(ECG, found, 0))).isZero();
  }

  @EachDetector
  void gapIsUnreadableAndHasNoBeats(String detector) {
    Beats found = detect(detector, changed(ECG, (t, mv) -> t >= 10 && t < 30 ? Double.NaN : mv));
    assertThat(found.unreadable())
        .containsExactly(new Unreadable(3600, 10_800, Unreadable.Cause.GAP));
    assertThat(found.indexFrom(3600)).isEqualTo(found.indexFrom(10_800));
    assertThat(errors(score(ECG, found, 30.5))).isZero();
  }

  @EachDetector
  void pauseStaysEmpty(String detector) {
    Random noise = new Random(1);
    Recording paused =
        changed(SINUS, (t, mv) -> t > 20 && t < 40 ? 0.003 * noise.nextGaussian() : mv);
    Beats found = detect(detector, paused);
    assertThat(found.indexFrom(21 * 360)).isEqualTo(found.indexFrom(39 * 360));
  }

  @EachDetector
  void flatLineHasNoBeats(String detector) {
    assertThat(detect(detector, changed(ECG, (t, mv) -> 3))).isEmpty();
    assertThat(detect(detector, Recording.of(360, new float[1]))).isEmpty();
  }

  @EachDetector
  void findsTheBeatsOfAStripShorterThanItsLearning(String detector) {
    SyntheticEcg strip = SINUS.withDuration(1.8);
    assertThat(errors(score(strip, detect(detector, strip.recording()), 0))).isZero();
  }

  @Test
  void searchBackFindsASmallBeat() {
    SyntheticEcg ecg = SINUS.withWander(0);
    double small = ecg.beats().time(30);
    Recording dipped = changed(ecg, (t, mv) -> Math.abs(t - small) < 0.4 ? 0.43 * mv : mv);
    assertThat(errors(score(ecg, detect(PAN_TOMPKINS, dipped), 0))).isZero();
    Beats waiting = detect(PAN_TOMPKINS + " pan_tompkins_search_back=3", dipped);
    assertThat(score(ecg, waiting, 0).qrs().falseNegatives()).isEqualTo(1);
  }

  @Test
  void tallTWavesAreRejectedByTheirSlope() {
    SyntheticEcg ecg = SINUS.withTWave(1.2);
    String eager = PAN_TOMPKINS + " pan_tompkins_threshold=0.05";
    assertThat(errors(score(ecg, detect(eager, ecg.recording()), 0))).isZero();
    Beats untested = detect(eager + " pan_tompkins_t_wave_ms=0", ecg.recording());
    assertThat(score(ecg, untested, 0).qrs().falsePositives()).isPositive();
  }

  @ParameterizedTest
  @ValueSource(ints = {50, 60})
  void notchTakesOutTheMains(int hertz) {
    Recording humming =
        changed(
            ECG,
            (t, mv) -> mv + 30 * Math.sin(Math.PI * t / 60) * Math.sin(2 * Math.PI * hertz * t));
    String wide = PAN_TOMPKINS + " pan_tompkins_low_pass_hz=70 pan_tompkins_mains_hz=";
    assertThat(errors(score(ECG, detect(wide + hertz, humming), 15))).isZero();
    assertThat(errors(score(ECG, detect(wide + "off", humming), 15))).isPositive();
  }
}
