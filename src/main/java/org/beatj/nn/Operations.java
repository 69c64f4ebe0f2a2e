package org.beatj.nn;

import java.util.Arrays;

/**
 * The steps of a {@link Network}. Each works on channels that hold a value for every position, so
 * its inner loops are long and get vectorised. Training overrides them to note their derivatives.
 */
public class Operations {
  /** The steps without derivatives. */
  public static final Operations INFERENCE = new Operations();

  private static final int[] NO_BREAKS = {};

  /** Creates the plain steps. */
  protected Operations() {}

  /** Returns some of the channels. */
  public static float[][] slice(float[][] channels, int from, int count) {
    return Arrays.copyOfRange(channels, from, from + count);
  }

  /** Returns the channels of both. */
  public static float[][] concat(float[][] first, float[][] second) {
    float[][] both = Arrays.copyOf(first, first.length + second.length);
    System.arraycopy(second, 0, both, first.length, second.length);
    return both;
  }

  /** Applies a layer. The result is as long as the input, which counts as 0 past its ends. */
  public final float[][] linear(Layer layer, float[][] in) {
    float[][] taps = {};
    for (int by = -layer.reach(); by <= layer.reach(); by += layer.dilation()) {
      taps = concat(taps, by == 0 ? in : shift(in, by, NO_BREAKS));
    }
    if (taps.length != layer.fanIn()) {
      throw new IllegalArgumentException(in.length + " channels don't fit " + layer.name());
    }
    return weightedSums(layer.weights(), taps);
  }

  /** Returns a sum of the inputs for each row of weights, which ends with its bias. */
  protected float[][] weightedSums(float[][] weights, float[][] in) {
    float[][] out = new float[weights.length][];
    for (int o = 0; o < out.length; o++) {
      out[o] = Vectors.filled(in[0].length, weights[o][in.length]);
    }
    Vectors.addWeighted(weights, in, out);
    return out;
  }

  /** Returns the channels with 0 for what is negative. It may overwrite them. */
  public float[][] rectify(float[][] channels) {
    for (float[] channel : channels) {
      Vectors.rectify(channel);
    }
    return channels;
  }

  /** Returns the sums of two sets of channels. It may overwrite the first. */
  public float[][] add(float[][] sums, float[][] added) {
    for (int c = 0; c < sums.length; c++) {
      Vectors.add(1, added[c], sums[c]);
    }
    return sums;
  }

  /**
   * Returns for each position the values so many positions on, or 0 past an end or a break.
   *
   * @param breaks the positions at which a new sequence starts
   */
  public float[][] shift(float[][] in, int by, int[] breaks) {
    int size = in[0].length;
    float[][] out = new float[in.length][size];
    for (int c = 0; c < in.length && Math.abs(by) < size; c++) {
      System.arraycopy(in[c], Math.max(by, 0), out[c], Math.max(-by, 0), size - Math.abs(by));
      for (int start : breaks) {
        int from = Math.max(0, Math.min(start, start - by));
        Arrays.fill(out[c], from, Math.min(size, Math.max(start, start - by)), 0);
      }
    }
    return out;
  }

  /** Returns a gate for each value, which rises smoothly from just above 0 to 1. */
  public float[][] gate(float[][] in) {
    float[][] out = new float[in.length][in[0].length];
    for (int c = 0; c < in.length; c++) {
      gate(in[c], out[c]);
    }
    return out;
  }

  private static void gate(float[] in, float[] out) {
    for (int t = 0; t < in.length; t++) {
      float open = in[t] / (Math.abs(in[t]) + 1) + 1;
      out[t] = 1e-6f + 0.25f * (open * open);
    }
  }

  /**
   * Returns the weighted mean of the channels of several sources.
   *
   * @param gates by source, its learned weight at each position
   * @param priors by source, a given factor of that weight
   */
  public float[][] pool(float[][][] sources, float[][] gates, float[][] priors) {
    float[][] shares = shares(gates, priors);
    float[][] out = new float[sources[0].length][gates[0].length];
    for (int s = 0; s < sources.length; s++) {
      for (int c = 0; c < out.length; c++) {
        Vectors.addProduct(shares[s], sources[s][c], out[c]);
      }
    }
    return out;
  }

  /** Returns each source's share in {@link #pool}. */
  protected static float[][] shares(float[][] gates, float[][] priors) {
    float[] total = new float[gates[0].length];
    float[][] shares = new float[gates.length][total.length];
    for (int s = 0; s < gates.length; s++) {
      Vectors.addProduct(gates[s], priors[s], shares[s]);
      Vectors.add(1, shares[s], total);
    }
    for (float[] share : shares) {
      Vectors.divide(total, share);
    }
    return shares;
  }

  /**
   * Walks forwards (1) or backwards (-1) with a state for each channel, which moves towards a
   * position's value as far as its gate says. Returns the states as they are before each position.
   *
   * @param joined by position, whether it goes on with the sequence of the one before
   */
  public float[][] recur(float[][] values, float[][] gates, int direction, boolean[] joined) {
    float[][] out = new float[values.length][joined.length];
    for (int c = 0; c < values.length; c++) {
      recur(values[c], gates[c], direction, joined, out[c]);
    }
    return out;
  }

  private static void recur(
      float[] value, float[] gate, int direction, boolean[] joined, float[] states) {
    float state = 0;
    for (int i = 1; i < states.length; i++) {
      int t = direction > 0 ? i : states.length - 1 - i;
      int last = t - direction;
      float linked = joined[Math.max(t, last)] ? 1 : 0;
      float taken = linked * gate[last];
      // The offset keeps a fading state from becoming subnormal, which is slow.
      state = state * (linked - taken) + (taken * value[last] + 1e-20f);
      states[t] = state;
    }
  }

  /** Returns each position's mean over the nearest positions of its group. */
  public float[][] groupMeans(float[][] in, GroupWindows windows) {
    return windows.means(in);
  }
}
