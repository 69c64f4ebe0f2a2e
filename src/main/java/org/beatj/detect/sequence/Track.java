package org.beatj.detect.sequence;

import java.util.Arrays;
import java.util.List;
import org.beatj.beat.Unreadable;

/**
 * One lead of a {@link Segment}: its smoothed samples, the energy of their slopes per frame, and
 * the levels of its beats and its noise. Levels are binary logarithms of energy, so that their
 * differences don't depend on the unit.
 */
final class Track {
  /** Samples a second. */
  static final int RATE = 120;

  /** Samples a frame. */
  static final int FRAME = 3;

  /** Frames a block, which is one second. */
  static final int BLOCK = RATE / FRAME;

  /** The samples at each end that lie outside the segment, so that no window needs a check. */
  static final int PAD = 2 * RATE;

  /** The level of beats is the median of the peaks of this many blocks on each side. */
  private static final int LEVEL_REACH = 4;

  /** Noise counts as no lower than this many octaves below the beats. */
  private static final int FLOOR = 13;

  private static final float TINY = 1e-36f;

  final float[] raw;
  final float[] smooth;
  final float[] energy;
  final List<Unreadable> damage;

  /** Whether there is so much hum that only the smoothed samples show the peaks. */
  final boolean hums;

  /** The level of the beats around each block. */
  final float[] level;

  /** The level of the beats of the whole segment. */
  final float usualLevel;

  /** The level of the noise of the whole segment. */
  final float usualNoise;

  private final int[] liveBefore;
  private final int[] logsBefore;

  /** Takes over samples, a whole number of blocks, of which those from start to end are real. */
  Track(float[] samples, int start, int end, Hum hum) {
    raw = samples;
    damage = Damage.repair(raw, start, end);
    hums = hum.remove(raw, start, end);
    smooth = lowPass(raw, start, end);
    energy = energy(smooth);
    liveBefore = silenceDead(start, end);
    level = new float[energy.length / BLOCK];
    usualLevel = findLevels();
    logsBefore = sumLogs();
    usualNoise = noise(0, energy.length - 1);
  }

  static int samples(double seconds) {
    return (int) Math.round(seconds * RATE);
  }

  /** Has zeros at 50 and 60 Hz, and half its gain at 21 Hz. */
  private static float[] lowPass(float[] x, int start, int end) {
    float[] y = new float[x.length];
    for (int i = 2; i < x.length - 2; i++) {
      y[i] = 0.067f * (x[i - 2] + x[i + 2]) + 0.25f * (x[i - 1] + x[i + 1]) + 0.366f * x[i];
    }
    // Where the window reaches past an end, it no longer cancels the hum.
    int edge = Math.min(3, (end - start - 1) / 2);
    Arrays.fill(y, 0, start + edge, y[start + edge]);
    Arrays.fill(y, end - edge, y.length, y[end - edge - 1]);
    return y;
  }

  /** Adds the squares of slope and curvature, whose peaks alternate, to get a smooth envelope. */
  private static float[] energy(float[] s) {
    float[] energy = new float[s.length / FRAME];
    float before = 0;
    float last = 0;
    for (int frame = 2; frame < energy.length - 2; frame++) {
      int i = frame * FRAME;
      float next = energy(s, i) + energy(s, i + 1) + energy(s, i + 2);
      energy[frame - 1] = before + 2 * last + next;
      before = last;
      last = next;
    }
    return energy;
  }

  private static float energy(float[] s, int i) {
    float slope = s[i + 1] - s[i - 1];
    float curvature = (s[i] - s[i - 2]) + (s[i] - s[i + 2]);
    return slope * slope + 0.5f * curvature * curvature;
  }

  /** Zeroes the energy where there is no signal, and counts the frames where there is. */
  private int[] silenceDead(int start, int end) {
    int[] live = new int[energy.length + 1];
    Arrays.fill(live, start / FRAME + 1, (end - 1) / FRAME + 2, 1);
    for (Unreadable stretch : damage) {
      Arrays.fill(
          live, (int) stretch.start() / FRAME + 1, (int) (stretch.end() - 1) / FRAME + 2, 0);
    }
    for (int frame = 0; frame < energy.length; frame++) {
      energy[frame] *= live[frame + 1];
      live[frame + 1] += live[frame];
    }
    return live;
  }

  private float findLevels() {
    int blocks = level.length;
    float[] peaks = new float[blocks];
    for (int block = 0; block < blocks; block++) {
      peaks[block] = Fast.max(energy, block * BLOCK, block * BLOCK + BLOCK - 1);
    }
    // Two seconds hold a beat even at 30 a minute.
    for (int block = 0; block < blocks - 1; block++) {
      boolean live = live(block * BLOCK, block * BLOCK + 2 * BLOCK - 1) >= 0.5f;
      peaks[block] = live ? Math.max(peaks[block], peaks[block + 1]) : 0;
    }
    float[] near = new float[blocks];
    int count = positive(peaks, 0, blocks - 1, near);
    Arrays.sort(near, 0, count);
    float usual = count > 0 ? near[count / 2] : Fast.max(energy, 0, energy.length - 1);
    for (int block = 0; block < blocks; block++) {
      count = positive(peaks, block - LEVEL_REACH, block + LEVEL_REACH, near);
      level[block] = Fast.log2((count > 0 ? Fast.median(near, count) : usual) + TINY);
    }
    return Fast.log2(usual + TINY);
  }

  private static int positive(float[] values, int from, int to, float[] found) {
    int count = 0;
    for (int i = Math.max(from, 0); i <= Math.min(to, values.length - 1); i++) {
      if (values[i] > 0) {
        found[count++] = values[i];
      }
    }
    return count;
  }

  private int[] sumLogs() {
    int[] sums = new int[energy.length + 1];
    for (int block = 0; block < level.length; block++) {
      int floor = (int) ((level[block] - FLOOR) * Fast.OCTAVE);
      for (int frame = block * BLOCK; frame < (block + 1) * BLOCK; frame++) {
        int live = liveBefore[frame + 1] - liveBefore[frame];
        sums[frame + 1] = sums[frame] + live * Math.max(floor, Fast.fixedLog(energy[frame]));
      }
    }
    return sums;
  }

  /** Returns the share of the frames from first to last that carry signal. */
  float live(int first, int last) {
    return (float) (liveBefore[last + 1] - liveBefore[first]) / (last + 1 - first);
  }

  boolean isLive(int frame) {
    return liveBefore[frame + 1] > liveBefore[frame];
  }

  /** Returns the mean level of the frames from first to last, which the few beats hardly raise. */
  float noise(int first, int last) {
    int count = liveBefore[last + 1] - liveBefore[first];
    return count == 0
        ? usualLevel
        : (float) (logsBefore[last + 1] - logsBefore[first]) / (count * Fast.OCTAVE);
  }

  /** Returns the level of the highest of the frames from first to last. */
  float peak(int first, int last) {
    return Fast.log2(Fast.max(energy, first, last) + TINY);
  }

  /** Returns how much this lead counts at a frame: more the further its beats stand out. */
  float weight(int frame) {
    float clearance = level[frame / BLOCK] - noise(frame - BLOCK, frame + BLOCK);
    return Fast.exp2(1.5f * Math.min(clearance, 7.5f));
  }
}
