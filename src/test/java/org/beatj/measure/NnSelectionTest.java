package org.beatj.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.beatj.beat.Beats;
import org.beatj.beat.NamedSpan;
import org.beatj.beat.Species;
import org.junit.jupiter.api.Test;

class NnSelectionTest {
  private static final MeasureSettings PLAIN = MeasureSettings.of(Species.HUMAN);
  private static final MeasureSettings FILTERED =
      PLAIN.with(MeasureSettings.FILTER, MeasureSettings.Filter.MEDIAN);

  /** Has a missed beat, an extra one in the middle of a cycle, and one near a true beat. */
  private static final Beats FAULTY =
      new Series()
          .repeat(50, 790, 810)
          .normal(1600)
          .repeat(50, 790, 810)
          .normal(400, 400)
          .repeat(50, 790, 810)
          .normal(690, 110)
          .repeat(50, 790, 810)
          .beats();

  @Test
  void missedAndExtraBeatsAreCountedAndWarnedOf() {
    Measures measures = Measures.of(FAULTY, PLAIN);
    assertThat(measures.get(Measure.SUSPECT_INTERVALS)).isEqualTo(5);
    assertThat(measures.get(Measure.RMSSD)).isGreaterThan(60);
    assertThat(measures.warnings())
        .singleElement()
        .asString()
        .contains("20.0 ms without 5 suspect");
  }

  @Test
  void filterLeavesThemOutAndBridgesTheirTime() {
    Measures measures = Measures.of(FAULTY, FILTERED);
    assertThat(measures.get(Measure.SUSPECT_INTERVALS)).isEqualTo(5);
    assertThat(measures.get(Measure.RMSSD)).isCloseTo(20, within(1e-9));
    assertThat(measures.get(Measure.BRIDGED)).isCloseTo(100 * 4 / 404.0, within(1e-9));
    assertThat(measures.warnings()).isEmpty();
  }

  @Test
  void lastingChangeOfRateIsNoSuspect() {
    Beats beats = new Series().repeat(50, 1000).repeat(50, 600).beats();
    assertThat(Measures.of(beats, FILTERED).get(Measure.NN_INTERVALS)).isEqualTo(100);
  }

  @Test
  void limitsAndThresholdsCanBeSet() {
    Beats beats = new Series().repeat(50, 790, 810).repeat(20, 1300).beats();
    Measures measures = Measures.of(beats, PLAIN.with("nn_ms", "300-1200").with("pnn_ms", "10"));
    assertThat(measures.get(Measure.NN_INTERVALS)).isEqualTo(100);
    assertThat(measures.get(Measure.SUSPECT_INTERVALS)).isEqualTo(20);
    assertThat(measures.get(Measure.PNNX)).isEqualTo(100);
  }

  @Test
  void spansAreMeasuredEachOnItsOwnAndMayOverlap() {
    Beats beats = new Series().repeat(60, 1000).add("VVV", 500).repeat(117, 500).beats();
    List<Measures> spans =
        Measures.over(
            beats,
            PLAIN,
            List.of(
                new NamedSpan(0, 60_001, "a"),
                new NamedSpan(60_001, 90_001, "b"),
                new NamedSpan(0, beats.length(), "all")));
    assertThat(spans).extracting(each -> each.get(Measure.MEAN_HR)).containsExactly(60., 120., 90.);
    assertThat(spans)
        .extracting(each -> each.get(Measure.VENTRICULAR_RUNS))
        .containsExactly(0., 1., 1.);
  }
}
