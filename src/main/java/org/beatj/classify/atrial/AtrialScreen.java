package org.beatj.classify.atrial;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Picks cheaply the stretches of beats that are worth showing to the {@link AtrialNetwork}. */
final class AtrialScreen {
  private static final int BLOCK = 16;

  /** One block in so many is shown whatever it is like, since flutter can be steady. */
  private static final int PROBE = 64;

  /** An interval is unsteady if it differs by this share from both of the two before. */
  private static final float UNSTEADY = 0.04f;

  /**
   * A P wave is plain if its mean has more than e to this power times the energy of its scatter.
   */
  private static final float PLAIN_P = 0;

  /** Flutter with every second wave conducted is faster than this interval in seconds. */
  private static final float FAST = 0.44f;

  /** The share by which the interval must change within a block to be a step. */
  private static final float STEP = 0.17f;

  private AtrialScreen() {}

  /** Returns each stretch as its first beat and the one after its last. */
  static List<int[]> stretches(AtrialInput input) {
    int blocks = (input.size() + BLOCK - 1) / BLOCK;
    boolean[] shown = new boolean[blocks];
    for (int block = 0; block < blocks; block++) {
      if (block % PROBE == 1 || blocks == 1 || isSuspect(input, block * BLOCK)) {
        Arrays.fill(shown, Math.max(0, block - 1), Math.min(blocks, block + 2), true);
      }
    }
    List<int[]> stretches = new ArrayList<>();
    for (int first = 0, end = 0; first < blocks; first = ++end) {
      while (end < blocks && shown[end]) {
        end++;
      }
      if (end > first) {
        stretches.add(new int[] {first * BLOCK, Math.min(input.size(), end * BLOCK)});
      }
    }
    return stretches;
  }

  private static boolean isSuspect(AtrialInput input, int first) {
    int end = Math.min(input.size(), first + BLOCK);
    int unsteady = 0;
    int fast = 0;
    int count = 0;
    float last = 0;
    float beforeLast = 0;
    for (int b = Math.max(1, first - 4); b < end; b++) {
      float rr = input.interval(b);
      if (rr > 0 && input.normal[b] * input.normal[b - 1] > 0) {
        float change = Math.min(Math.abs(rr - last), Math.abs(rr - beforeLast));
        unsteady += change > UNSTEADY * rr && beforeLast > 0 ? 1 : 0;
        fast += rr < FAST ? 1 : 0;
        count++;
        beforeLast = last;
        last = rr;
      }
    }
    return 2 * fast > count
        || stepsInRate(input, first)
        || 2 * unsteady > count - 2 && !hasPlainP(input, (first + end) / 2);
  }

  /** Flutter starts and ends with a step from one steady rate to another. */
  private static boolean stepsInRate(AtrialInput input, int first) {
    float before = steadyInterval(input, first - 2);
    float after = steadyInterval(input, first + BLOCK + 2);
    return before > 0 && after > 0 && Math.abs(after - before) > STEP * Math.max(before, after);
  }

  /** Returns the interval before a beat if the next is much the same, and else 0. */
  private static float steadyInterval(AtrialInput input, int beat) {
    if (beat < 0 || beat + 1 >= input.size()) {
      return 0;
    }
    float rr = input.interval(beat);
    return Math.abs(input.interval(beat + 1) - rr) < UNSTEADY * rr ? rr : 0;
  }

  private static boolean hasPlainP(AtrialInput input, int beat) {
    float clearness = 0;
    for (int lead = 0; lead < input.signals.length; lead++) {
      float[] values = input.leadFeatures.apply(lead).get("normal_late_p_clearness");
      clearness += input.leadWeights[lead][beat] * values[beat];
    }
    return clearness > PLAIN_P;
  }
}
