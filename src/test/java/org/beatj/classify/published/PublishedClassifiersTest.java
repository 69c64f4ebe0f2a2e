package org.beatj.classify.published;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.beatj.method.Trials.changed;
import static org.beatj.method.Trials.classify;
import static org.beatj.method.Trials.score;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.List;
import org.beatj.analysis.Analysis;
import org.beatj.analysis.Methods;
import org.beatj.beat.Beat;
import org.beatj.beat.BeatClass;
import org.beatj.beat.BeatSource;
import org.beatj.beat.Beats;
import org.beatj.beat.Species;
import org.beatj.detect.Detector;
import org.beatj.evaluate.Tally;
import org.beatj.method.Trials;
import org.beatj.signal.Lead;
import org.beatj.signal.Recording;
import org.beatj.synthetic.SyntheticEcg;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PublishedClassifiersTest {
  private static final SyntheticEcg ECG = SyntheticEcg.seeded(2).withLeads(1).withPattern("NNNNV");
  private static final String GONZALEZ = "classifier=gonzalez";
  private static final String MORAES = "classifier=moraes";

  @Retention(RetentionPolicy.RUNTIME)
  @ParameterizedTest
  @ValueSource(
      strings = {
        "classifier=chen",
        "classifier=zrimsek zrimsek_constant=0.4",
        GONZALEZ,
        GONZALEZ + " gonzalez_features=voltage",
        GONZALEZ + " gonzalez_measure=city-block",
        GONZALEZ + " gonzalez_measure=city-block gonzalez_features=voltage",
        MORAES
      })
  @interface EachClassifier {}

  private static long errors(SyntheticEcg ecg, Beats labelled, double from) {
    Tally veb = score(ecg, labelled, from).veb();
    return veb.falseNegatives() + veb.falsePositives();
  }

  private static long errors(String options, SyntheticEcg ecg) {
    return errors(ecg, classify(options, ecg.recording(), ecg.beats()), 0);
  }

  private static List<BeatClass> labels(Beats beats) {
    return beats.asList().stream().map(Beat::label).toList();
  }

  @EachClassifier
  void labelsEveryBeatAtAnyRate(String classifier) {
    for (double rate : new double[] {250, 360, 1000}) {
      assertThat(errors(classifier, ECG.withRate(rate))).as("at %s Hz", rate).isZero();
    }
  }

  @EachClassifier
  void labelsTheBeatsOfAMouse(String classifier) {
    SyntheticEcg mouse = ECG.withSpecies(Species.MOUSE).withRate(2000).withDuration(8);
    assertThat(errors(classifier + " species=mouse", mouse)).isZero();
  }

  @EachClassifier
  void bigeminyIsLabelledWhicheverBeatComesFirst(String classifier) {
    assertThat(errors(classifier, ECG.withPattern("NV"))).isZero();
    assertThat(errors(classifier, ECG.withPattern("VN"))).isZero();
  }

  @EachClassifier
  void gainAndPolarityChangeNoLabel(String classifier) {
    assertThat(labels(classify(classifier, changed(ECG, (t, mv) -> -1024 * mv), ECG.beats())))
        .isEqualTo(labels(classify(classifier, ECG.recording(), ECG.beats())));
  }

  @EachClassifier
  void recoversFromAHugePeak(String classifier) {
    double at = ECG.beats().time(20);
    Recording spiked = changed(ECG, (t, mv) -> Math.abs(t - at) < 0.05 ? 300 * mv : mv);
    assertThat(errors(ECG, classify(classifier, spiked, ECG.beats()), at + 5)).isZero();
  }

  @EachClassifier
  void positionsAtTheEdgesAndOnAFlatLineGetALabel(String classifier) {
    List<Beat> edges =
        List.of(new Beat(0, BeatClass.Q), new Beat(1, BeatClass.Q), new Beat(99, BeatClass.Q));
    Beats positions = new Beats(360, 100, edges, List.of());
    assertThat(classify(classifier, Recording.of(360, new float[100]), positions))
        .hasSize(3)
        .noneMatch(beat -> beat.label() == BeatClass.V);
  }

  @EachClassifier
  void worksAfterEveryDetector(String classifier) {
    for (Detector detector :
        Methods.detectors().stream().filter(d -> d.source() == BeatSource.ECG).toList()) {
      Analysis analysis = new Analysis(Trials.settings(classifier).withDetector(detector));
      assertThat(errors(ECG, analysis.analyze(ECG.recording()).beats(), 0))
          .as(detector.key())
          .isZero();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"classifier=chen", "classifier=zrimsek zrimsek_constant=0.4"})
  void thresholdFollowsAFallInGain(String classifier) {
    Recording fading = changed(ECG, (t, mv) -> t < 20 ? mv : mv / 5);
    assertThat(errors(ECG, classify(classifier, fading, ECG.beats()), 36)).isZero();
  }

  @Test
  void zrimsekSumsTheLeads() {
    float[] lead = ECG.recording().read(0, 0, (int) ECG.recording().length());
    Recording secondAlone = Recording.of(360, new float[lead.length], lead);
    String options = "classifier=zrimsek zrimsek_constant=0.4";
    assertThat(errors(ECG, classify(options, secondAlone, ECG.beats()), 0)).isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {GONZALEZ, MORAES})
  void clusteringMethodsTellClusterWidthAndAmplitude(String classifier) {
    Recording microvolts =
        changed(ECG, (t, mv) -> 1000 * mv).withLeads(List.of(new Lead("II", "uV")));
    Beats beats = classify(classifier, microvolts, ECG.beats());
    Beat normal = beats.get(20);
    Beat ventricular = beats.get(24);
    assertThat(normal.cluster()).isPositive().isNotEqualTo(ventricular.cluster());
    assertThat(normal.widthMs()).isBetween(60f, 125f);
    assertThat(ventricular.widthMs()).isGreaterThan(1.3f * normal.widthMs());
    float low = Float.MAX_VALUE;
    float high = -Float.MAX_VALUE;
    for (float value : ECG.recording().read(0, normal.sample() - 20, 41)) {
      low = Math.min(low, value);
      high = Math.max(high, value);
    }
    assertThat(normal.amplitude()).isCloseTo(high - low, withinPercentage(5));
  }

  @Test
  void gonzalezCallsTheFirstBeatOfANewShapeUnknown() {
    SyntheticEcg ecg = ECG.withPattern("N".repeat(30) + "V");
    Beats beats = classify(GONZALEZ, ecg.recording(), ecg.beats());
    assertThat(beats.get(30).label()).isEqualTo(BeatClass.Q);
    assertThat(beats.get(61).label()).isEqualTo(BeatClass.V);
  }

  @Test
  void gonzalezMergesClustersThatABeatLiesBetween() {
    SyntheticEcg ecg = ECG.withPattern("N").withNoise(0.06).withDuration(120);
    String strict = GONZALEZ + " gonzalez_correlation=0.985 gonzalez_merge=";
    Beats apart = classify(strict + 0, ecg.recording(), ecg.beats());
    Beats merged = classify(strict + 1, ecg.recording(), ecg.beats());
    assertThat(merged.count(BeatClass.V)).isLessThan(apart.count(BeatClass.V) / 2);
  }

  @Test
  void moraesCentroidFollowsASlowDrift() {
    SyntheticEcg ecg = ECG.withPattern("N").withDuration(600);
    Recording growing = changed(ecg, (t, mv) -> mv * (1 + t / 600));
    String options = MORAES + " moraes_learning_s=0 moraes_distance=8 moraes_memory=";
    assertThat(classify(options + 64, growing, ecg.beats())).allMatch(beat -> beat.cluster() == 1);
    assertThat(classify(options + 100_000, growing, ecg.beats()))
        .anyMatch(beat -> beat.cluster() > 1);
  }

  @Test
  void moraesRemovesAStaleClass() {
    SyntheticEcg ecg = ECG.withPattern("N".repeat(30) + "V");
    Beats kept = classify(MORAES + " moraes_learning_s=0", ecg.recording(), ecg.beats());
    Beats removed =
        classify(MORAES + " moraes_learning_s=0 moraes_stale_s=5", ecg.recording(), ecg.beats());
    assertThat(kept.get(61).cluster()).isEqualTo(kept.get(30).cluster());
    assertThat(removed.get(61).cluster()).isGreaterThan(removed.get(30).cluster());
  }

  @Test
  void moraesMakesMoreClassesWhileItLearns() {
    SyntheticEcg ecg = ECG.withPattern("N");
    String options = MORAES + " moraes_learning_share=0.1 moraes_learning_s=";
    assertThat(classify(options + 40, ecg.recording(), ecg.beats()))
        .anyMatch(beat -> beat.cluster() > 3);
    assertThat(classify(options + 0, ecg.recording(), ecg.beats()))
        .allMatch(beat -> beat.cluster() <= 3);
  }
}
