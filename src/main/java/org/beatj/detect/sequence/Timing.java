package org.beatj.detect.sequence;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The last look at a doubtful candidate: its place in the rhythm, among the beats around it. */
final class Timing implements View {
  static final int FEATURES = 25;

  /** Candidates this close are rival views of one complex. */
  private static final int RIVAL = Track.samples(0.12);

  private static final int AROUND = Track.samples(6);

  private final List<Candidate> candidates;
  private final Rhythm rhythm;
  private final float[] probabilities;

  /** The probability that each candidate or a rival of it is a beat. */
  private final float[] together;

  /** Whether each candidate is likelier than its rivals. */
  private final boolean[] leading;

  private final List<Candidate> beats = new ArrayList<>();
  private final float[] logOddsBefore;
  private int index;
  private int nextBeat;

  /** Weighs candidates, which must then be described in their order. */
  Timing(Segment segment, List<Candidate> candidates) {
    this.candidates = candidates;
    rhythm = new Rhythm(segment, Chains.best(candidates));
    probabilities = Chains.probabilities(candidates, rhythm);
    together = probabilities.clone();
    leading = new boolean[together.length];
    Arrays.fill(leading, true);
    for (int i = 0; i < together.length; i++) {
      for (int j = i - 1; j >= 0 && distance(j, i) <= RIVAL; j--) {
        together[i] += probabilities[j];
        together[j] += probabilities[i];
        leading[probabilities[i] > probabilities[j] ? j : i] = false;
      }
    }
    logOddsBefore = new float[together.length + 1];
    for (int i = 0; i < together.length; i++) {
      if (leading[i] && together[i] > 0.5f) {
        Candidate beat = candidates.get(i);
        logOddsBefore[beats.size() + 1] = logOddsBefore[beats.size()] + Fast.clamp(beat.logOdds, 8);
        beats.add(beat);
      }
    }
  }

  private int distance(int from, int to) {
    return candidates.get(to).sample - candidates.get(from).sample;
  }

  @Override
  public int describe(Candidate candidate, float[][] rows) {
    while (candidates.get(index) != candidate) {
      index++;
    }
    while (nextBeat < beats.size() && beats.get(nextBeat).sample < candidate.sample - RIVAL) {
      nextBeat++;
    }
    int after = nextBeat;
    while (after < beats.size() && beats.get(after).sample <= candidate.sample + RIVAL) {
      after++;
    }
    float[] row = rows[0];
    Arrays.fill(row, 0);
    row[0] = candidate.logOdds / 3;
    row[1] = logOdds(probabilities[index]);
    row[2] = logOdds(together[index]);
    row[3] = leading[index] ? 1 : 0;
    row[4] = candidate.unusual ? 1 : 0;
    row[5] = Outline.octaves(Fast.log2(candidate.height));
    row[6] = rhythm.cycle(candidate) - 6.5f;
    describeSurroundings(candidate, row, 7);
    if (nextBeat > 0) {
      describeLink(beats.get(nextBeat - 1), candidate, nextBeat - 1, candidate, row, 9);
    }
    if (after < beats.size()) {
      describeLink(candidate, beats.get(after), after, candidate, row, 16);
    }
    if (nextBeat > 0 && after < beats.size()) {
      row[23] = Fast.clamp(rhythm.octaves(beats.get(nextBeat - 1), beats.get(after)) - 0.5f, 2);
      row[24] = rhythm.score(beats.get(nextBeat - 1), beats.get(after)) / 3;
    }
    return 1;
  }

  /** Tells how many beats there are around, and how sure: few and unsure ones mean noise. */
  private void describeSurroundings(Candidate candidate, float[] row, int at) {
    int from = nextBeat;
    int to = nextBeat;
    while (from > 0 && candidate.sample - beats.get(from - 1).sample < AROUND) {
      from--;
    }
    while (to < beats.size() && beats.get(to).sample - candidate.sample < AROUND) {
      to++;
    }
    row[at] = Fast.log2(to - from + 1) - 3.5f;
    row[at + 1] = (logOddsBefore[to] - logOddsBefore[from]) / (to - from + 1) / 3 - 1;
  }

  private void describeLink(
      Candidate from, Candidate to, int neighbour, Candidate candidate, float[] row, int at) {
    Candidate other = beats.get(neighbour);
    row[at] = 1;
    row[at + 1] = 1.5f * Fast.clamp(rhythm.octaves(from, to), 2);
    row[at + 2] = 1.5f * Fast.clamp(Fast.log2(to.sample - from.sample) - 6, 2);
    row[at + 3] = rhythm.score(from, to) / 3;
    row[at + 4] = (logOddsBefore[neighbour + 1] - logOddsBefore[neighbour]) / 4;
    row[at + 5] = Outline.octaves(Fast.log2(candidate.height / other.height));
    row[at + 6] = other.unusual ? 1 : 0;
  }

  private static float logOdds(float probability) {
    return Fast.log2((probability + 1e-3f) / (Math.max(0, 1 - probability) + 1e-3f)) / 5;
  }
}
