package org.beatj.classify.guided;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.beatj.BeatJException;
import org.beatj.beat.Beat;
import org.beatj.beat.BeatClass;
import org.beatj.beat.Beats;
import org.beatj.beat.edit.Answer;
import org.beatj.beat.edit.History;
import org.beatj.beat.edit.Reply;
import org.beatj.classify.Classifier;
import org.beatj.classify.learned.LearnedClassifier;
import org.beatj.method.MethodContext;
import org.beatj.signal.Recording;
import org.beatj.text.Decimals;

/**
 * Asks about the beats of one recording, and spreads each answer over them. Its results follow from
 * the recording and a history alone; it only keeps the beats' traits until their positions change.
 * Any thread may use it.
 *
 * <pre>{@code
 * Optional<Question> question = learner.nextQuestion(history);
 * history = learner.teach(history, question.get().index(), Reply.V);
 * }</pre>
 */
public final class ActiveLearner {
  /** Two marks within so many seconds, in a human, are on the same complex. */
  private static final double SAME_COMPLEX = 0.1;

  private final Recording recording;
  private final LearnedClassifier model;
  private final MethodContext context;
  private Beats positions;
  private Correlations correlations;

  /**
   * Creates the learner of a recording.
   *
   * @param recording the analysed leads
   * @param classifier the one that gave the labels; the default classifier stands in for any other
   *     in comparing the beats
   */
  public ActiveLearner(Recording recording, Classifier classifier, MethodContext context) {
    this.recording = recording;
    model =
        classifier instanceof LearnedClassifier
            ? (LearnedClassifier) classifier
            : new LearnedClassifier();
    this.context = context;
  }

  /** Returns the beat whose answer would settle the most, unless none is worth asking about. */
  public synchronized Optional<Question> nextQuestion(History history) {
    Beats beats = history.beats();
    if (beats.size() == 0) {
      return Optional.empty();
    }
    Beliefs beliefs = beliefs(history);
    return QuestionChoice.best(beliefs)
        .map(
            best -> {
              Beat beat = beliefs.sheet.beats.get(best);
              int index = beats.indexFrom(beat.sample());
              return new Question(index, beat, QuestionChoice.lookAlikes(beliefs, best));
            });
  }

  /** Takes the reply about a beat, counted from 0. It and all that follows are one edit. */
  public synchronized History teach(History history, int index, Reply reply) {
    Beat beat = history.beats().get(index);
    List<Answer> answer = Collections.singletonList(new Answer(beat.sample(), reply));
    String which = "the beat at " + Decimals.format(history.beats().time(index), 3) + " s";
    if (reply == Reply.SKIP) {
      return history.then("skip " + which, history.beats(), answer);
    }
    History own =
        reply
            .label()
            .map(label -> history.relabel(beat::equals, label))
            .orElseGet(() -> history.delete(beat::equals));
    String said = reply.label().map(BeatClass::name).orElse("no beat");
    return spread(history, "teach that " + which + " is " + said, own.beats(), answer);
  }

  /**
   * Does to similar beats what the last edit did.
   *
   * @throws BeatJException if that edit neither labelled nor deleted beats
   */
  public synchronized History applyToSimilar(History history) {
    return spread(
        history, "apply to similar beats", history.beats(), EditExamples.ofLast(history.edits()));
  }

  private History spread(History history, String description, Beats own, List<Answer> answers) {
    Beats inferred = beliefs(history.then(description, own, answers)).beats();
    return history.then(description, inferred, answers);
  }

  private Beliefs beliefs(History history) {
    Optional<String> whyNot = history.beats().source().whyNoEcg();
    if (whyNot.isPresent()) {
      throw new BeatJException("Learning from answers " + whyNot.get() + ".");
    }
    double sameComplex = SAME_COMPLEX * context.species().waveScale() * recording.rate();
    AnswerSheet sheet = new AnswerSheet(history, Math.round(sameComplex));
    Beats bare = bare(sheet.beats);
    if (!bare.equals(positions)) {
      correlations = new Correlations(TraitExtraction.run(model, recording, bare, context));
      positions = bare;
    }
    return new Beliefs(sheet, correlations);
  }

  private static Beats bare(Beats beats) {
    List<Beat> bare = new ArrayList<>(beats.size());
    beats.forEach(beat -> bare.add(new Beat(beat.sample(), BeatClass.Q)));
    return beats.withBeats(bare).withSpans(Collections.emptyList());
  }
}
