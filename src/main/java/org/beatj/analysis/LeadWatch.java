package org.beatj.analysis;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Notices when leads of a stream go flat or missing. It keeps the last samples, so that another
 * lead can take over from where one was lost.
 */
final class LeadWatch {
  /** A lead that hasn't changed for so many seconds is lost. A real pause still has noise. */
  static final double SECONDS = 2;

  private final int window;
  private final float[][] recent;
  private final float[] last;
  private final long[] changed;

  /** The sample from which each lead has been there. */
  private final long[] since;

  private long length;

  LeadWatch(int leads, double rate) {
    window = (int) Math.ceil(SECONDS * rate);
    recent = new float[leads][window];
    last = new float[leads];
    changed = new long[leads];
    since = new long[leads];
  }

  /**
   * Takes one sample of each lead, and returns whether a lead has just been lost or proven good.
   */
  boolean add(float[][] block, int index) {
    boolean news = false;
    length++;
    for (int lead = 0; lead < last.length; lead++) {
      float sample = block[lead][index];
      recent[lead][(int) ((length - 1) % window)] = sample;
      if (Math.abs(sample - last[lead]) > 0 && Float.isFinite(sample)) {
        since[lead] = isLost(lead) ? length : since[lead];
        changed[lead] = length;
        last[lead] = sample;
      }
      news |= isJustLost(lead) || length - since[lead] == window;
    }
    return news;
  }

  boolean isLost(int lead) {
    return length - changed[lead] >= window;
  }

  boolean isJustLost(int lead) {
    return length - changed[lead] == window;
  }

  /** Returns the leads that have been there throughout the kept samples, and still are. */
  int[] good() {
    return IntStream.range(0, last.length)
        .filter(lead -> length - since[lead] >= window && length - changed[lead] < window / 2)
        .toArray();
  }

  /** Returns the position of the first kept sample. */
  long start() {
    return length - window;
  }

  /** Returns the kept samples of all leads. */
  float[][] kept() {
    float[][] block = new float[last.length][];
    int oldest = (int) (length % window);
    for (int lead = 0; lead < block.length; lead++) {
      block[lead] = Arrays.copyOfRange(recent[lead], oldest, oldest + window);
      System.arraycopy(recent[lead], 0, block[lead], window - oldest, oldest);
    }
    return block;
  }
}
