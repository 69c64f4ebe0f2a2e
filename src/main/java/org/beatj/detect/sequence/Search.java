package org.beatj.detect.sequence;

import java.util.Arrays;

/** The search for the beats of one segment, round by round. */
final class Search {
  /** Templates are made of beats with at least these log-odds. */
  private static final float SEED = 1;

  private final Segment segment;
  private Candidate[] candidates;

  Search(Segment segment) {
    this.segment = segment;
    candidates = Candidates.find(segment);
  }

  /** Plays all rounds, and returns the beats. */
  static Candidate[] beats(Segment segment, Model model) {
    Search search = new Search(segment);
    for (Round round : Round.values()) {
      search.play(round, model.network(round));
    }
    return Chains.best(search.candidates);
  }

  Candidate[] candidates() {
    return candidates;
  }

  /** Gives new log-odds to the candidates that are in doubt. */
  void play(Round round, Network network) {
    View view = prepare(round);
    Candidate[] doubtful = takenUp(candidates, round);
    new Hearing(view, network, segment.tracks.length).judge(doubtful);
  }

  private static Candidate[] takenUp(Candidate[] candidates, Round round) {
    Candidate[] doubtful = new Candidate[candidates.length];
    int count = 0;
    for (Candidate candidate : candidates) {
      if (round.takesUp(candidate)) {
        doubtful[count++] = candidate;
      }
    }
    return Arrays.copyOf(doubtful, count);
  }

  /** Drops the candidates that are ruled out, and returns the round's view of the others. */
  View prepare(Round round) {
    if (round == Round.OUTLINE) {
      return new Outline(segment);
    }
    candidates = remaining(candidates, round);
    return round == Round.SHAPE ? new Shape(segment, templates()) : new Timing(segment, candidates);
  }

  private static Candidate[] remaining(Candidate[] candidates, Round round) {
    Candidate[] kept = new Candidate[candidates.length];
    int count = 0;
    for (Candidate candidate : candidates) {
      if (!round.rulesOut(candidate)) {
        // A candidate that was moved onto a template may have passed its neighbour.
        int at = count++;
        for (; at != 0 && kept[at - 1].sample > candidate.sample; at--) {
          kept[at] = kept[at - 1];
        }
        kept[at] = candidate;
      }
    }
    return Arrays.copyOf(kept, count);
  }

  private Templates templates() {
    Templates templates = new Templates(segment, Chains.above(SEED, Chains.best(candidates)));
    markUnusual(templates);
    return templates;
  }

  private void markUnusual(Templates templates) {
    for (Candidate candidate : candidates) {
      candidate.unusual = !Round.SHAPE.takesUp(candidate) && templates.isUnusual(candidate);
    }
  }
}
