package org.beatj.detect.sequence;

import static java.lang.Float.floatToRawIntBits;

import java.util.ArrayList;
import java.util.List;
import org.beatj.nn.FastMath;
import org.beatj.nn.Vectors;

/** Finds every peak that could be a beat, in the energy of all leads weighted by their quality. */
final class CandidatePeaks {
  /** The lowest peak, relative to the beats around: a 22nd of their amplitude. */
  private static final float LOWEST = 0.002f;

  /** A peak this low, near one that is {@link #SHADOW} times higher, is its P or T wave. */
  private static final float LOW = 0.03f;

  private static final float SHADOW = 25;
  private static final int FRAMES_AFTER_P = 9;
  private static final int FRAMES_BEFORE_T = 12;

  private CandidatePeaks() {}

  static Candidate[] find(DetectorSegment segment) {
    float[] combined = new float[segment.frames()];
    float[] noise = new float[combined.length / LeadEnvelope.BLOCK];
    for (int block = segment.start / LeadEnvelope.RATE;
        block * LeadEnvelope.RATE < segment.end;
        block++) {
      noise[block] = combine(segment.envelopes, block, combined);
    }
    List<Candidate> found = new ArrayList<>();
    for (int block = segment.start / LeadEnvelope.RATE;
        block * LeadEnvelope.RATE < segment.end;
        block++) {
      addPeaks(combined, block, Math.max(LOWEST, noise[block]), found);
    }
    return found.toArray(new Candidate[0]);
  }

  /** Combines the leads in one block, and returns the noise on the same scale. */
  private static float combine(LeadEnvelope[] envelopes, int block, float[] combined) {
    int from = block * LeadEnvelope.BLOCK;
    int to = from + LeadEnvelope.BLOCK;
    int middle = (from + to) / 2;
    float total = 0;
    for (LeadEnvelope envelope : envelopes) {
      total += envelope.live(from, to - 1) > 0 ? envelope.weight(middle) : 0;
    }
    float noise = 0;
    for (LeadEnvelope envelope : envelopes) {
      if (envelope.live(from, to - 1) > 0) {
        float share = envelope.weight(middle) / total;
        float scale = share * FastMath.exp2(-envelope.level[block]);
        float[] energy = envelope.energy;
        for (int frame = from; frame < to; frame++) {
          combined[frame] += scale * energy[frame];
        }
        noise += share * FastMath.exp2(envelope.noise(from, to - 1) - envelope.level[block]);
      }
    }
    return noise;
  }

  /** Compares the bits, which are in the order of the values, and so needs only one branch. */
  private static boolean isPeak(float[] c, int f, float threshold) {
    int before = Math.max(floatToRawIntBits(c[f - 2]), floatToRawIntBits(c[f - 1]));
    int after = Math.max(floatToRawIntBits(c[f + 1]), floatToRawIntBits(c[f + 2]));
    int bar = Math.max(Math.max(before, floatToRawIntBits(threshold)), after - 1);
    return floatToRawIntBits(c[f]) > bar;
  }

  private static void addPeaks(float[] c, int block, float threshold, List<Candidate> found) {
    for (int f = block * LeadEnvelope.BLOCK; f < (block + 1) * LeadEnvelope.BLOCK; f++) {
      float height = c[f];
      if (isPeak(c, f, threshold)
          && (height > LOW
              || Vectors.max(c, f - FRAMES_BEFORE_T, f + FRAMES_AFTER_P) < SHADOW * height)) {
        float offset = 0.5f * (c[f + 1] - c[f - 1]) / ((height - c[f - 1]) + (height - c[f + 1]));
        found.add(new Candidate(f, Math.round((f + offset) * LeadEnvelope.FRAME) + 1, height));
      }
    }
  }
}
