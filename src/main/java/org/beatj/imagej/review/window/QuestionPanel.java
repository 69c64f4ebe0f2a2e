package org.beatj.imagej.review.window;

import java.awt.BorderLayout;
import java.awt.FlowLayout;
import java.awt.GridLayout;
import java.util.Optional;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import org.beatj.beat.Beat;
import org.beatj.beat.BeatClass;
import org.beatj.beat.edit.Reply;
import org.beatj.classify.guided.Question;
import org.beatj.imagej.review.window.FlatButton.Arrow;
import org.beatj.review.AnswerEffect;

/** The guided review beside the page: the question, its pictures, the replies and their effect. */
final class QuestionPanel {
  final JPanel head = Style.panel(new BorderLayout());
  final JPanel body = Style.panel(new BorderLayout(0, 4));

  private final ReviewState state;
  private final GuidedReview guide;
  private final JLabel title = Style.label("", Style.INK);
  private final JLabel proposal = Style.label("", Style.INK);
  private final JLabel hint = Style.label("", Style.FAINT);
  private final JLabel effect = Style.label("", Style.INK);
  private final FlatButton changes;
  private final JPanel replies = Style.panel(new FlowLayout(FlowLayout.LEFT, 1, 0));

  QuestionPanel(ReviewState state, GuidedReview guide, ClusterGallery gallery) {
    this.state = state;
    this.guide = guide;
    title.setFont(Style.BOLD);
    proposal.setFont(Style.BOLD.deriveFont(14f));
    proposal.setName("question");
    head.setBorder(BorderFactory.createEmptyBorder(5, 8, 4, 12));
    head.add(title, BorderLayout.CENTER);
    head.add(
        FlatButton.of(
            state, "Stop", Arrow.NONE, "Back to the tiles (K)", () -> guide.setActive(false)),
        BorderLayout.EAST);
    changes =
        FlatButton.of(state, "Show", Arrow.RIGHT, "Go through them (6)", () -> guide.toChanged(1));
    addReplies();
    JPanel outcome = Style.panel(new BorderLayout(4, 0));
    outcome.add(effect, BorderLayout.CENTER);
    outcome.add(changes, BorderLayout.EAST);
    body.setBorder(BorderFactory.createEmptyBorder(0, 8, 6, 12));
    body.add(rows(proposal, hint), BorderLayout.NORTH);
    body.add(new QuestionPicture(state, guide, gallery), BorderLayout.CENTER);
    body.add(rows(replies, outcome), BorderLayout.SOUTH);
    state.onChange(this::follow);
  }

  private static JComponent rows(JComponent upper, JComponent lower) {
    JPanel rows = Style.panel(new GridLayout(2, 1, 0, 4));
    rows.add(upper);
    rows.add(lower);
    return rows;
  }

  private void addReplies() {
    for (BeatClass label : BeatClass.values()) {
      String meaning = "It is " + label.description() + " (" + label + ")";
      replies.add(FlatButton.of(state, label, meaning, () -> guide.answer(Reply.of(label))));
    }
    replies.add(
        FlatButton.of(
            state,
            "Not a beat",
            Arrow.NONE,
            "It is an artefact (Delete)",
            () -> guide.answer(Reply.NOT_A_BEAT)));
    replies.add(
        FlatButton.of(
            state,
            "Skip",
            Arrow.NONE,
            "Ask about another (Space)",
            () -> guide.answer(Reply.SKIP)));
  }

  private void follow() {
    if (!guide.isActive()) {
      return;
    }
    Optional<AnswerEffect> last = guide.lastEffect();
    effect.setText(last.map(AnswerEffect::toString).orElse(" "));
    effect.setToolTipText(last.map(AnswerEffect::toString).orElse(null));
    changes.setVisible(last.isPresent() && !last.get().changes().isEmpty());
    Optional<Question> question = guide.question();
    if (guide.isWorking()) {
      if (!question.isPresent()) {
        say("Guided review", "Comparing the beats…", " ");
      }
    } else if (question.isPresent()) {
      ask(question.get().beat());
    } else {
      say(
          "Guided review, " + Style.count(guide.answers(), "answer"),
          "No more questions are worth asking.",
          "You can still select a beat and answer for it.");
    }
  }

  private void ask(Beat beat) {
    say(
        "Question " + (guide.answers() + 1) + ", at " + state.clock(beat.sample()),
        "Is this beat " + beat.label() + " (" + beat.label().description() + ")?",
        guide.isAtQuestion()
            ? "Enter agrees. Or press the right label."
            : "Keys now answer for the selected beat. Enter goes back.");
  }

  private void say(String heading, String main, String help) {
    title.setText(heading);
    proposal.setText(main);
    hint.setText(help);
    hint.setToolTipText(help);
  }
}
