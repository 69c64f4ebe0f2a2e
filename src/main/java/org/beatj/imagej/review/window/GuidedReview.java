package org.beatj.imagej.review.window;

import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import org.beatj.BeatJException;
import org.beatj.beat.edit.Edit;
import org.beatj.beat.edit.History;
import org.beatj.beat.edit.Reply;
import org.beatj.classify.guided.Question;
import org.beatj.imagej.review.Correction;
import org.beatj.review.AnswerEffect;

/**
 * Asks about one beat after another, and teaches the answers. The question follows from the
 * history, so it is found anew after any edit, undo or load. The learner works off the event
 * thread, and no key answers until its question is on the screen.
 */
final class GuidedReview {
  private final ReviewState state;
  private boolean active;
  private boolean working;

  /** The history that the question is for. */
  private History asked;

  private Question question;

  /** The number of answers when a question was last turned to. */
  private long shownAfter = -1;

  private Edit lastTaught;
  private AnswerEffect effect;

  GuidedReview(ReviewState state) {
    this.state = state;
    state.onChange(this::follow);
  }

  boolean isActive() {
    return active;
  }

  void setActive(boolean on) {
    active = on;
    asked = null;
    shownAfter = -1;
    state.say("");
  }

  /** Returns whether the learner is still at an answer or at the next question. */
  boolean isWorking() {
    return working;
  }

  /** Returns the question, unless none is worth asking. While at work, it is the last one. */
  Optional<Question> question() {
    return Optional.ofNullable(asked == null ? null : question);
  }

  /** Returns whether the beat in question is the selected one. */
  boolean isAtQuestion() {
    return question()
        .map(q -> Selection.at(q.beat().sample()))
        .equals(Optional.of(state.selection()));
  }

  /** Returns the number of edits in force that were answers. */
  long answers() {
    return state.review.history().edits().stream().filter(e -> !e.answers().isEmpty()).count();
  }

  /** Returns what the last answer in force did, if there is one. */
  Optional<AnswerEffect> lastEffect() {
    Edit last = null;
    for (Edit edit : state.review.history().edits()) {
      last = edit.answers().isEmpty() ? last : edit;
    }
    if (last != lastTaught) {
      lastTaught = last;
      effect = last == null ? null : new AnswerEffect(last);
    }
    return Optional.ofNullable(effect);
  }

  /** Returns whether a key that labels or deletes is now an answer about the selected beat. */
  boolean takesAnswers() {
    Selection selection = state.selection();
    return active
        && (working || selection.beat(state.beats()) >= 0 && !selection.group().isPresent());
  }

  /** Answers for the selected beat. */
  void answer(Reply reply) {
    if (working) {
      return;
    }
    if (!takesAnswers()) {
      throw new BeatJException("Select one beat to answer for, or press Enter for the question.");
    }
    teach(Correction.teach(state.review, state.selection().beat(state.beats()) + 1, reply));
  }

  /** Confirms the proposed label or, from elsewhere, goes back to the question. */
  void confirm() {
    if (!active) {
      throw new BeatJException("Press K to start the guided review.");
    }
    if (isAtQuestion()) {
      answer(Reply.of(question.beat().label()));
    } else if (!working) {
      turnToQuestion();
    }
  }

  void applyToSimilar() {
    if (!working) {
      teach(Correction.applyToSimilar(state.review));
    }
  }

  /** Goes to the next beat that the last answer changed, for 1, or the one before, for -1. */
  void toChanged(int direction) {
    NavigableMap<Long, String> changes =
        lastEffect()
            .map(AnswerEffect::changes)
            .filter(all -> !all.isEmpty())
            .orElseThrow(() -> new BeatJException("The last answer changed no other beat."));
    NavigableMap<Long, String> ahead = direction > 0 ? changes : changes.descendingMap();
    long from = state.selection().start;
    Map.Entry<Long, String> next = changes.containsKey(from) ? ahead.higherEntry(from) : null;
    next = next == null ? ahead.firstEntry() : next;
    state.show(Selection.at(next.getKey()));
    int number = changes.headMap(next.getKey(), true).size();
    state.say(
        ("Change " + Style.count(number) + " of " + Style.count(changes.size()))
            + (", at " + state.clock(next.getKey()) + ": " + next.getValue() + "."));
  }

  /** Finds the next question before the edit is made, whose measures and table would slow that. */
  private void teach(Correction correction) {
    working = true;
    boolean asking = active;
    state.say("Learning…");
    state.<Runnable>inBackground(
        () -> {
          Correction prepared = correction.prepared();
          History after = prepared.outcome();
          Optional<Question> next =
              asking ? state.review.learner().nextQuestion(after) : Optional.empty();
          return () -> {
            prepared.apply();
            prepared.record();
            if (asking) {
              show(after, next.orElse(null));
            }
            state.say(outcome());
          };
        },
        this::finish);
  }

  /** Takes what is left to do on the event thread, or null if the work failed. */
  private void finish(Runnable rest) {
    working = false;
    if (rest != null) {
      state.attempt(rest);
    }
  }

  private String outcome() {
    return lastEffect()
        .map(last -> last + (last.changes().isEmpty() ? "" : " Press 6 to see them."))
        .orElse("");
  }

  private void follow() {
    History history = state.review.history();
    if (!active || working || history == asked) {
      return;
    }
    working = true;
    state.<Runnable>inBackground(
        () -> {
          Optional<Question> next = state.review.learner().nextQuestion(history);
          return () -> show(history, next.orElse(null));
        },
        rest -> {
          active &= rest != null;
          finish(rest);
        });
  }

  /** An edit by hand leaves the page where the user is; an answer or its undo turns it. */
  private void show(History history, Question found) {
    asked = history;
    question = found;
    boolean turns = active && history == state.review.history() && answers() != shownAfter;
    if (turns) {
      shownAfter = answers();
      String message = state.message();
      turnToQuestion();
      state.say(message);
    } else {
      state.refresh();
    }
  }

  private void turnToQuestion() {
    question().ifPresent(next -> state.show(Selection.at(next.beat().sample())));
  }
}
