package org.beatj.detect.sequence;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.beatj.nn.EvidenceRuns;
import org.beatj.nn.FastMath;
import org.beatj.nn.Operations;
import org.beatj.nn.Vectors;

/** Finds ventricular flutter and fibrillation in a segment of a human's ECG, second by second. */
final class VentricularFibrillation {
  /** A lead shows beats where they stand so many octaves above the rest of its slopes. */
  private static final float CLEAR = 4.5f;

  /** The network is asked only about so many seconds in a row in which no lead shows beats. */
  private static final int UNCLEAR_SECONDS = 2;

  /** The log-odds from which a second speaks for an episode. */
  private static final float THRESHOLD = -0.3f;

  /** The most that a second speaks for an episode or against it. */
  private static final float SUREST = 4;

  /** What a second speaks against an episode if noise or a lack of signal hides the heart. */
  private static final float HIDDEN = 0.04f;

  /** The log-odds of a beating heart from which a second speaks strongly against an episode. */
  private static final float BEATING = 4.5f;

  /** The cost of a start or an end. */
  private static final float CHANGE_COST = 5;

  /** An episode has a part whose seconds exceed this evidence by {@link #ENOUGH} in all. */
  private static final float PLAIN = 1.7f;

  private static final float ENOUGH = 3;

  private VentricularFibrillation() {}

  /**
   * Returns each episode as its first sample in the segment and the one after its last.
   *
   * @param network null for the shipped one, which most recordings never need
   */
  static List<int[]> find(DetectorSegment segment, Candidate[] beats, VentricularNetwork network) {
    List<int[]> episodes = episodes(segment, beats, network, unclear(segment));
    if (episodes.isEmpty()) {
      return episodes;
    }
    // What hides an episode for a while, such as a shock, may well have steep slopes.
    int[] whole = {firstBlock(segment), endBlock(segment)};
    return episodes(segment, beats, network, Collections.singletonList(whole));
  }

  private static List<int[]> episodes(
      DetectorSegment segment,
      Candidate[] beats,
      VentricularNetwork network,
      List<int[]> stretches) {
    List<int[]> episodes = new ArrayList<>();
    if (stretches.isEmpty()) {
      return episodes;
    }
    int first = firstBlock(segment);
    float[] evidence = Vectors.filled(endBlock(segment) - first, -SUREST);
    for (int[] stretch : stretches) {
      float[] found =
          evidence(
              segment,
              beats,
              network == null ? VentricularNetwork.shipped() : network,
              stretch[0],
              stretch[1]);
      System.arraycopy(found, 0, evidence, stretch[0] - first, found.length);
    }
    for (int[] run : EvidenceRuns.find(evidence, CHANGE_COST)) {
      if (hasPlainPart(evidence, run[0], run[1])) {
        // Noise between a run and an end of the segment is no part of it.
        while (evidence[run[0]] <= 0) {
          run[0]++;
        }
        while (evidence[run[1] - 1] <= 0) {
          run[1]--;
        }
        int end = Math.min(segment.end, (first + run[1]) * LeadEnvelope.RATE);
        episodes.add(new int[] {(first + run[0]) * LeadEnvelope.RATE, end});
      }
    }
    return episodes;
  }

  /** Weak evidence carries an episode on, but however much there is of it, it makes none. */
  private static boolean hasPlainPart(float[] evidence, int from, int to) {
    float sum = 0;
    for (int i = from; i < to && sum < ENOUGH; i++) {
      sum = Math.max(0, sum + evidence[i] - PLAIN);
    }
    return sum >= ENOUGH;
  }

  static int firstBlock(DetectorSegment segment) {
    return segment.start / LeadEnvelope.RATE;
  }

  static int endBlock(DetectorSegment segment) {
    return (segment.end + LeadEnvelope.RATE - 1) / LeadEnvelope.RATE;
  }

  /** Returns the stretches of blocks that the network is asked about, each with its margins. */
  static List<int[]> unclear(DetectorSegment segment) {
    List<int[]> stretches = new ArrayList<>();
    int[] last = null;
    for (int block = firstBlock(segment), run = 0; block < endBlock(segment); block++) {
      run = isUnclear(segment, block) ? run + 1 : 0;
      if (run >= UNCLEAR_SECONDS) {
        int from = Math.max(firstBlock(segment), block + 1 - run - VentricularNetwork.REACH);
        if (last == null || last[1] < from) {
          last = new int[] {from, 0};
          stretches.add(last);
        }
        last[1] = Math.min(endBlock(segment), block + 1 + VentricularNetwork.REACH);
      }
    }
    return stretches;
  }

  private static boolean isUnclear(DetectorSegment segment, int block) {
    int first = block * LeadEnvelope.BLOCK;
    int last = first + LeadEnvelope.BLOCK - 1;
    boolean live = false;
    for (LeadEnvelope lead : segment.envelopes) {
      if (lead.live(first, last) > 0) {
        if (lead.level[block] - lead.noise(first, last) > CLEAR) {
          return false;
        }
        live = true;
      }
    }
    return live;
  }

  /** Fibrillation ends when beats come back, so noise alone hardly speaks against it. */
  private static float evidence(float fibrillation, float beating) {
    float floor = HIDDEN + SUREST * FastMath.logistic(beating - BEATING);
    return FastMath.clamp(fibrillation - THRESHOLD, -floor, SUREST);
  }

  /** Weighs the leads as the search for beats does, so that one with clear beats prevails. */
  private static float[] evidence(
      DetectorSegment segment, Candidate[] beats, VentricularNetwork network, int from, int to) {
    float[] sums = new float[to - from];
    float[] weights = new float[to - from];
    for (LeadEnvelope lead : segment.envelopes) {
      float[][] features = OscillationFeatures.of(lead, beats, from, to).channels();
      float[][] odds = network.logOdds(features, Operations.INFERENCE);
      for (int i = 0; i < sums.length; i++) {
        int first = (from + i) * LeadEnvelope.BLOCK;
        float weight =
            lead.live(first, first + LeadEnvelope.BLOCK - 1)
                * lead.weight(first + LeadEnvelope.BLOCK / 2);
        sums[i] += weight * evidence(odds[0][i], odds[1][i]);
        weights[i] += weight;
      }
    }
    for (int i = 0; i < sums.length; i++) {
      sums[i] = weights[i] > 0 ? sums[i] / weights[i] : -HIDDEN;
    }
    return sums;
  }
}
