package org.beatj.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.beatj.beat.Beat;
import org.beatj.beat.BeatClass;
import org.beatj.beat.Beats;
import org.beatj.classify.Classifier;
import org.beatj.method.MethodContext;
import org.beatj.signal.Recording;
import org.junit.jupiter.api.Test;

class AnalysisTest {
  private static final Recording RECORDING = Recording.of(100, new float[1000]);

  private record Rule(UnaryOperator<Beat> rule) implements Classifier {
    @Override
    public String key() {
      return "rule";
    }

    @Override
    public String description() {
      return "Applies a rule to each beat.";
    }

    @Override
    public Beats classify(Recording recording, Beats positions, MethodContext context) {
      return positions.withBeats(positions.asList().stream().map(rule).toList());
    }
  }

  @Test
  void classifierSeesPositionsAlone() {
    List<Beat> seen = new ArrayList<>();
    classify(
        beat -> {
          seen.add(beat);
          return beat;
        },
        new Beat(100, BeatClass.V).withCluster(3).withEdited(true));
    assertThat(seen).containsExactly(new Beat(100, BeatClass.Q));
  }

  @Test
  void usersLabelOutlastsTheClassifierButAMovedBeatStillGetsOne() {
    Beats beats =
        classify(
            beat -> beat.withLabel(BeatClass.N),
            new Beat(100, BeatClass.V),
            new Beat(200, BeatClass.Q).withConfidence(1).withEdited(true),
            new Beat(300, BeatClass.Q).withEdited(true));
    assertThat(beats)
        .extracting(Beat::label)
        .containsExactly(BeatClass.N, BeatClass.Q, BeatClass.N);
    assertThat(beats).extracting(Beat::edited).containsExactly(false, true, true);
  }

  @Test
  void classifierThatMovesBeatsIsRefused() {
    assertThatThrownBy(() -> classify(beat -> beat.withSample(5), new Beat(100, BeatClass.Q)))
        .hasMessage("The classifier rule didn't keep the beats' positions.");
  }

  @Test
  void givenRateOverridesTheRecordings() {
    assertThat(new Analysis(Settings.defaults().withRate(250)).analyze(RECORDING).beats().rate())
        .isEqualTo(250);
  }

  private static Beats classify(UnaryOperator<Beat> rule, Beat... beats) {
    Analysis analysis = new Analysis(Settings.defaults().withClassifier(new Rule(rule)));
    return analysis.classify(RECORDING, new Beats(100, 1000, List.of(beats), List.of())).beats();
  }
}
