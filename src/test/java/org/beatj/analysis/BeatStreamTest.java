package org.beatj.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import org.beatj.Jvm;
import org.beatj.UsageException;
import org.beatj.beat.Beat;
import org.beatj.beat.Species;
import org.beatj.method.Option;
import org.beatj.method.Trials;
import org.beatj.signal.Recording;
import org.beatj.synthetic.SyntheticEcg;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BeatStreamTest {
  private static final Pattern RANGE = Pattern.compile("from (\\S+) to (\\S+)");

  @Provide
  Arbitrary<Settings> methods() {
    return Combinators.combine(
            Arbitraries.of("chen", "pan-tompkins"),
            Arbitraries.of("chen", "zrimsek", "gonzalez", "moraes"),
            Arbitraries.of(Species.HUMAN, Species.HUMAN, Species.DOG, Species.MOUSE))
        .as(
            (detector, classifier, species) ->
                Trials.settings("detector=" + detector + " classifier=" + classifier)
                    .withSpecies(species));
  }

  /** Returns two leads at some rate, with noise, a gap, a weak stretch and an artefact. */
  private static Recording troubled(Species species, Random random) {
    double rate = (60 + 500 * random.nextDouble()) / species.waveScale();
    Recording ecg =
        SyntheticEcg.seeded(random.nextInt())
            .withSpecies(species)
            .withRate(rate)
            .withDuration(40 * species.rhythmScale())
            .withNoise(0.1 * random.nextDouble())
            .recording();
    int length = (int) ecg.length();
    float[][] leads = {ecg.read(0, 0, length), ecg.read(1, 0, length)};
    int gap = random.nextInt(length / 2);
    int end = gap + random.nextInt(length / 2);
    Arrays.fill(leads[0], gap, end, Float.NaN);
    Arrays.fill(leads[1], gap, end, Float.NaN);
    int weak = random.nextInt(length / 2);
    for (int i = weak; i < weak + length / 8; i++) {
      leads[0][i] *= 0.35f;
    }
    leads[0][random.nextInt(length)] = 40;
    return Recording.of(rate, leads);
  }

  /** Returns settings with about half of their numbers at an end of the allowed range. */
  private static Settings extreme(Settings settings, Random random) {
    Settings changed = settings;
    for (Option<?> option : settings.options()) {
      Matcher range = RANGE.matcher(option.accepts());
      if (range.find() && random.nextBoolean()) {
        changed = changed.with(option.key(), range.group(1 + random.nextInt(2)));
      }
    }
    return changed;
  }

  /** Streams in blocks of random lengths, and checks after each that no beat is overdue. */
  private static void assertStreams(Settings settings, Recording ecg, Random random, int longest) {
    List<Beat> expected = new Analysis(settings).analyze(ecg).beats().asList();
    List<Beat> beats = new ArrayList<>();
    try (BeatStream stream = BeatStream.open(settings, ecg.rate(), 2, beats::add)) {
      for (long at = 0; at < ecg.length(); ) {
        int count = (int) Math.min(random.nextInt(longest + 1), ecg.length() - at);
        stream.push(ecg.read(0, at, count), ecg.read(1, at, count));
        at += count;
        if (beats.size() < expected.size()) {
          double waited = (at - 1 - expected.get(beats.size()).sample()) / ecg.rate();
          double allowed = stream.delay() + (beats.isEmpty() ? stream.learningTime() : 0);
          assertThat(waited).as("wait for beat %d", beats.size()).isLessThanOrEqualTo(allowed);
        }
      }
    }
    assertThat(beats).isEqualTo(expected);
  }

  @Property(tries = 80, seed = "1", shrinking = ShrinkingMode.OFF)
  void beatsAreThoseOfAnAnalysisHoweverTheSamplesAreCut(
      @ForAll("methods") Settings settings, @ForAll long seed) {
    Random random = new Random(seed);
    int longest = new int[] {2, 40, 700, 30_000}[random.nextInt(4)];
    assertStreams(settings, troubled(settings.species(), random), random, longest);
  }

  @Property(tries = 80, seed = "2", shrinking = ShrinkingMode.OFF)
  void thatHoldsForEveryAllowedOption(@ForAll("methods") Settings settings, @ForAll long seed) {
    Random random = new Random(seed);
    assertStreams(extreme(settings, random), troubled(settings.species(), random), random, 50);
  }

  @ParameterizedTest
  @CsvSource({"NaN, gonzalez, 1", "0.3, gonzalez, 5000", "NaN, moraes, 77", "0, zrimsek, 720"})
  void secondLeadTakesOverFromALostOne(float lost, String classifier, int block) {
    SyntheticEcg ecg = SyntheticEcg.seeded(3).withRate(360).withDuration(60);
    float[] first = ecg.recording().read(0, 0, 21_600);
    float[] second = ecg.recording().read(1, 0, 21_600);
    Arrays.fill(first, 10_800, 21_600, lost);
    List<Beat> beats = new ArrayList<>();
    List<String> warnings = new ArrayList<>();
    Settings settings = BeatStream.defaults().with("classifier", classifier);
    try (BeatStream stream = BeatStream.open(settings, 360, 2, beats::add)) {
      stream.onWarning(warnings::add);
      for (int at = 0; at < first.length; at += block) {
        int to = Math.min(first.length, at + block);
        stream.push(Arrays.copyOfRange(first, at, to), Arrays.copyOfRange(second, at, to));
      }
    }
    assertThat(warnings)
        .containsExactly(
            "Lead 1 is flat or missing from 30.0 s.", "The beats are those of Lead 2 from 30.0 s.");
    assertThat(beats).hasSameSizeAs(ecg.beats());
    for (int i = 0; i < beats.size(); i++) {
      assertThat(beats.get(i).sample() - ecg.beats().get(i).sample()).isBetween(-30L, 30L);
    }
  }

  @Test
  void memoryDoesNotGrow() {
    String path = System.getProperty("java.class.path");
    Jvm.Outcome outcome =
        Jvm.run(
            Jvm.java(
                "-XX:+UseSerialGC",
                "-XX:MarkSweepAlwaysCompactCount=1",
                "-XX:-UseTLAB",
                "-cp",
                path,
                Marathon.class.getName()));
    assertThat(outcome.err()).isEmpty();
    assertThat(outcome.out().lines().map(Long::valueOf))
        .hasSize(4)
        .allMatch(bytes -> bytes < 50_000);
  }

  @Test
  void methodThatNeedsTheWholeRecordingIsRefused() {
    Settings settings = BeatStream.defaults().with("detector", "beatj");
    assertThatThrownBy(() -> BeatStream.open(settings, 360, 1, beat -> {}))
        .isInstanceOf(UsageException.class)
        .hasMessageContaining("Use one of chen, pan-tompkins");
  }

  @Test
  void wrongUseIsRefused() {
    BeatStream stream = BeatStream.open(BeatStream.defaults(), 360, 2, beat -> {});
    assertThatThrownBy(() -> stream.push(new float[5])).hasMessageContaining("stream of 2");
    assertThatThrownBy(() -> stream.push(new float[5], new float[4]))
        .hasMessageContaining("differ in length");
    stream.close();
    assertThatThrownBy(() -> stream.push(new float[5], new float[5]))
        .isInstanceOf(IllegalStateException.class);
  }

  /** Prints for each classifier by how many bytes the heap grows over 15,000 noisy beats. */
  static final class Marathon {
    public static void main(String[] arguments) {
      float[] minute =
          SyntheticEcg.seeded(1).withHeartRate(150).withNoise(0.1).recording().read(0, 0, 21_600);
      for (String options :
          List.of(
              "detector=chen classifier=chen",
              "detector=chen classifier=zrimsek",
              "detector=pan-tompkins classifier=gonzalez",
              "detector=pan-tompkins classifier=moraes")) {
        try (BeatStream stream = BeatStream.open(Trials.settings(options), 360, 1, beat -> {})) {
          long before = heapAfter(stream, minute, 5);
          System.out.println(heapAfter(stream, minute, 100) - before);
        }
      }
    }

    private static long heapAfter(BeatStream stream, float[] minute, int minutes) {
      for (int i = 0; i < minutes; i++) {
        stream.push(minute);
      }
      System.gc();
      return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    }
  }
}
