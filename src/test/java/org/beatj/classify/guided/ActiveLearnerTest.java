package org.beatj.classify.guided;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.beatj.beat.BeatClass.F;
import static org.beatj.beat.BeatClass.N;
import static org.beatj.beat.BeatClass.Q;
import static org.beatj.beat.BeatClass.S;
import static org.beatj.beat.BeatClass.V;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.beatj.BeatJException;
import org.beatj.analysis.Analysis;
import org.beatj.analysis.Settings;
import org.beatj.beat.Beat;
import org.beatj.beat.BeatClass;
import org.beatj.beat.BeatSource;
import org.beatj.beat.Beats;
import org.beatj.beat.RhythmEpisode;
import org.beatj.beat.Species;
import org.beatj.beat.edit.History;
import org.beatj.beat.edit.Reply;
import org.beatj.classify.learned.LearnedClassifier;
import org.beatj.io.saved.SavedBeats;
import org.beatj.method.MethodContext;
import org.beatj.signal.Recording;
import org.beatj.synthetic.SyntheticEcg;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ActiveLearnerTest {
  private static final SyntheticEcg ECG =
      SyntheticEcg.seeded(3).withDuration(300).withEctopics(0.06, 0.08);
  private static final Recording RECORDING = ECG.recording();
  private static final Beats TRUTH = ECG.beats();
  private static final Analysis ANALYSIS = new Analysis(Settings.defaults());
  private static final Beats CLASSIFIED = ANALYSIS.classify(RECORDING, TRUTH).beats();
  private static final ActiveLearner LEARNER = newLearner();

  /** As another classifier might give them: every early beat is missed. */
  private static final History ALL_NORMAL = each(beat -> new Beat(beat.sample(), N));

  private static ActiveLearner newLearner() {
    return new ActiveLearner(RECORDING, new LearnedClassifier(), MethodContext.DEFAULT);
  }

  private static History each(UnaryOperator<Beat> change) {
    return History.of(CLASSIFIED.withBeats(CLASSIFIED.asList().stream().map(change).toList()));
  }

  /** Returns the index of a beat of a class, counted from 0 among those. */
  private static int nth(BeatClass label, int n) {
    return IntStream.range(0, TRUTH.size()).filter(i -> TRUTH.get(i).label() == label).toArray()[n];
  }

  private static long wrong(History history) {
    return history.beats().asList().stream()
        .filter(beat -> beat.label() != TRUTH.get(TRUTH.indexFrom(beat.sample())).label())
        .count();
  }

  private static History answer(ActiveLearner learner, History start, int questions) {
    History history = start;
    for (int i = 0; i < questions; i++) {
      Optional<Question> question = learner.nextQuestion(history);
      if (question.isPresent()) {
        int index = question.get().index();
        history = learner.teach(history, index, Reply.of(TRUTH.get(index).label()));
      }
    }
    return history;
  }

  @Test
  void aFewAnswersPutTheLabelsOfAnotherClassifierRightAndThenTheQuestionsEnd() {
    assertThat(wrong(ALL_NORMAL)).isGreaterThan(40);
    assertThat(wrong(answer(LEARNER, ALL_NORMAL, 4))).isLessThan(3);
    History all = answer(LEARNER, ALL_NORMAL, 30);
    assertThat(all.edits()).hasSizeLessThan(20);
    assertThat(LEARNER.nextQuestion(all)).isEmpty();
  }

  @Test
  void labelsThatAreRightGetFewQuestions() {
    History confirmed = answer(LEARNER, History.of(CLASSIFIED), 30);
    assertThat(confirmed.edits()).hasSizeLessThan(8);
    assertThat(wrong(confirmed)).isZero();
  }

  @Test
  void beatsThatWereOnlyDetectedAreLabelledToo() {
    assertThat(wrong(answer(LEARNER, each(beat -> new Beat(beat.sample(), Q)), 6))).isLessThan(3);
  }

  @Test
  void aQuestionComesWithLookAlikesOfItsOwnKind() {
    History missedV = each(beat -> beat.label() == V ? beat.withLabel(N) : beat);
    Question question = LEARNER.nextQuestion(missedV).orElseThrow();
    assertThat(question.beat()).isEqualTo(missedV.beats().get(question.index()));
    assertThat(TRUTH.get(question.index()).label()).isEqualTo(V);
    assertThat(question.lookAlikes())
        .hasSizeGreaterThan(10)
        .doesNotContain(question.beat().sample());
    for (long sample : question.lookAlikes()) {
      assertThat(TRUTH.get(TRUTH.indexFrom(sample)).label()).isEqualTo(V);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"N", "S", "F", "Q"})
  void anAnswerAgainstASureClassifierChangesThatShapeAndNoOther(BeatClass label) {
    Beats taught = LEARNER.teach(History.of(CLASSIFIED), nth(V, 3), Reply.of(label)).beats();
    assertThat(taught.count(V)).isZero();
    for (int i = 0; i < taught.size(); i++) {
      Beat beat = taught.get(i);
      if (CLASSIFIED.get(i).label() == V) {
        assertThat(List.of(beat.label(), beat.edited(), beat.inferred()))
            .containsExactly(label, i == nth(V, 3), i != nth(V, 3));
      } else {
        assertThat(beat).isEqualTo(CLASSIFIED.get(i));
      }
    }
  }

  @Test
  void mostEarlyBeatsFollowOneThatAUserCallsNormal() {
    Beats taught = LEARNER.teach(History.of(CLASSIFIED), nth(S, 0), Reply.N).beats();
    assertThat(taught.count(S)).isLessThan(CLASSIFIED.count(S) / 2);
    assertThat(taught.count(V)).isEqualTo(CLASSIFIED.count(V));
  }

  @ParameterizedTest
  @EnumSource(names = {"S", "V", "F", "Q", "NOT_A_BEAT"})
  void aSlipOnAUsualBeatChangesNoOther(Reply slip) {
    History taught = LEARNER.teach(History.of(CLASSIFIED), nth(N, 50), slip);
    assertThat(taught.edits().get(0).removed().size()).isEqualTo(1);
  }

  @Test
  void theUsualShapeChangesWhenTheUserSaysSoTwice() {
    History once = LEARNER.teach(History.of(CLASSIFIED), nth(N, 50), Reply.Q);
    for (History twice :
        List.of(LEARNER.teach(once, nth(N, 90), Reply.Q), LEARNER.applyToSimilar(once))) {
      assertThat(twice.beats().count(Q)).isGreaterThan(TRUTH.count(N) * 9 / 10);
      assertThat(twice.beats().count(V)).isEqualTo(CLASSIFIED.count(V));
    }
  }

  @Test
  void laterAnswersOutvoteAWrongOneButNeverChangeAUsersOwnLabel() {
    Beat own = CLASSIFIED.get(nth(V, 9));
    History byHand = History.of(CLASSIFIED).relabel(own::equals, F);
    History righted = answer(LEARNER, LEARNER.teach(byHand, nth(V, 3), Reply.N), 6);
    assertThat(righted.beats().get(nth(V, 3)).label()).isEqualTo(N);
    assertThat(righted.beats().get(nth(V, 9)).label()).isEqualTo(F);
    assertThat(wrong(righted)).isLessThanOrEqualTo(wrong(byHand) + 3);
  }

  @Test
  void oneUndoTakesBackAnAnswerWithAllThatFollowed() {
    History taught = answer(LEARNER, ALL_NORMAL, 1);
    assertThat(taught.beats()).filteredOn(Beat::inferred).hasSizeGreaterThan(10);
    assertThat(taught.undo().beats()).isEqualTo(ALL_NORMAL.beats());
    assertThat(answer(LEARNER, taught.undo(), 1).edits()).isEqualTo(taught.edits());
  }

  @Test
  void aSkippedBeatIsNotAskedAboutAgain() {
    int first = LEARNER.nextQuestion(ALL_NORMAL).orElseThrow().index();
    History skipped = LEARNER.teach(ALL_NORMAL, first, Reply.SKIP);
    assertThat(skipped.beats()).isEqualTo(ALL_NORMAL.beats());
    assertThat(LEARNER.nextQuestion(skipped).orElseThrow().index()).isNotEqualTo(first);
    assertThat(LEARNER.nextQuestion(skipped.undo()).orElseThrow().index()).isEqualTo(first);
  }

  @Test
  void artefactsLikeOneGoWithItAndComeBackIfTheUserSaysOtherwise() {
    History withT = History.of(TRUTH);
    for (int n = 10; n < 250; n += 20) {
      withT = withT.add(TRUTH.get(nth(N, n)).sample() + Math.round(0.25 * TRUTH.rate()), Q);
    }
    Beats bare =
        TRUTH.withBeats(withT.beats().asList().stream().map(b -> b.withEdited(false)).toList());
    History found = History.of(ANALYSIS.classify(RECORDING, bare).beats());
    Beat artefact = found.beats().get(nth(N, 10) + 1);
    ActiveLearner learner = newLearner();

    History taught = learner.teach(found, nth(N, 10) + 1, Reply.NOT_A_BEAT);
    History spread = learner.applyToSimilar(found.delete(artefact::equals));
    for (History history : List.of(taught, spread)) {
      assertThat(history.beats())
          .extracting(Beat::sample)
          .containsAll(TRUTH.asList().stream().map(Beat::sample).toList())
          .hasSizeLessThan((TRUTH.size() + bare.size()) / 2);
    }
    History putBack = learner.teach(taught.add(artefact.sample(), Q), nth(N, 10) + 1, Reply.Q);
    assertThat(putBack.beats().size()).isEqualTo(bare.size());
  }

  @Test
  void aRelabellingByHandSpreadsOnlyWhenAskedTo() {
    History byHand = History.of(CLASSIFIED).relabel(CLASSIFIED.get(nth(V, 3))::equals, F);
    assertThat(LEARNER.teach(byHand, nth(N, 50), Reply.N).beats().count(F)).isEqualTo(1);
    History spread = LEARNER.applyToSimilar(byHand);
    assertThat(spread.beats().count(F)).isEqualTo(CLASSIFIED.count(V));
    assertThat(spread.undo().beats()).isEqualTo(byHand.beats());
    for (History other :
        List.of(ALL_NORMAL, byHand.markUnreadable(1000, 2000), byHand.move(0, 1))) {
      assertThatThrownBy(() -> LEARNER.applyToSimilar(other))
          .isInstanceOf(BeatJException.class)
          .hasMessageStartingWith("Label or delete a beat first");
    }
  }

  @Test
  void anAnswerStaysWithABeatThatIsMoved() {
    History taught = LEARNER.teach(History.of(CLASSIFIED), nth(V, 3), Reply.F);
    History moved = taught.move(nth(V, 3), TRUTH.get(nth(V, 3)).sample() + 1);
    assertThat(newLearner().teach(moved, nth(N, 50), Reply.N).beats().count(V)).isZero();
  }

  @Test
  void aReviewGoesOnAfterReopeningAsItWouldHave(@TempDir Path folder) {
    History begun = answer(LEARNER, LEARNER.teach(ALL_NORMAL, nth(S, 0), Reply.SKIP), 1);
    Path file = folder.resolve("a.beats.json");
    SavedBeats.of(RECORDING, begun, Map.of()).write(file);
    History reopened = answer(newLearner(), SavedBeats.read(file).history(), 3);
    assertThat(reopened.edits()).hasSizeGreaterThan(2).isEqualTo(answer(LEARNER, begun, 3).edits());
  }

  @Test
  void classifyingAnewKeepsWhatWasInferred() {
    History taught = LEARNER.teach(History.of(CLASSIFIED), nth(V, 3), Reply.F);
    History again = taught.reclassified(ANALYSIS.classify(RECORDING, taught.beats()).beats());
    assertThat(again.edits()).isEqualTo(taught.edits());
    assertThat(again.beats()).isEqualTo(taught.beats());
  }

  @Test
  void noBeatInAtrialFibrillationBecomesSUntilTheUserCallsOneSo() {
    long half = TRUTH.length() / 2;
    RhythmEpisode episode =
        new RhythmEpisode(half, TRUTH.length(), RhythmEpisode.Kind.ATRIAL_FIBRILLATION);
    Beats missedS = each(beat -> beat.label() == S ? beat.withLabel(N) : beat).beats();
    History start = History.of(missedS.withEpisodes(List.of(episode)));
    assertThat(newLearner().teach(start, nth(S, 0), Reply.S).beats())
        .filteredOn(beat -> beat.label() == S)
        .hasSizeGreaterThan(3)
        .allMatch(beat -> beat.sample() < half);
    Beats disputed = newLearner().teach(start, nth(S, TRUTH.count(S) - 1), Reply.S).beats();
    assertThat(disputed.count(S)).isEqualTo(TRUTH.count(S));
    assertThat(disputed.withEpisodesApplied(disputed.episodes()).count(S))
        .isEqualTo(TRUTH.count(S));
  }

  @Test
  void oneLeadOfAMouse() {
    SyntheticEcg mouse =
        SyntheticEcg.seeded(1).withSpecies(Species.MOUSE).withRate(2000).withDuration(30);
    Recording lead = mouse.recording().select(0);
    Settings settings = Settings.defaults().withSpecies(Species.MOUSE);
    Beats beats = new Analysis(settings).classify(lead, mouse.beats()).beats();
    int firstV = beats.asList().stream().map(Beat::label).toList().indexOf(V);
    ActiveLearner learner = new ActiveLearner(lead, settings.classifier(), settings.context());
    assertThat(learner.teach(History.of(beats), firstV, Reply.F).beats().count(F))
        .isEqualTo(mouse.beats().count(V));
  }

  @Test
  void noBeatsOneBeatAndNoEcg() {
    ActiveLearner learner = newLearner();
    assertThat(learner.nextQuestion(History.of(TRUTH.withBeats(List.of())))).isEmpty();
    History one = History.of(TRUTH.withBeats(List.of(new Beat(0, N))));
    assertThat(learner.teach(one, 0, Reply.NOT_A_BEAT).beats()).isEmpty();
    assertThat(learner.nextQuestion(learner.teach(one, 0, Reply.V))).isEmpty();
    assertThatThrownBy(() -> learner.nextQuestion(History.of(TRUTH.withSource(BeatSource.PULSE))))
        .hasMessageStartingWith("Learning from answers needs an ECG");
  }
}
