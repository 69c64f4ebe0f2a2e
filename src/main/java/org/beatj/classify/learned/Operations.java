package org.beatj.classify.learned;

import java.util.Arrays;

/**
 * The steps of the {@link Network}. Each works on channels that hold a value for every beat, so its
 * inner loops are long and get vectorised. Training overrides them to note their derivatives.
 */
class Operations {
  /** Returns weighted sums of the inputs. */
  float[][] linear(Layer layer, float[][] in) {
    float[][] out = new float[layer.weights.length][in[0].length];
    for (int o = 0; o < out.length; o++) {
      Arrays.fill(out[o], layer.weights[o][in.length]);
      addWeighted(layer.weights[o], in, out[o]);
    }
    return out;
  }

  /** Adds a weighted sum of some channels to another. */
  static void addWeighted(float[] weights, float[][] in, float[] sum) {
    int i = 0;
    for (; i + 4 <= in.length; i += 4) {
      addFour(weights, in, i, sum);
    }
    for (; i < in.length; i++) {
      addOne(weights[i], in[i], sum);
    }
  }

  private static void addFour(float[] weights, float[][] in, int first, float[] sum) {
    float[] a = in[first];
    float[] b = in[first + 1];
    float[] c = in[first + 2];
    float[] d = in[first + 3];
    float wa = weights[first];
    float wb = weights[first + 1];
    float wc = weights[first + 2];
    float wd = weights[first + 3];
    for (int t = 0; t < sum.length; t++) {
      sum[t] += wa * a[t] + wb * b[t] + (wc * c[t] + wd * d[t]);
    }
  }

  static void addOne(float weight, float[] in, float[] sum) {
    for (int t = 0; t < sum.length; t++) {
      sum[t] += weight * in[t];
    }
  }

  /** Sets what is negative to 0, in place. */
  float[][] rectify(float[][] channels) {
    for (float[] channel : channels) {
      rectify(channel);
    }
    return channels;
  }

  private static void rectify(float[] channel) {
    for (int t = 0; t < channel.length; t++) {
      channel[t] = (channel[t] + Math.abs(channel[t])) * 0.5f;
    }
  }

  /** Adds channels to others, in place. */
  float[][] add(float[][] sums, float[][] added) {
    for (int c = 0; c < sums.length; c++) {
      addOne(1, added[c], sums[c]);
    }
    return sums;
  }

  /** Returns the values of each beat's next (1) or previous (-1) beat, or 0 if it has none. */
  float[][] neighbours(float[][] in, int direction, int[] breaks) {
    int size = in[0].length;
    float[][] out = new float[in.length][size];
    for (int c = 0; c < in.length; c++) {
      System.arraycopy(in[c], Math.max(direction, 0), out[c], Math.max(-direction, 0), size - 1);
      for (int b : breaks) {
        out[c][direction > 0 ? b - 1 : b] = 0;
      }
    }
    return out;
  }

  /** Returns a gate from 0 to 1 for each value. */
  float[][] gate(float[][] in) {
    float[][] out = new float[in.length][in[0].length];
    for (int c = 0; c < in.length; c++) {
      gate(in[c], out[c]);
    }
    return out;
  }

  private static void gate(float[] in, float[] out) {
    for (int t = 0; t < in.length; t++) {
      float open = 0.5f + 0.5f * in[t] / (1 + Math.abs(in[t]));
      out[t] = open * open + 1e-6f;
    }
  }

  /** Returns the mean over the leads of their channels, each weighted by a gate and its quality. */
  float[][] pool(float[][][] leads, float[][] gates, float[][] quality) {
    float[][] shares = shares(gates, quality);
    float[][] out = new float[leads[0].length][gates[0].length];
    for (int lead = 0; lead < leads.length; lead++) {
      for (int c = 0; c < out.length; c++) {
        addProduct(shares[lead], leads[lead][c], out[c]);
      }
    }
    return out;
  }

  static float[][] shares(float[][] gates, float[][] quality) {
    float[] total = new float[gates[0].length];
    float[][] shares = new float[gates.length][total.length];
    for (int lead = 0; lead < gates.length; lead++) {
      addProduct(gates[lead], quality[lead], shares[lead]);
      addOne(1, shares[lead], total);
    }
    for (float[] share : shares) {
      for (int t = 0; t < total.length; t++) {
        share[t] /= total[t];
      }
    }
    return shares;
  }

  static void addProduct(float[] a, float[] b, float[] sum) {
    for (int t = 0; t < sum.length; t++) {
      sum[t] += a[t] * b[t];
    }
  }

  /**
   * Walks through the beats in a direction with a memory for each channel, which moves towards a
   * beat's value as far as its gate says. Returns the memories as they are before each beat.
   */
  float[][] remember(float[][] values, float[][] gates, int direction, boolean[] joined) {
    int size = joined.length;
    float[][] out = new float[values.length][size];
    for (int c = 0; c < values.length; c++) {
      float[] value = values[c];
      float[] gate = gates[c];
      float[] memories = out[c];
      float memory = 0;
      for (int i = 1; i < size; i++) {
        int b = direction > 0 ? i : size - 1 - i;
        int last = b - direction;
        memory = memory * (1 - gate[last]) + gate[last] * value[last];
        memory = joined[Math.max(b, last)] && Math.abs(memory) > 1e-20f ? memory : 0;
        memories[b] = memory;
      }
    }
    return out;
  }

  /** Returns each beat's mean over the nearest beats of its shape. */
  float[][] groupMeans(float[][] in, Groups groups) {
    int[] order = groups.order;
    float[][] out = new float[in.length][order.length];
    double[] sums = new double[order.length + 1];
    for (int c = 0; c < in.length; c++) {
      for (int i = 0; i < order.length; i++) {
        sums[i + 1] = sums[i] + in[c][order[i]];
      }
      for (int i = 0; i < order.length; i++) {
        int from = groups.from[i];
        int to = groups.to[i];
        out[c][order[i]] = (float) (sums[to] - sums[from]) / (to - from);
      }
    }
    return out;
  }
}
