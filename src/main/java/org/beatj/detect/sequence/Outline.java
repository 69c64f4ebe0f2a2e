package org.beatj.detect.sequence;

/** The first, cheap look at a candidate: its energy against the beats, the noise and its flanks. */
final class Outline implements View {
  static final int FEATURES = 19;

  private final Segment segment;
  private final float[] shares;

  Outline(Segment segment) {
    this.segment = segment;
    shares = new float[segment.tracks.length];
  }

  @Override
  public int describe(Candidate candidate, float[][] rows) {
    segment.shares(candidate.frame, shares);
    int count = 0;
    for (int lead = 0; lead < shares.length; lead++) {
      if (shares[lead] > 0) {
        describe(segment.tracks[lead], candidate, shares[lead], rows[count++]);
      }
    }
    return count;
  }

  /** Writes the first {@link #FEATURES} features of a row. */
  static void describe(Track track, Candidate candidate, float share, float[] row) {
    int f = candidate.frame;
    float own = track.peak(f - 1, f + 1);
    float level = track.level[f / Track.BLOCK];
    row[0] = octaves(own - level);
    row[1] = octaves(own - track.usualLevel);
    row[2] = octaves(own - track.noise(f - 40, f + 40) - 4);
    row[3] = octaves(own - track.noise(f - 14, f - 3) - 4);
    row[4] = octaves(own - track.noise(f + 3, f + 14) - 4);
    row[5] = octaves(level - track.noise(f - 70, f + 70) - 5);
    row[6] = octaves(track.usualLevel - track.usualNoise - 5);
    row[7] = octaves(track.peak(f - 3, f - 3) - own + 3);
    row[8] = octaves(track.peak(f + 3, f + 3) - own + 3);
    row[9] = octaves(track.peak(f - 8, f - 4) - own);
    row[10] = octaves(track.peak(f + 4, f + 8) - own);
    row[11] = octaves(track.peak(f - 17, f - 9) - own);
    row[12] = octaves(track.peak(f + 9, f + 17) - own);
    row[13] = octaves(Fast.log2(candidate.height));
    row[14] = share;
    row[15] = 2 - 2 * track.live(f - 17, f + 17);
    describeShape(track.smooth, candidate.sample, own, row);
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
    row[16] = 2 * octaves(Fast.log2(sharp) - own + 6);
    row[17] = 2 * octaves(Fast.log2(broad) - own);
    row[18] = octaves(Math.max(Fast.log2(step * step) - own, -9) + 5);
  }

  /** Brings a difference of levels into the range that a network learns best from. */
  static float octaves(float difference) {
    return Fast.clamp(difference, 12) / 4;
  }
}
