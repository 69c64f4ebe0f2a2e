package org.beatj.detect.sequence;

import java.util.Arrays;
import java.util.List;
import org.beatj.beat.Unreadable;
import org.beatj.nn.FastMath;
import org.beatj.nn.Vectors;
import org.beatj.prepare.MainsHum;
import org.beatj.prepare.SortedWindow;
import org.beatj.prepare.SymmetricFilter;

/**
 * One lead of a {@link DetectorSegment}: its smoothed samples, the energy of their slopes per
 * frame, and the levels of its beats and its noise. Levels are binary logarithms of energy, so that
 * their differences don't depend on the unit.
 */
final class LeadEnvelope {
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

  /** One octave in the units of {@link #fixedLog}. */
  private static final int OCTAVE = 1 << 7;

  private static final float TINY = 1e-36f;

  final float[] raw;
  final float[] smooth;
  final float[] energy;
  final List<Unreadable> dropouts;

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
  LeadEnvelope(float[] samples, int start, int end, MainsHum hum) {
    raw = samples;
    dropouts = Dropouts.repair(raw, start, end);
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
    new SymmetricFilter(1, new int[] {2, 1, 0}, new float[] {0.067f, 0.25f, 0.366f})
        .apply(x, 2, y, 2, x.length - 4);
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
    int frame = 0;
    int next = start / FRAME;
    for (int i = 0; i <= dropouts.size(); i++) {
      boolean last = i == dropouts.size();
      Arrays.fill(energy, frame, next, 0);
      Arrays.fill(live, frame + 1, next + 1, live[frame]);
      frame = Math.max(next, last ? (end - 1) / FRAME + 1 : (int) dropouts.get(i).start() / FRAME);
      countUp(live, next, frame);
      next = last ? next : Math.max(frame, (int) (dropouts.get(i).end() - 1) / FRAME + 1);
    }
    Arrays.fill(energy, frame, energy.length, 0);
    Arrays.fill(live, frame + 1, live.length, live[frame]);
    return live;
  }

  private static void countUp(int[] counts, int from, int to) {
    int offset = counts[from] - from;
    for (int i = from; i <= to; i++) {
      counts[i] = offset + i;
    }
  }

  private float findLevels() {
    int blocks = level.length;
    float[] peaks = new float[blocks];
    float next = 0;
    float highest = 0;
    for (int block = blocks - 1; block >= 0; block--) {
      float own = Vectors.max(energy, block * BLOCK, (block + 1) * BLOCK - 1);
      peaks[block] = peakFrom(block, own > next ? own : next);
      highest = own > highest ? own : highest;
      next = own;
    }
    SortedWindow all = new SortedWindow(peaks, blocks);
    all.moveTo(0, blocks);
    float usual = all.quantile(0.5f, highest);
    SortedWindow near = new SortedWindow(peaks, 2 * LEVEL_REACH + 1);
    for (int block = 0; block < blocks; block++) {
      near.moveTo(block - LEVEL_REACH, block + LEVEL_REACH + 1);
      level[block] = FastMath.log2(near.quantile(0.5f, usual) + TINY);
    }
    return FastMath.log2(usual + TINY);
  }

  /** Returns the peak of two seconds, which hold a beat even at 30 a minute, or NaN if dead. */
  private float peakFrom(int block, float peak) {
    int first = block * BLOCK;
    int last = Math.min(first + 2 * BLOCK, energy.length) - 1;
    return peak > 0 && live(first, last) >= 0.5f ? peak : Float.NaN;
  }

  private int[] sumLogs() {
    int[] sums = new int[energy.length + 1];
    for (int block = 0; block < level.length; block++) {
      sumLogs(sums, block * BLOCK, (int) ((level[block] - FLOOR) * OCTAVE));
    }
    return sums;
  }

  private void sumLogs(int[] sums, int first, int floor) {
    int sum = sums[first];
    for (int frame = first; frame != first + BLOCK; frame++) {
      int live = liveBefore[frame + 1] - liveBefore[frame];
      sum += live * Math.max(floor, fixedLog(energy[frame]));
      sums[frame + 1] = sum;
    }
  }

  /** Returns {@link FastMath#log2} in fixed point, for sums that must be exact. */
  private static int fixedLog(float value) {
    return (Float.floatToRawIntBits(value) - Float.floatToRawIntBits(1)) >> 16;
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
        : (float) (logsBefore[last + 1] - logsBefore[first]) / (count * OCTAVE);
  }

  /** Returns the level of the highest of the frames from first to last. */
  float peak(int first, int last) {
    return FastMath.log2(Vectors.max(energy, first, last) + TINY);
  }

  /** Returns how much this lead counts at a frame: more the further its beats stand out. */
  float weight(int frame) {
    float clearance = level[frame / BLOCK] - noise(frame - BLOCK, frame + BLOCK);
    return FastMath.exp2(1.5f * Math.min(clearance, 7.5f));
  }
}
