package org.beatj.analysis.evaluation;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.beatj.beat.Beat;
import org.beatj.beat.Beats;
import org.beatj.beat.edit.History;
import org.beatj.beat.edit.Reply;
import org.beatj.classify.guided.ActiveLearner;
import org.beatj.classify.guided.Question;
import org.beatj.evaluate.Ec57;
import org.beatj.evaluate.Mark;
import org.beatj.evaluate.Pair;

/** A reference in the place of a user. The learner sees it through the replies alone. */
public final class ReferenceAnswers {
  private final Map<Long, Reply> replies = new HashMap<>();

  /** Pairs the beats with the reference's as a comparison does, but from the very start. */
  public ReferenceAnswers(BeatFile reference, Beats beats, Ec57 comparison) {
    for (Pair pair : comparison.from(0).pairs(reference.beats(), beats, reference.flutter())) {
      Reply none = pair.referenceMark() == Mark.O ? Reply.NOT_A_BEAT : Reply.SKIP;
      Reply reply = pair.reference().map(Beat::label).map(Reply::of).orElse(none);
      pair.test().ifPresent(beat -> replies.put(beat.sample(), reply));
    }
  }

  /** Returns the reply about a beat. One in a stretch that the reference leaves out is skipped. */
  public Reply about(Beat beat) {
    return replies.getOrDefault(beat.sample(), Reply.SKIP);
  }

  /** Answers a number of questions, or fewer if no more are worth asking. */
  public History teach(ActiveLearner learner, History start, int questions) {
    History history = start;
    for (int asked = 0; asked < questions; asked++) {
      Optional<Question> question = learner.nextQuestion(history);
      if (!question.isPresent()) {
        break;
      }
      history = learner.teach(history, question.get().index(), about(question.get().beat()));
    }
    return history;
  }
}
