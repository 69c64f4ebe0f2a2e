package org.beatj.detect.sequence;

import java.util.Arrays;

/** The search for the beats of one segment, pass by pass. */
final class BeatSearch {
  /** Templates are made of beats with at least these log-odds. */
  private static final float SEED = 1;

  private final DetectorSegment segment;
  private Candidate[] candidates;

  BeatSearch(DetectorSegment segment) {
    this.segment = segment;
    candidates = CandidatePeaks.find(segment);
  }

  /** Makes all passes, and returns the beats. */
  static Candidate[] beats(DetectorSegment segment, DetectorNetwork network) {
    BeatSearch search = new BeatSearch(segment);
    for (ScoringPass pass : ScoringPass.values()) {
      search.score(pass, network);
    }
    return BeatSequences.best(search.candidates);
  }

  Candidate[] candidates() {
    return candidates;
  }

  /** Gives new log-odds to the candidates that are in doubt. */
  void score(ScoringPass pass, DetectorNetwork network) {
    CandidateFeatures features = prepare(pass);
    Candidate[] doubtful = takenUp(candidates, pass);
    new CandidateScorer(pass, features, network, segment.envelopes.length).score(doubtful);
  }

  private static Candidate[] takenUp(Candidate[] candidates, ScoringPass pass) {
    Candidate[] doubtful = new Candidate[candidates.length];
    int count = 0;
    for (Candidate candidate : candidates) {
      if (pass.takesUp(candidate)) {
        doubtful[count++] = candidate;
      }
    }
    return Arrays.copyOf(doubtful, count);
  }

  /** Drops the candidates that are ruled out, and returns the pass's features of the others. */
  CandidateFeatures prepare(ScoringPass pass) {
    if (pass == ScoringPass.ENVELOPE) {
      return new EnvelopeFeatures(segment);
    }
    candidates = remaining(candidates, pass);
    return pass == ScoringPass.WAVEFORM
        ? new WaveformFeatures(segment, templates())
        : new IntervalFeatures(segment, candidates);
  }

  private static Candidate[] remaining(Candidate[] candidates, ScoringPass pass) {
    Candidate[] kept = new Candidate[candidates.length];
    int count = 0;
    for (Candidate candidate : candidates) {
      if (!pass.rulesOut(candidate)) {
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

  private SlopeTemplates templates() {
    SlopeTemplates templates =
        new SlopeTemplates(segment, BeatSequences.above(SEED, BeatSequences.best(candidates)));
    markUnusual(templates);
    return templates;
  }

  private void markUnusual(SlopeTemplates templates) {
    for (Candidate candidate : candidates) {
      candidate.unusual =
          !ScoringPass.WAVEFORM.takesUp(candidate) && templates.isUnusual(candidate);
    }
  }
}
