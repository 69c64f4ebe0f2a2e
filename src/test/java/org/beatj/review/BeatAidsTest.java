package org.beatj.review;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.beatj.beat.BeatClass.N;
import static org.beatj.beat.BeatClass.S;
import static org.beatj.beat.BeatClass.V;

import java.util.List;
import java.util.stream.IntStream;
import org.beatj.UsageException;
import org.beatj.beat.Beat;
import org.beatj.beat.Beats;
import org.beatj.beat.TestBeats;
import org.beatj.beat.Unreadable;
import org.beatj.beat.edit.History;
import org.beatj.synthetic.SyntheticEcg;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tests the parts of a review that look at the beats alone. */
class BeatAidsTest {
  @Test
  void groupsByClusterAndByLabelWhereThereIsNone() {
    Beats beats =
        History.of(TestBeats.clusteredByLabel(TestBeats.of("V@100 N@200 N@300 N@400")))
            .relabel(beat -> beat.sample() == 200, S)
            .add(500, V)
            .add(600, N)
            .beats();
    List<GroupSummary> shapes = GroupSummary.of(beats, false);
    assertThat(shapes)
        .extracting(GroupSummary::group)
        .containsExactly(new Group(1), new Group(3), new Group(0).only(N), new Group(0).only(V));
    assertThat(shapes).extracting(GroupSummary::label).containsExactly(N, V, N, V);
    assertThat(shapes)
        .extracting(GroupSummary::isReviewed)
        .containsExactly(false, false, true, true);
    assertThat(shapes.get(0).examples()).containsExactly(200, 300, 400);
    assertThat(GroupSummary.of(beats, true))
        .extracting(GroupSummary::size)
        .containsExactly(2, 1, 1, 1, 1);
  }

  @Test
  void examplesComeFromTheWholeRecordingAndOutlastAnEdit() {
    Beats beats = SyntheticEcg.seeded(1).withDuration(3600).withEctopics(0, 0).beats();
    long[] examples = GroupSummary.of(beats, false).get(0).examples();
    assertThat(examples).hasSize(GroupSummary.MOST_EXAMPLES);
    assertThat(examples[examples.length - 1] - examples[0]).isGreaterThan(beats.length() * 4 / 5);
    Beats edited = History.of(beats).delete(beat -> beat.sample() < examples[0]).beats();
    assertThat(GroupSummary.of(edited, false).get(0).examples()).isEqualTo(examples);
  }

  @Test
  void walksFromTheLeastCertainBeatOnWhileBeatsAreEdited() {
    double[] confidences = {0.9, 0.4, 0.6, 0.4};
    Beats beats =
        TestBeats.of("")
            .withBeats(
                IntStream.range(0, 4)
                    .mapToObj(i -> new Beat(100L * i, N).withConfidence(confidences[i]))
                    .toList());
    LeastCertainWalk doubts = new LeastCertainWalk();
    assertThat(doubts.step(beats, 1)).hasValue(1);
    Beats edited = History.of(beats).relabel(beat -> beat.sample() == 100, V).beats();
    assertThat(doubts.step(edited, 1)).hasValue(3);
    assertThat(doubts.step(edited, 1)).hasValue(2);
    assertThat(doubts.step(edited, -1)).hasValue(3);
    assertThat(doubts.step(edited, -1)).isEmpty();
  }

  @Test
  void withoutConfidencesASuddenIntervalIsDoubtedFirst() {
    assertThat(new LeastCertainWalk().step(TestBeats.of("N@0 N@100 N@200 N@400 N@550"), 1))
        .hasValue(3);
  }

  @Test
  void theTrendHasRatesWhereIntervalsAreCounted() {
    Unreadable noise = new Unreadable(400, 700, Unreadable.Cause.NOISE);
    Trend trend = new Trend(TestBeats.of("N@0 V@25 N@75 N@275 N@800", noise), 10);
    assertThat(trend.meanBpm(0)).isEqualTo(160);
    assertThat(trend.lowestBpm(0)).isEqualTo(120);
    assertThat(trend.highestBpm(0)).isEqualTo(240);
    assertThat(trend.count(V, 0)).isOne();
    assertThat(trend.meanBpm(1)).as("within a pause").isEqualTo(30);
    assertThat(trend.meanBpm(5)).isNaN();
  }

  @ParameterizedTest
  @CsvSource({"754.2, 754.2", "12:34.2, 754.2", "'25:00:01,5', 90001.5"})
  void readsTimes(String text, double seconds) {
    assertThat(Clock.parse(text)).isEqualTo(seconds);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "-1", "1:60", "1:2:3:4", "noon"})
  void refusesWhatIsNoTime(String text) {
    assertThatThrownBy(() -> Clock.parse(text)).isInstanceOf(UsageException.class);
  }
}
