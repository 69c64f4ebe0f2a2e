package org.beatj.classify.learned;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

class ColumnTest {
  @Test
  void shiftRepeatsTheEnds() {
    assertThat(of(1, 2, 3).shifted(1).values).containsExactly(2, 3, 3);
    assertThat(of(1, 2, 3).shifted(-2).values).containsExactly(1, 1, 1);
    assertThat(of(1, 2, 3).shifted(4).values).containsExactly(3, 3, 3);
  }

  @Test
  void arithmeticLeavesItsOperandsAlone() {
    Column column = of(-2, 0.5f, 4);
    assertThat(column.abs().values).containsExactly(2, 0.5f, 4);
    assertThat(column.max(of(1, 1, 1)).values).containsExactly(1, 1, 4);
    assertThat(column.unless(of(0, 1, 0), of(7, 8, 9)).values).containsExactly(-2, 8, 4);
    assertThat(column.compress(2).values)
        .containsExactly(new float[] {-0.693f, 0.223f, 1.099f}, within(0.002f));
    assertThat(column.values).containsExactly(-2, 0.5f, 4);
  }

  @Test
  void meansFavourQuietBeats() {
    TemplateMeans means = new TemplateMeans(new int[][] {{0, 1}, {2}, {1, 2}}, of(0, 0, 0.01f));
    assertThat(means.of(of(2, 4, 8)).values).containsExactly(new float[] {3, 8, 5}, within(1e-5f));
  }

  @Test
  void wavesAreComparedWithThosePickedForThem() {
    Waveform waves = new Waveform(new Column[] {of(3, -6, 4), of(4, -8, -3)});
    Waveform.Similarity similarity = waves.against(waves.pick(new int[] {0, 0, 0}));
    assertThat(similarity.correlation().values)
        .containsExactly(new float[] {1, -1, 0}, within(1e-5f));
    assertThat(similarity.distance().values).containsExactly(0, 225, 50);
  }

  @Test
  void tachycardiaIsAnEpisodeAndAnEarlyBeatIsNot() {
    float[] intervals = new float[60];
    Arrays.fill(intervals, 20, 45, -0.5f);
    intervals[8] = -0.5f;
    RateSteps episodes = new RateSteps(of(intervals));
    assertThat(episodes.lengths[8]).isEqualTo(20);
    assertThat(episodes.lengths[30]).isEqualTo(25);
    assertThat(episodes.entries[30]).isEqualTo(0.5f);
    assertThat(episodes.exits[30]).isEqualTo(0.5f);
  }

  private static Column of(float... values) {
    return new Column(values);
  }
}
