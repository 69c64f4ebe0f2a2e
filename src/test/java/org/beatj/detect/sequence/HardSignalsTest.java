package org.beatj.detect.sequence;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.beatj.analysis.Analysis;
import org.beatj.analysis.Result;
import org.beatj.analysis.Settings;
import org.beatj.beat.Beat;
import org.beatj.beat.Beats;
import org.beatj.beat.Species;
import org.beatj.beat.Unreadable;
import org.beatj.beat.Unreadable.Cause;
import org.beatj.evaluate.Ec57;
import org.beatj.evaluate.Pair;
import org.beatj.signal.Recording;
import org.beatj.synthetic.SyntheticEcg;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What trips other detectors must cost the default methods no beat outside the damage. */
class HardSignalsTest {
  private static final int RATE = 360;
  private static final SyntheticEcg ECG = SyntheticEcg.seeded(7).withLeads(1).withDuration(120);

  @Test
  void invertedLeadGivesTheSameSamples() {
    assertThat(samples(spoiled(x -> scale(x, -1, 0)).beats()))
        .isEqualTo(samples(analyze(ECG.recording()).beats()));
  }

  @ParameterizedTest
  @CsvSource({"200, 1024", "0.001, 0", "1000, -5000", "100000, 8000000"})
  void unitAndOffsetDoNotMatter(float gain, float offset) {
    assertFindsAll(ECG, spoiled(x -> scale(x, gain, offset)));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1.2, 2, -1.5})
  void tallTWaveIsNoBeat(double height) {
    SyntheticEcg ecg = ECG.withTWave(height);
    assertFindsAll(ecg, analyze(ecg.recording()));
  }

  @ParameterizedTest
  @ValueSource(floats = {Float.NaN, Float.POSITIVE_INFINITY})
  void oneMissingSampleCostsNothingEvenOnAPeak(float missing) {
    Result result = spoiled(x -> x[(int) ECG.beats().get(20).sample()] = missing);
    assertFindsAll(ECG, result);
    assertThat(result.beats().unreadable()).isEmpty();
  }

  @Test
  void gapIsUnreadableAndNoIntervalCrossesIt() {
    Result result = spoiled(x -> Arrays.fill(x, 50 * RATE, 60 * RATE, Float.NaN));
    assertFindsAllBut(result, 50, 60);
    assertUnreadable(result, Cause.GAP, 50, 60, 0.02);
    assertThat(result.beats().rrMs(result.beats().indexFrom(60 * RATE))).isNaN();
  }

  @ParameterizedTest
  @ValueSource(floats = {0, 3})
  void flatStartIsUnreadable(float level) {
    Result result = spoiled(x -> Arrays.fill(x, 0, 45 * RATE, level));
    assertFindsAllBut(result, 0, 45);
    assertUnreadable(result, level == 0 ? Cause.FLAT : Cause.CLIPPED, 0, 45, 0.02);
  }

  @Test
  void clippingIsUnreadable() {
    Result result = spoiled(x -> Arrays.fill(x, 30 * RATE, 32 * RATE, 5));
    assertFindsAllBut(result, 30, 32);
    assertUnreadable(result, Cause.CLIPPED, 30, 32, 0.02);
  }

  @ParameterizedTest
  @ValueSource(floats = {0.01f, 0.5f, 5})
  void noisyStartIsUnreadable(float millivolts) {
    Result result = spoiled(x -> System.arraycopy(noise(45, millivolts), 0, x, 0, 45 * RATE));
    assertFindsAllBut(result, 0, 45);
    assertUnreadable(result, millivolts < 0.1 ? Cause.FLAT : Cause.NOISE, 0, 45, 1);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 10, 100})
  void hugeArtefactCostsNoOtherBeat(int width) {
    Result result = spoiled(x -> Arrays.fill(x, 40 * RATE, 40 * RATE + width, 60));
    assertFindsAllBut(result, 39.8, 40.5);
  }

  @ParameterizedTest
  @CsvSource({
    "HUMAN, 360, 50",
    "HUMAN, 360, 60",
    "HUMAN, 1000, 50.2",
    "HUMAN, 250, 59.9",
    "HUMAN, 128, 50",
    "HUMAN, 80, 60",
    "RABBIT, 1000, 60",
    "MOUSE, 2000, 50",
    "MOUSE, 2000, 60"
  })
  void strongHumCostsNothing(Species species, double rate, double mains) {
    SyntheticEcg ecg = ECG.withSpecies(species).withRate(rate).withDuration(30);
    float[] x = lead(ecg);
    for (int i = 0; i < x.length; i++) {
      x[i] += (float) (2 * Math.sin(2 * Math.PI * mains * i / rate));
    }
    Analysis analysis = new Analysis(Settings.defaults().withSpecies(species));
    assertFindsAll(ecg, analysis.analyze(Recording.of(rate, x)));
  }

  @ParameterizedTest
  @ValueSource(ints = {25, 40, 180, 220, 250})
  void everyHumanHeartRateIsFollowed(int bpm) {
    SyntheticEcg ecg = ECG.withHeartRate(bpm).withEctopics(0, 0);
    Result result = analyze(ecg.recording());
    assertFindsAll(ecg, result);
    assertThat(result.warnings()).isEmpty();
  }

  @Test
  void threeBeatsAreEnough() {
    SyntheticEcg ecg = ECG.withEctopics(0, 0).withDuration(2.6);
    assertThat(ecg.beats().size()).isEqualTo(3);
    assertFindsAll(ecg, analyze(ecg.recording()));
  }

  @Test
  void quietPauseIsAnInterval() {
    Result result = spoiled(x -> System.arraycopy(noise(8, 0.01f), 0, x, 50 * RATE, 8 * RATE));
    assertFindsAllBut(result, 50, 58);
    assertThat(result.beats().rrMs(result.beats().indexFrom(54 * RATE))).isGreaterThan(8000);
  }

  @Test
  void goodLeadStandsInForABadOne() {
    SyntheticEcg ecg = ECG.withLeads(2);
    float[] first = lead(ecg);
    float[] second = ecg.recording().read(1, 0, first.length);
    System.arraycopy(noise(40, 2), 0, first, 10 * RATE, 40 * RATE);
    Arrays.fill(second, 60 * RATE, 100 * RATE, Float.NaN);
    Result result = analyze(Recording.of(RATE, first, second));
    assertFindsAll(ecg, result);
    assertThat(result.beats().unreadable()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(ints = {10, 60, 900})
  void pureNoiseGivesNoBeatsAndSaysWhy(int seconds) {
    assertNoBeats(noise(seconds, 1), "noise");
  }

  @Test
  void flatLineAndMissingSamplesGiveNoBeatsAndSayWhy() {
    float[] x = new float[60 * RATE];
    assertNoBeats(x, "flat line");
    Arrays.fill(x, Float.NaN);
    assertNoBeats(x, "gap");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 5, 40})
  void tinyRecordingGivesNoBeatsAndSaysSo(int samples) {
    Result result = analyze(Recording.of(RATE, Arrays.copyOf(noise(1, 1), samples)));
    assertThat(result.beats()).isEmpty();
    assertThat(result.warnings()).anyMatch(warning -> warning.startsWith("No beats were found"));
  }

  private static void assertNoBeats(float[] x, String cause) {
    Result result = analyze(Recording.of(RATE, x));
    assertThat(result.beats()).isEmpty();
    assertThat(result.warnings())
        .singleElement()
        .asString()
        .startsWith("No beats were found: 100% of the recording is unreadable (" + cause + ")");
  }

  private static void assertFindsAll(SyntheticEcg ecg, Result result) {
    assertThat(errors(ecg, result)).isEmpty();
  }

  /** A beat that the damage cuts in half may go either way. */
  private static void assertFindsAllBut(Result result, double from, double to) {
    assertThat(errors(ECG, result))
        .extracting(pair -> pair.reference().or(pair::test).orElseThrow().sample() / (double) RATE)
        .allMatch(time -> time > from - 0.1 && time < to + 0.1);
    if (to - from > 1) {
      assertThat(samples(result.beats())).noneMatch(s -> s > from * RATE && s < to * RATE);
    }
  }

  private static List<Pair> errors(SyntheticEcg ecg, Result result) {
    return Ec57.standard().from(0).window(60).pairs(ecg.beats(), result.beats(), List.of()).stream()
        .filter(pair -> pair.reference().isEmpty() || pair.test().isEmpty())
        .toList();
  }

  private static void assertUnreadable(
      Result result, Cause cause, double from, double to, double slack) {
    assertThat(result.beats().unreadable()).extracting(Unreadable::cause).containsExactly(cause);
    Unreadable stretch = result.beats().unreadable().get(0);
    assertThat(stretch.start() / (double) RATE).isBetween(from - slack, from + slack);
    assertThat(stretch.end() / (double) RATE).isBetween(to - slack, to + slack);
  }

  private static Result spoiled(Consumer<float[]> damage) {
    float[] x = lead(ECG);
    damage.accept(x);
    return analyze(Recording.of(RATE, x));
  }

  private static Result analyze(Recording recording) {
    return new Analysis(Settings.defaults()).analyze(recording);
  }

  private static float[] lead(SyntheticEcg ecg) {
    return ecg.recording().read(0, 0, (int) ecg.recording().length());
  }

  private static void scale(float[] x, float gain, float offset) {
    for (int i = 0; i < x.length; i++) {
      x[i] = gain * x[i] + offset;
    }
  }

  private static float[] noise(int seconds, float deviation) {
    Random random = new Random(seconds);
    float[] x = new float[seconds * RATE];
    for (int i = 0; i < x.length; i++) {
      x[i] = deviation * (float) random.nextGaussian();
    }
    return x;
  }

  private static List<Long> samples(Beats beats) {
    return beats.asList().stream().map(Beat::sample).toList();
  }
}
