package org.beatj.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.beatj.UsageException;
import org.beatj.beat.Beats;
import org.beatj.beat.Species;
import org.junit.jupiter.api.Test;

class MeasuresTest {
  @Test
  void countsClassesAndTheirShares() {
    Measures measures = new Series().add("NNNNNNNNNNNNVVVSSFQ", 800).measures();
    assertThat(measures.get(Measure.BEATS)).isEqualTo(20);
    assertThat(measures.get(Measure.N_BEATS)).isEqualTo(13);
    assertThat(measures.get(Measure.V_SHARE)).isEqualTo(15);
    assertThat(measures.get(Measure.S_SHARE)).isEqualTo(10);
    assertThat(measures.get(Measure.F_BEATS)).isEqualTo(1);
    assertThat(measures.get(Measure.Q_SHARE)).isEqualTo(5);
  }

  @Test
  void extremeRatesAreMeansOverEightIntervals() {
    Measures measures = new Series().repeat(8, 1200).repeat(4, 300, 700).repeat(8, 800).measures();
    assertThat(measures.get(Measure.MIN_HR)).isEqualTo(50);
    assertThat(measures.get(Measure.MAX_HR)).isEqualTo(120);
    assertThat(measures.get(Measure.MEAN_HR)).isCloseTo(72, within(1e-9));
  }

  @Test
  void shortRecordingLeavesMeasuresEmptyAndSaysWhy() {
    Measures measures = new Series().repeat(45, 970, 1030).measures();
    assertThat(measures.get(Measure.HF)).isNotNaN();
    assertThat(measures.get(Measure.LF)).isNaN();
    assertThat(measures.whyEmpty(Measure.LF)).contains("needs 120 s");
    assertThat(measures.notes()).contains("vlf_ms2: needs 300 s", "sdann_ms sdnn_index_ms: needs");
  }

  @Test
  void recordingWithoutBeatsHasCountsOfZero() {
    Measures measures = Measures.of(new Beats(360, 3600, List.of(), List.of()), Species.HUMAN);
    assertThat(measures.get(Measure.BEATS)).isZero();
    assertThat(measures.get(Measure.DURATION)).isEqualTo(10);
    assertThat(measures.whyEmpty(Measure.MEAN_HR)).isPresent();
  }

  @Test
  void briefWindowsLackOnlyTheSlowMeasures() {
    Beats beats = new Series().repeat(200, 970, 1030).beats();
    MeasureSettings settings = MeasureSettings.of(Species.HUMAN);
    Measures whole = Measures.perWindow(beats, settings, 300).get(0);
    Measures brief = Measures.briefPerWindow(beats, settings, 300).get(0);
    assertThat(brief.get(Measure.RMSSD)).isPositive().isEqualTo(whole.get(Measure.RMSSD));
    assertThat(whole.get(Measure.HF)).isNotNaN();
    assertThat(brief.get(Measure.HF)).isNaN();
  }

  @Test
  void windowsAreMeasuredEachOnItsOwn() {
    Beats beats = new Series().repeat(59, 1000).gap(30_000).repeat(100, 500).beats();
    List<Measures> windows = Measures.perWindow(beats, Species.HUMAN, 60);
    assertThat(windows).extracting(Measures::start).containsExactly(0.0, 60.0, 120.0);
    assertThat(windows).extracting(w -> w.get(Measure.MEAN_HR)).containsExactly(60., 120., 120.);
    assertThat(windows.get(1).get(Measure.UNREADABLE)).isCloseTo(100 * 29 / 60.0, within(0.01));
    assertThat(windows.get(2).get(Measure.DURATION)).isCloseTo(19, within(0.01));
  }

  @Test
  void windowMustBePositive() {
    assertThatThrownBy(() -> Measures.perWindow(new Series().beats(), Species.HUMAN, 0))
        .isInstanceOf(UsageException.class);
  }

  @Property(seed = "1", tries = 400)
  void anyBeatsGiveANumberOrAReasonAndWindowsAddUp(
      @ForAll long seed, @ForAll Species species, @ForAll @IntRange(max = 1500) int count) {
    Random random = new Random(seed);
    Series series = new Series(250);
    double mean = random.nextDouble(40, 2500) * Math.sqrt(species.rhythmScale());
    double spread = random.nextInt(3) * 0.3;
    int labels = random.nextInt(1, 9);
    for (int i = 0; i < count; i++) {
      String label = "NNNNVSFQ".substring(random.nextInt(labels)).substring(0, 1);
      series.add(label, mean * (1 + spread * random.nextDouble(-1, 1)));
      if (random.nextInt(200) == 0) {
        series.gap(random.nextDouble(10, 400_000));
      }
    }
    Beats bare = series.beats();
    Beats beats =
        bare.withBeats(
            bare.asList().stream()
                .map(beat -> beat.withSize(90, random.nextInt(3) * spread))
                .toList());
    MeasureSettings settings = anySettings(species, random);
    Measures whole = Measures.of(beats, settings);
    List<Measures> windows = Measures.perWindow(beats, settings, 130);
    for (Measure measure : Measure.values()) {
      assertNumberOrReason(whole, measure);
      windows.forEach(window -> assertNumberOrReason(window, measure));
      if (measure.decimals() == 0 && whole.whyEmpty(measure).isEmpty()) {
        assertThat(windows.stream().mapToDouble(window -> window.get(measure)).sum())
            .as(measure.heading())
            .isEqualTo(whole.get(measure));
      }
    }
  }

  private static MeasureSettings anySettings(Species species, Random random) {
    MeasureSettings settings = MeasureSettings.of(species);
    for (String option :
        List.of(
            "spectrum=welch",
            "spectrum=lomb",
            "nn_filter=median",
            "detrend=none",
            "detrend=smoothness-priors",
            "detrend_hz=0.003",
            "vlf_hz=0-0.01",
            "hf_hz=2-6",
            "nn_ms=0-60000")) {
      if (random.nextInt(4) == 0) {
        settings = settings.with(option.split("=")[0], option.split("=")[1]);
      }
    }
    return settings;
  }

  private static void assertNumberOrReason(Measures measures, Measure measure) {
    assertThat(Double.isFinite(measures.get(measure)))
        .as(measure.heading())
        .isNotEqualTo(measures.whyEmpty(measure).isPresent());
  }
}
