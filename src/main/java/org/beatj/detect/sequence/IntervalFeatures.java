package org.beatj.detect.sequence;

import java.util.Arrays;
import java.util.List;
import org.beatj.nn.FastMath;

/** The last look at a doubtful candidate: its place in the rhythm, among the beats around it. */
final class IntervalFeatures implements CandidateFeatures {
  static final List<String> NAMES =
      Arrays.asList(
          "log_odds",
          "sequence_log_odds",
          "log_odds_with_rivals",
          "leads_rivals",
          "unusual",
          "height_in_all_leads",
          "cycle",
          "beats_around",
          "log_odds_around",
          "previous_exists",
          "previous_interval_over_cycle",
          "previous_interval",
          "previous_interval_score",
          "previous_log_odds",
          "previous_height_ratio",
          "previous_unusual",
          "next_exists",
          "next_interval_over_cycle",
          "next_interval",
          "next_interval_score",
          "next_log_odds",
          "next_height_ratio",
          "next_unusual",
          "skipping_interval",
          "skipping_score");

  /** Candidates this close are rival views of one complex. */
  private static final int RIVAL = LeadEnvelope.samples(0.12);

  private static final int AROUND = LeadEnvelope.samples(6);

  private final Candidate[] candidates;
  private final IntervalDistribution rhythm;
  private final float[] probabilities;

  /** The probability that each candidate or a rival of it is a beat. */
  private final float[] together;

  /** Whether each candidate is likelier than its rivals. */
  private final boolean[] leading;

  private final Candidate[] beats;
  private final float[] logOddsBefore;
  private int index;
  private int nextBeat;

  /** Weighs candidates, which must then be described in their order. */
  IntervalFeatures(DetectorSegment segment, Candidate[] candidates) {
    this.candidates = candidates;
    rhythm = new IntervalDistribution(segment, BeatSequences.best(candidates));
    probabilities = BeatSequences.probabilities(candidates, rhythm);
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
    beats = likelyBeats();
  }

  private Candidate[] likelyBeats() {
    Candidate[] likely = new Candidate[together.length];
    int count = 0;
    for (int i = 0; i < together.length; i++) {
      if (leading[i] && together[i] > 0.5f) {
        logOddsBefore[count + 1] = logOddsBefore[count] + FastMath.clamp(candidates[i].logOdds, 8);
        likely[count++] = candidates[i];
      }
    }
    return Arrays.copyOf(likely, count);
  }

  private int distance(int from, int to) {
    return candidates[to].sample - candidates[from].sample;
  }

  @Override
  public int describe(Candidate candidate, float[][] rows) {
    while (candidates[index] != candidate) {
      index++;
    }
    while (nextBeat < beats.length && beats[nextBeat].sample < candidate.sample - RIVAL) {
      nextBeat++;
    }
    int after = nextBeat;
    while (after < beats.length && beats[after].sample <= candidate.sample + RIVAL) {
      after++;
    }
    float[] row = rows[0];
    Arrays.fill(row, 0);
    row[0] = candidate.logOdds / 3;
    row[1] = logOdds(probabilities[index]);
    row[2] = logOdds(together[index]);
    row[3] = leading[index] ? 1 : 0;
    row[4] = candidate.unusual ? 1 : 0;
    row[5] = EnvelopeFeatures.octaves(FastMath.log2(candidate.height));
    row[6] = rhythm.cycle(candidate) - 6.5f;
    describeSurroundings(candidate, row, 7);
    if (nextBeat > 0) {
      describeLink(beats[nextBeat - 1], candidate, nextBeat - 1, candidate, row, 9);
    }
    if (after < beats.length) {
      describeLink(candidate, beats[after], after, candidate, row, 16);
    }
    if (nextBeat > 0 && after < beats.length) {
      row[23] = FastMath.clamp(rhythm.octaves(beats[nextBeat - 1], beats[after]) - 0.5f, 2);
      row[24] = rhythm.score(beats[nextBeat - 1], beats[after]) / 3;
    }
    return 1;
  }

  /** Tells how many beats there are around, and how sure: few and unsure ones mean noise. */
  private void describeSurroundings(Candidate candidate, float[] row, int at) {
    int from = nextBeat;
    int to = nextBeat;
    while (from > 0 && candidate.sample - beats[from - 1].sample < AROUND) {
      from--;
    }
    while (to < beats.length && beats[to].sample - candidate.sample < AROUND) {
      to++;
    }
    row[at] = FastMath.log2(to - from + 1) - 3.5f;
    row[at + 1] = (logOddsBefore[to] - logOddsBefore[from]) / (to - from + 1) / 3 - 1;
  }

  private void describeLink(
      Candidate from, Candidate to, int neighbour, Candidate candidate, float[] row, int at) {
    Candidate other = beats[neighbour];
    row[at] = 1;
    row[at + 1] = 1.5f * FastMath.clamp(rhythm.octaves(from, to), 2);
    row[at + 2] = 1.5f * FastMath.clamp(FastMath.log2(to.sample - from.sample) - 6, 2);
    row[at + 3] = rhythm.score(from, to) / 3;
    row[at + 4] = (logOddsBefore[neighbour + 1] - logOddsBefore[neighbour]) / 4;
    row[at + 5] = EnvelopeFeatures.octaves(FastMath.log2(candidate.height / other.height));
    row[at + 6] = other.unusual ? 1 : 0;
  }

  private static float logOdds(float probability) {
    return FastMath.log2((probability + 1e-3f) / (Math.max(0, 1 - probability) + 1e-3f)) / 5;
  }
}
