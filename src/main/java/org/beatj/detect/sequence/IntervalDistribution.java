package org.beatj.detect.sequence;

import org.beatj.nn.FastMath;
import org.beatj.nn.Vectors;
import org.beatj.prepare.SortedWindow;

/**
 * Which intervals a segment's heart makes, learned from its sure beats. Intervals are measured
 * against the local cycle, and counted apart before and after beats of an unusual shape. So a
 * steady rhythm, bigeminy and fibrillation each get their own expectations.
 */
final class IntervalDistribution {
  private static final int BINS_PER_OCTAVE = 24;
  private static final float SHORTEST_OCTAVES = -2.5f;
  private static final int BINS = 4 * BINS_PER_OCTAVE;

  /** The local cycle is the median of this many intervals on each side. */
  private static final int REACH = 7;

  private static final float SURE = 2;

  /** What any heart may do counts as much as this many observed intervals, and this share more. */
  private static final float PRIOR_COUNT = 12;

  private static final float PRIOR_SHARE = 0.08f;

  private static final float[] SMOOTHING = {0.06f, 0.24f, 0.4f, 0.24f, 0.06f};

  /** The binary logarithm of the cycle in samples, for each second. */
  private final float[] cycles;

  private final float[][] scores = new float[4][];

  IntervalDistribution(DetectorSegment segment, Candidate[] beats) {
    cycles = cycles(segment, beats);
    float[][] counts = new float[scores.length][BINS];
    for (int i = 1; i < beats.length; i++) {
      count(beats[i - 1], beats[i], counts);
    }
    for (int kind = 0; kind < scores.length; kind++) {
      scores[kind] = scores(counts[kind], kind == 0);
    }
  }

  private void count(Candidate from, Candidate to, float[][] counts) {
    int bin = bin(from, to);
    if (from.logOdds > SURE && to.logOdds > SURE && bin >= 2 && bin < BINS - 2) {
      float[] ofKind = counts[kind(from, to)];
      for (int tap = 0; tap < SMOOTHING.length; tap++) {
        ofKind[bin - 2 + tap] += SMOOTHING[tap];
      }
    }
  }

  private static float[] cycles(DetectorSegment segment, Candidate[] beats) {
    float[] cycles = new float[segment.frames() / LeadEnvelope.BLOCK];
    float[] intervals = Vectors.filled(beats.length, Float.NaN);
    // Two intervals at a time, which is steady in bigeminy too.
    for (int i = 2; i < beats.length; i++) {
      intervals[i] = (beats[i].sample - beats[i - 2].sample) / 2f;
    }
    SortedWindow near = new SortedWindow(intervals, 2 * REACH + 1);
    int next = 0;
    for (int second = 0; second < cycles.length; second++) {
      while (next < beats.length && beats[next].sample < second * LeadEnvelope.RATE) {
        next++;
      }
      cycles[second] = cycle(near, next, segment.pace);
    }
    return cycles;
  }

  private static float cycle(SortedWindow near, int middle, float pace) {
    near.moveTo(middle - REACH, middle + REACH + 1);
    float cycle = near.quantile(0.5f, LeadEnvelope.samples(0.8) * pace);
    return FastMath.log2(Math.min(cycle, LeadEnvelope.samples(2.5) * pace));
  }

  /** Returns for each bin the log of how much likelier it is than among beats at random times. */
  private static float[] scores(float[] counts, boolean usual) {
    float total = 0;
    for (float count : counts) {
      total += count;
    }
    float prior = PRIOR_COUNT + PRIOR_SHARE * total;
    float[] scores = new float[BINS];
    for (int bin = 0; bin < BINS; bin++) {
      float octaves = SHORTEST_OCTAVES + (bin + 0.5f) / BINS_PER_OCTAVE;
      float anyHeart =
          usual ? (bell(octaves, 0.08f) + bell(octaves, 0.5f)) / 2 : bell(octaves, 0.6f);
      float density = (counts[bin] * BINS_PER_OCTAVE + prior * anyHeart) / (total + prior);
      scores[bin] = 0.693f * (FastMath.log2(density / 0.693f + 0.002f) - octaves);
    }
    return scores;
  }

  private static float bell(float x, float width) {
    return FastMath.exp2(-0.72f * x * x / (width * width)) / (2.5f * width);
  }

  private static int kind(Candidate from, Candidate to) {
    return (from.unusual ? 2 : 0) + (to.unusual ? 1 : 0);
  }

  private int bin(Candidate from, Candidate to) {
    return (int) ((octaves(from, to) - SHORTEST_OCTAVES) * BINS_PER_OCTAVE);
  }

  /** Returns the binary logarithm of the local cycle in samples. */
  float cycle(Candidate candidate) {
    return cycles[candidate.frame / LeadEnvelope.BLOCK];
  }

  /** Returns by how many octaves an interval is longer than the local cycle. */
  float octaves(Candidate from, Candidate to) {
    return FastMath.log2(to.sample - from.sample) - cycle(to);
  }

  /** Returns the log-odds that the rhythm adds if one beat follows the other. */
  float score(Candidate from, Candidate to) {
    return scores[kind(from, to)][Math.max(0, Math.min(BINS - 1, bin(from, to)))];
  }
}
