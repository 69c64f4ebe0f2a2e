package org.beatj.classify.guided;

import static org.beatj.beat.edit.Reply.F;
import static org.beatj.beat.edit.Reply.N;
import static org.beatj.beat.edit.Reply.NOT_A_BEAT;
import static org.beatj.beat.edit.Reply.Q;
import static org.beatj.beat.edit.Reply.S;
import static org.beatj.beat.edit.Reply.V;

import java.util.EnumSet;
import java.util.Set;
import org.beatj.beat.BeatClass;
import org.beatj.beat.edit.Reply;

/** One of the yes-or-no questions that together give a beat's class. Each is learned by itself. */
enum Distinction {
  ARTEFACT(BeatKernel.LOOKS, 4, EnumSet.of(NOT_A_BEAT), EnumSet.of(N, S, V, F, Q)),
  UNKNOWN(BeatKernel.LOOKS, 4, EnumSet.of(Q), EnumSet.of(N, S, V, F)),
  VENTRICULAR(BeatKernel.ORIGIN, 6, EnumSet.of(V, F), EnumSet.of(N, S)),
  FUSION(BeatKernel.ORIGIN, 6, EnumSet.of(F), EnumSet.of(V)),
  SUPRAVENTRICULAR(BeatKernel.PREMATURITY, 3.8, EnumSet.of(S), EnumSet.of(N));

  /** How often the classifier is wrong where it is sure of S or V, as it is for whole runs. */
  private static final double MISTAKEN = 0.04;

  final BeatKernel kernel;

  /** How many times larger the errors that beats share are than those that a beat has alone. */
  final double shared;

  private final Set<Reply> yes;
  private final Set<Reply> no;

  Distinction(BeatKernel kernel, double shared, Set<Reply> yes, Set<Reply> no) {
    this.kernel = kernel;
    this.shared = shared;
    this.yes = yes;
    this.no = no;
  }

  /** Returns 1 if a reply says yes, -1 if it says no, and 0 if it says nothing of this. */
  int side(Reply reply) {
    return yes.contains(reply) ? 1 : no.contains(reply) ? -1 : 0;
  }

  /**
   * Returns the log-odds for yes, from probabilities by the ordinal of a class. The classifier's
   * view on S or N means little at a beat that it takes for V, and so it fades to a mild no.
   */
  float logOdds(float[] probabilities) {
    double forYes = total(yes, probabilities);
    double forNo = total(no, probabilities);
    double neither = Math.max(0, 1 - forYes - forNo);
    if (this == VENTRICULAR) {
      forYes += MISTAKEN * probabilities[BeatClass.S.ordinal()];
      forNo += MISTAKEN * probabilities[BeatClass.V.ordinal()];
    } else if (this == SUPRAVENTRICULAR) {
      forNo += MISTAKEN * forYes;
    }
    return (float) StrictMath.log((forYes + 0.08 * neither) / (forNo + 0.1 * neither));
  }

  /** The classifier calls an artefact Q. */
  private static double total(Set<Reply> replies, float[] probabilities) {
    double total = 0;
    for (Reply reply : replies) {
      total += probabilities[reply.label().orElse(BeatClass.Q).ordinal()];
    }
    return total;
  }
}
