package org.beatj.classify.guided;

import static org.beatj.classify.guided.Distinction.ARTEFACT;
import static org.beatj.classify.guided.Distinction.FUSION;
import static org.beatj.classify.guided.Distinction.SUPRAVENTRICULAR;
import static org.beatj.classify.guided.Distinction.UNKNOWN;
import static org.beatj.classify.guided.Distinction.VENTRICULAR;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.beatj.beat.Beat;
import org.beatj.beat.BeatClass;
import org.beatj.beat.Beats;
import org.beatj.beat.RhythmEpisode;
import org.beatj.beat.edit.Reply;

/** All distinctions together: the label of each beat that follows from the answers. */
final class Beliefs {
  /** A deleted beat is harder to notice than a wrong label, so deleting takes more than a tie. */
  private static final float DELETING_SCORE = 0.25f;

  private static final Distinction[] DISTINCTIONS = Distinction.values();

  final AnswerSheet sheet;
  final Correlations correlations;

  private final Belief[] beliefs = new Belief[DISTINCTIONS.length];

  /** The beats in fibrillation, which can't become S until the user has called one of them so. */
  private final boolean[] barred;

  Beliefs(AnswerSheet sheet, Correlations correlations) {
    this.sheet = sheet;
    this.correlations = correlations;
    correlations.keepOnly(sheet.teaching());
    Arrays.setAll(beliefs, d -> new Belief(DISTINCTIONS[d], sheet, correlations));
    barred = new boolean[sheet.size()];
    if (sheet.teaching().stream().noneMatch(this::isSInFibrillation)) {
      for (RhythmEpisode episode : sheet.beats.episodes()) {
        int from = sheet.beats.indexFrom(episode.start());
        Arrays.fill(barred, from, sheet.beats.indexFrom(episode.end()), true);
      }
    }
  }

  private boolean isSInFibrillation(int answered) {
    long sample = sheet.beats.get(answered).sample();
    return sheet.reply(answered) == Reply.S
        && sheet.beats.hasEpisode(RhythmEpisode.Kind.ATRIAL_FIBRILLATION, sample, sample + 1);
  }

  Belief of(Distinction distinction) {
    return beliefs[distinction.ordinal()];
  }

  /** Returns about how probable it is that a beat's class hangs on a distinction. */
  double relevance(Distinction distinction, int beat) {
    switch (distinction) {
      case VENTRICULAR:
        return 1 - roughly(UNKNOWN, beat);
      case FUSION:
        return relevance(VENTRICULAR, beat) * roughly(VENTRICULAR, beat);
      case SUPRAVENTRICULAR:
        return relevance(VENTRICULAR, beat) * (1 - roughly(VENTRICULAR, beat));
      default:
        return 1;
    }
  }

  /** Returns the probability of yes as if the answers had left the variance as it was. */
  double roughly(Distinction distinction, int beat) {
    return StandardNormal.cumulative(of(distinction).score(beat));
  }

  /** Returns the beats with the labels that follow. Those that a user has settled stay. */
  Beats beats() {
    List<Beat> result = new ArrayList<>(sheet.size());
    for (int i = 0; i < sheet.size(); i++) {
      boolean open = sheet.isOpen(i);
      if (!(open ? of(ARTEFACT).score(i) > DELETING_SCORE : sheet.isDeleted(i))) {
        result.add(open ? relabelled(i) : sheet.beats.get(i));
      }
    }
    return sheet.beats.withBeats(result);
  }

  /** A beat keeps its confidence for as long as its label, so an edit holds only what changed. */
  private Beat relabelled(int index) {
    Beat beat = sheet.beats.get(index);
    Beat original = sheet.original(index);
    BeatClass label = label(index);
    if (label == beat.label()) {
      return beat;
    }
    return label == original.label()
        ? beat.withLabel(label)
            .withConfidence(original.confidence())
            .withInferred(original.inferred())
        : beat.withLabel(label).withConfidence(confidence(index, label)).withInferred(true);
  }

  private BeatClass label(int beat) {
    if (says(UNKNOWN, beat)) {
      return BeatClass.Q;
    }
    if (says(VENTRICULAR, beat)) {
      return says(FUSION, beat) ? BeatClass.F : BeatClass.V;
    }
    boolean mayBeS = !barred[beat] || sheet.original(beat).label() == BeatClass.S;
    return mayBeS && says(SUPRAVENTRICULAR, beat) ? BeatClass.S : BeatClass.N;
  }

  private boolean says(Distinction distinction, int beat) {
    return of(distinction).score(beat) > 0;
  }

  private double confidence(int beat, BeatClass label) {
    double confidence = 1;
    for (Distinction distinction : DISTINCTIONS) {
      int side = distinction.side(Reply.of(label));
      if (side != 0 && !(distinction == SUPRAVENTRICULAR && barred[beat])) {
        confidence *= 0.5 + side * (of(distinction).probability(beat) - 0.5);
      }
    }
    return confidence;
  }
}
