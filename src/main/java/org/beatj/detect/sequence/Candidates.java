package org.beatj.detect.sequence;

import java.util.ArrayList;
import java.util.List;

/** Finds every peak that could be a beat, in the energy of all leads weighted by their quality. */
final class Candidates {
  /** The lowest peak, relative to the beats around: a 22nd of their amplitude. */
  private static final float LOWEST = 0.002f;

  /** A peak this low, near one that is {@link #SHADOW} times higher, is its P or T wave. */
  private static final float LOW = 0.03f;

  private static final float SHADOW = 25;
  private static final int FRAMES_AFTER_P = 9;
  private static final int FRAMES_BEFORE_T = 12;

  private Candidates() {}

  static Candidate[] find(Segment segment) {
    float[] combined = new float[segment.frames()];
    float[] noise = new float[combined.length / Track.BLOCK];
    for (int block = segment.start / Track.RATE; block * Track.RATE < segment.end; block++) {
      noise[block] = combine(segment.tracks, block, combined);
    }
    List<Candidate> found = new ArrayList<>();
    for (int block = segment.start / Track.RATE; block * Track.RATE < segment.end; block++) {
      addPeaks(combined, block, Math.max(LOWEST, noise[block]), found);
    }
    return found.toArray(new Candidate[0]);
  }

  /** Combines the leads in one block, and returns the noise on the same scale. */
  private static float combine(Track[] tracks, int block, float[] combined) {
    int from = block * Track.BLOCK;
    int to = from + Track.BLOCK;
    int middle = (from + to) / 2;
    float total = 0;
    for (Track track : tracks) {
      total += track.live(from, to - 1) > 0 ? track.weight(middle) : 0;
    }
    float noise = 0;
    for (Track track : tracks) {
      if (track.live(from, to - 1) > 0) {
        float share = track.weight(middle) / total;
        float scale = share * Fast.exp2(-track.level[block]);
        float[] energy = track.energy;
        for (int frame = from; frame < to; frame++) {
          combined[frame] += scale * energy[frame];
        }
        noise += share * Fast.exp2(track.noise(from, to - 1) - track.level[block]);
      }
    }
    return noise;
  }

  private static void addPeaks(float[] c, int block, float threshold, List<Candidate> found) {
    for (int f = block * Track.BLOCK; f < (block + 1) * Track.BLOCK; f++) {
      float height = c[f];
      if (height > threshold
          && height > c[f - 1]
          && height >= c[f + 1]
          && height > c[f - 2]
          && height >= c[f + 2]
          && (height > LOW
              || Fast.max(c, f - FRAMES_BEFORE_T, f + FRAMES_AFTER_P) < SHADOW * height)) {
        float offset = 0.5f * (c[f + 1] - c[f - 1]) / ((height - c[f - 1]) + (height - c[f + 1]));
        found.add(new Candidate(f, Math.round((f + offset) * Track.FRAME) + 1, height));
      }
    }
  }
}
