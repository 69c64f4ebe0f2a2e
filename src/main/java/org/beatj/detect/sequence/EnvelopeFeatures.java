package org.beatj.detect.sequence;

import java.util.Arrays;
import java.util.List;
import org.beatj.nn.FastMath;

/** The first, cheap look at a candidate: its energy against the beats, the noise and its flanks. */
final class EnvelopeFeatures implements CandidateFeatures {
  static final List<String> NAMES =
      Arrays.asList(
          "peak_over_near_beats",
          "peak_over_usual_beats",
          "peak_over_noise",
          "peak_over_noise_before",
          "peak_over_noise_after",
          "near_beats_over_noise",
          "usual_beats_over_noise",
          "flank_before",
          "flank_after",
          "near_peak_before",
          "near_peak_after",
          "far_peak_before",
          "far_peak_after",
          "height_in_all_leads",
          "lead_share",
          "missing_signal",
          "sharpness",
          "breadth",
          "baseline_step");

  private final DetectorSegment segment;
  private final float[] shares;

  EnvelopeFeatures(DetectorSegment segment) {
    this.segment = segment;
    shares = new float[segment.envelopes.length];
  }

  @Override
  public int describe(Candidate candidate, float[][] rows) {
    segment.shares(candidate.frame, shares);
    int count = 0;
    for (int lead = 0; lead < shares.length; lead++) {
      if (shares[lead] > 0) {
        describe(segment.envelopes[lead], candidate, shares[lead], rows[count++]);
      }
    }
    return count;
  }

  /** Writes its features at the start of a row. */
  static void describe(LeadEnvelope envelope, Candidate candidate, float share, float[] row) {
    int f = candidate.frame;
    float own = envelope.peak(f - 1, f + 1);
    float level = envelope.level[f / LeadEnvelope.BLOCK];
    row[0] = octaves(own - level);
    row[1] = octaves(own - envelope.usualLevel);
    row[2] = octaves(own - envelope.noise(f - 40, f + 40) - 4);
    row[3] = octaves(own - envelope.noise(f - 14, f - 3) - 4);
    row[4] = octaves(own - envelope.noise(f + 3, f + 14) - 4);
    row[5] = octaves(level - envelope.noise(f - 70, f + 70) - 5);
    row[6] = octaves(envelope.usualLevel - envelope.usualNoise - 5);
    row[7] = octaves(envelope.peak(f - 3, f - 3) - own + 3);
    row[8] = octaves(envelope.peak(f + 3, f + 3) - own + 3);
    row[9] = octaves(envelope.peak(f - 8, f - 4) - own);
    row[10] = octaves(envelope.peak(f + 4, f + 8) - own);
    row[11] = octaves(envelope.peak(f - 17, f - 9) - own);
    row[12] = octaves(envelope.peak(f + 9, f + 17) - own);
    row[13] = octaves(FastMath.log2(candidate.height));
    row[14] = share;
    row[15] = 2 - 2 * envelope.live(f - 17, f + 17);
    describeShape(envelope.smooth, candidate.sample, own, row);
  }

  private static void describeShape(float[] s, int at, float own, float[] row) {
    float sharp = 0;
    float broad = 0;
    for (int i = at - 4; i <= at + 4; i += 2) {
      float curvature = (s[i] - s[i - 1]) + (s[i] - s[i + 1]);
      float bulge = (s[i] - s[i - 8]) + (s[i] - s[i + 8]);
      sharp += curvature * curvature;
      broad += bulge * bulge;
    }
    float step = s[at + 14] - s[at - 14];
    row[16] = 2 * octaves(FastMath.log2(sharp) - own + 6);
    row[17] = 2 * octaves(FastMath.log2(broad) - own);
    row[18] = octaves(Math.max(FastMath.log2(step * step) - own, -9) + 5);
  }

  /** Brings a difference of levels into the range that a network learns best from. */
  static float octaves(float difference) {
    return FastMath.clamp(difference, 12) / 4;
  }
}
