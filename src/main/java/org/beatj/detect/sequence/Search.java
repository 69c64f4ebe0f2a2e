package org.beatj.detect.sequence;

import java.util.ArrayList;
import java.util.List;

/** The search for the beats of one segment, round by round. */
final class Search {
  /** Templates are made of beats with at least these log-odds. */
  private static final float SEED = 1;

  private final Segment segment;
  private List<Candidate> candidates;

  Search(Segment segment) {
    this.segment = segment;
    candidates = Candidates.find(segment);
  }

  /** Plays all rounds, and returns the beats. */
  static List<Candidate> beats(Segment segment, Model model) {
    Search search = new Search(segment);
    for (Round round : Round.values()) {
      search.play(round, model.network(round));
    }
    return Chains.best(search.candidates);
  }

  List<Candidate> candidates() {
    return candidates;
  }

  /** Gives new log-odds to the candidates that are in doubt. */
  void play(Round round, Network network) {
    View view = prepare(round);
    float[][] rows = new float[segment.tracks.length][network.sizes[0]];
    float[][] activations = network.newActivations();
    for (Candidate candidate : candidates) {
      if (round.takesUp(candidate)) {
        int count = view.describe(candidate, rows);
        candidate.logOdds =
            count == 0 ? Float.NEGATIVE_INFINITY : network.judge(rows, count, activations);
      }
    }
  }

  /** Drops the candidates that are ruled out, and returns the round's view of the others. */
  View prepare(Round round) {
    List<Candidate> kept = new ArrayList<>(candidates.size());
    for (Candidate candidate : candidates) {
      if (!round.rulesOut(candidate)) {
        // A candidate that was moved onto a template may have passed its neighbour.
        int at = kept.size();
        while (at > 0 && kept.get(at - 1).sample > candidate.sample) {
          at--;
        }
        kept.add(at, candidate);
      }
    }
    candidates = kept;
    switch (round) {
      case OUTLINE:
        return new Outline(segment);
      case SHAPE:
        return new Shape(segment, templates());
      default:
        return new Timing(segment, candidates);
    }
  }

  private Templates templates() {
    List<Candidate> seeds = new ArrayList<>();
    for (Candidate beat : Chains.best(candidates)) {
      if (beat.logOdds > SEED) {
        seeds.add(beat);
      }
    }
    Templates templates = new Templates(segment, seeds);
    for (Candidate candidate : candidates) {
      candidate.unusual = !Round.SHAPE.takesUp(candidate) && templates.isUnusual(candidate);
    }
    return templates;
  }
}
