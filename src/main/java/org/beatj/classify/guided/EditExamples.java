package org.beatj.classify.guided;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.beatj.BeatJException;
import org.beatj.beat.Beat;
import org.beatj.beat.Beats;
import org.beatj.beat.edit.Answer;
import org.beatj.beat.edit.Edit;
import org.beatj.beat.edit.Reply;

/** Turns an edit into answers, so that it can be applied to similar beats. */
final class EditExamples {
  /** An edit of more beats is represented by so many, spread evenly over them. */
  private static final int MOST = 8;

  private EditExamples() {}

  static List<Answer> ofLast(List<Edit> edits) {
    List<Answer> all = edits.isEmpty() ? new ArrayList<>() : of(edits.get(edits.size() - 1));
    if (all.isEmpty()) {
      throw new BeatJException(
          "Label or delete a beat first: only the last edit can be applied to similar beats.");
    }
    int count = Math.min(MOST, all.size());
    return IntStream.range(0, count)
        .mapToObj(i -> all.get((int) ((i + 0.5) * all.size() / count)))
        .collect(Collectors.toList());
  }

  private static List<Answer> of(Edit edit) {
    Beats removed = edit.removed();
    List<Answer> answers = new ArrayList<>(edit.answers());
    boolean ofBeatsAlone =
        removed.withBeats(new ArrayList<>()).equals(edit.added().withBeats(new ArrayList<>()));
    if (!answers.isEmpty() || !ofBeatsAlone) {
      answers.removeIf(answer -> answer.reply() == Reply.SKIP);
    } else if (edit.added().size() == 0) {
      removed.forEach(beat -> answers.add(new Answer(beat.sample(), Reply.NOT_A_BEAT)));
    } else {
      return labelled(edit);
    }
    return answers;
  }

  /** Returns the labels that the edit changed or, if it changed none, those that it confirmed. */
  private static List<Answer> labelled(Edit edit) {
    List<Answer> changed = new ArrayList<>();
    List<Answer> confirmed = new ArrayList<>();
    for (Beat beat : edit.added()) {
      int before = AnswerSheet.indexOf(edit.removed(), beat.sample());
      if (beat.edited() && before >= 0) {
        boolean same = edit.removed().get(before).label() == beat.label();
        (same ? confirmed : changed).add(new Answer(beat.sample(), Reply.of(beat.label())));
      }
    }
    return changed.isEmpty() ? confirmed : changed;
  }
}
