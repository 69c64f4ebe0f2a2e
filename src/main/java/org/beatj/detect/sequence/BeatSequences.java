package org.beatj.detect.sequence;

import java.util.Arrays;

/** Weighs the sequences of beats that can be strung from candidates, which come in order. */
final class BeatSequences {
  /** No two beats are closer than this. */
  static final int REFRACTORY = LeadEnvelope.samples(0.19);

  /** An interval this many octaves longer than the cycle is a break in the rhythm. */
  private static final float LONGEST_OCTAVES = 1.5f;

  /** The log-odds of a break, whatever its length. */
  private static final float BREAK = -6;

  private static final double NEVER = -1e9;

  private BeatSequences() {}

  /** Returns the sequence with the highest sum of log-odds. */
  static Candidate[] best(Candidate[] candidates) {
    Candidate[] likely = above(0, candidates);
    double[] sums = new double[likely.length + 1];
    int[] fitting = new int[likely.length];
    for (int i = 0, before = 0; i != likely.length; ) {
      if (likely[i].sample - likely[before].sample >= REFRACTORY) {
        before++;
      } else {
        double taken = sums[before] + likely[i].logOdds;
        fitting[i] = before;
        sums[i + 1] = taken > sums[i] ? taken : sums[i];
        i++;
      }
    }
    return backtrack(likely, sums, fitting);
  }

  private static Candidate[] backtrack(Candidate[] likely, double[] sums, int[] fitting) {
    Candidate[] chosen = new Candidate[likely.length];
    int first = chosen.length;
    for (int i = likely.length - 1; i >= 0; i--) {
      if (sums[i + 1] > sums[i]) {
        chosen[--first] = likely[i];
        i = fitting[i];
      }
    }
    return Arrays.copyOfRange(chosen, first, chosen.length);
  }

  /** Returns the candidates with more than some log-odds. */
  static Candidate[] above(float logOdds, Candidate[] candidates) {
    Candidate[] kept = new Candidate[candidates.length];
    int count = 0;
    for (Candidate candidate : candidates) {
      if (candidate.logOdds > logOdds) {
        kept[count++] = candidate;
      }
    }
    return Arrays.copyOf(kept, count);
  }

  /**
   * Returns the probability of each candidate over all sequences, each weighted by its beats'
   * log-odds and by how well its intervals suit the rhythm. This is the forward-backward algorithm.
   */
  static float[] probabilities(Candidate[] candidates, IntervalDistribution rhythm) {
    int count = candidates.length;
    int[] earliest = new int[count];
    double[] forward = new double[count];
    // The weight of all sequences that end before each candidate, the empty one included.
    double[] ended = new double[count + 1];
    for (int i = 0; i < count; i++) {
      Candidate to = candidates[i];
      double sum = NEVER;
      int j = i - 1;
      for (; j >= 0 && mayLink(candidates, j, to, rhythm); j--) {
        sum = add(sum, forward[j] + link(candidates[j], to, rhythm));
      }
      earliest[i] = j + 1;
      forward[i] = to.logOdds + add(sum, ended[j + 1] + BREAK);
      ended[i + 1] = add(ended[i], forward[i]);
    }
    return backward(candidates, rhythm, earliest, forward, ended[count]);
  }

  /** An interval that is very long, or that passes over a settled beat, counts as a break. */
  private static boolean mayLink(
      Candidate[] candidates, int index, Candidate to, IntervalDistribution rhythm) {
    Candidate from = candidates[index];
    Candidate passed = candidates[index + 1];
    boolean skipsBeat =
        !ScoringPass.INTERVALS.takesUp(passed)
            && passed.sample - from.sample >= REFRACTORY
            && to.sample - passed.sample >= REFRACTORY;
    return !skipsBeat && rhythm.octaves(from, to) < LONGEST_OCTAVES;
  }

  private static float[] backward(
      Candidate[] candidates,
      IntervalDistribution rhythm,
      int[] earliest,
      double[] forward,
      double total) {
    int count = candidates.length;
    double[] linked = new double[count];
    double[] afterBreak = new double[count + 1];
    Arrays.fill(linked, NEVER);
    Arrays.fill(afterBreak, NEVER);
    float[] probabilities = new float[count];
    double unlinked = 0;
    for (int i = count - 1; i >= 0; i--) {
      Candidate to = candidates[i];
      unlinked = add(unlinked, afterBreak[i + 1]);
      double onward = add(linked[i], unlinked);
      probabilities[i] = (float) exp(Math.min(0, forward[i] + onward - total));
      for (int j = earliest[i]; j < i; j++) {
        linked[j] = add(linked[j], to.logOdds + onward + link(candidates[j], to, rhythm));
      }
      afterBreak[earliest[i]] = add(afterBreak[earliest[i]], to.logOdds + onward + BREAK);
    }
    return probabilities;
  }

  private static double link(Candidate from, Candidate to, IntervalDistribution rhythm) {
    return to.sample - from.sample < REFRACTORY ? NEVER : rhythm.score(from, to);
  }

  /** Adds two weights that are given as logarithms. */
  private static double add(double a, double b) {
    double high = a > b ? a : b;
    double gap = Math.abs(a - b);
    if (gap > 16) {
      return high;
    }
    // The series of log(1 + x) in x / (2 + x).
    double ratio = exp(-gap);
    double z = ratio / (2 + ratio);
    double square = z * z;
    return high
        + 2 * z * (1 + square * (1 / 3.0 + square * (0.2 + square * (1 / 7.0 + square / 9))));
  }

  /** Has five right digits for exponents from -16 to 0, with the same bits on every machine. */
  private static double exp(double exponent) {
    if (exponent < -16) {
      return 0;
    }
    double x = exponent / 32;
    double power = 1 + x * (1 + x * (0.5 + x * (1 / 6.0 + x * (1 / 24.0 + x / 120))));
    for (int i = 0; i < 5; i++) {
      power *= power;
    }
    return power;
  }
}
