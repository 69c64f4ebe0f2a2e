package org.beatj.beat;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.beatj.beat.Unreadable.Cause.GAP;
import static org.beatj.beat.Unreadable.Cause.NOISE;

import java.util.List;
import org.beatj.UsageException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BeatsTest {
  @ParameterizedTest
  @ValueSource(strings = {"N@5 N@5", "N@5 N@4", "N@-1", "N@1000"})
  void refusesBeatsOutOfOrderOrOutside(String text) {
    assertThatIllegalArgumentException().isThrownBy(() -> TestBeats.of(text));
  }

  @Test
  void countsNoIntervalAcrossAnUnreadableStretch() {
    Beats beats = TestBeats.of("N@100 V@150 N@400 N@480", new Unreadable(200, 300, NOISE));
    assertThat(new double[] {beats.rrMs(0), beats.rrMs(1), beats.rrMs(2), beats.rrMs(3)})
        .containsExactly(Double.NaN, 500, Double.NaN, 800);
    assertThat(beats.time(1)).isEqualTo(1.5);
    assertThat(beats.count(BeatClass.N)).isEqualTo(3);
  }

  @ParameterizedTest
  @CsvSource({"0,200,true", "0,201,false", "299,300,false", "300,999,true", "100,400,false"})
  void aStretchHoldsItsStartButNotItsEnd(long start, long end, boolean readable) {
    assertThat(TestBeats.of("", new Unreadable(200, 300, GAP)).isReadable(start, end))
        .isEqualTo(readable);
  }

  @Test
  void sortsJoinsAndCutsStretches() {
    Beats beats =
        TestBeats.of(
            "",
            new Unreadable(900, 5000, GAP),
            new Unreadable(150, 300, GAP),
            new Unreadable(50, 200, NOISE),
            new Unreadable(10, 50, NOISE),
            new Unreadable(60, 70, GAP));
    assertThat(beats.unreadable())
        .containsExactly(
            new Unreadable(10, 200, NOISE),
            new Unreadable(200, 300, GAP),
            new Unreadable(900, 1000, GAP));
  }

  @ParameterizedTest
  @CsvSource({"0,0", "100,0", "101,1", "200,1", "201,2"})
  void findsTheFirstBeatFromASample(long sample, int index) {
    assertThat(TestBeats.of("N@100 N@200").indexFrom(sample)).isEqualTo(index);
  }

  @Test
  void everyPropertyOfABeatCountsForEquality() {
    Beat beat = new Beat(5, BeatClass.N);
    assertThat(beat).isEqualTo(new Beat(5, BeatClass.N)).hasSameHashCodeAs(beat.withSample(5));
    assertThat(
            List.of(
                beat.withSample(6),
                beat.withLabel(BeatClass.V),
                beat.withCluster(1),
                beat.withConfidence(1),
                beat.withSize(80, Double.NaN),
                beat.withSize(Double.NaN, 1),
                beat.withEdited(true)))
        .doesNotContain(beat);
  }

  @Test
  void readsLabelsAndSpeciesInEitherCase() {
    assertThat(BeatClass.parse(" v")).isEqualTo(BeatClass.V);
    assertThat(Species.parse("Mouse")).isEqualTo(Species.MOUSE);
    assertThatThrownBy(() -> BeatClass.parse("A"))
        .isInstanceOf(UsageException.class)
        .hasMessageContaining("N, S, V, F or Q");
    assertThatThrownBy(() -> Species.parse("cat")).hasMessageContaining("'cat' is unknown");
  }
}
