package org.beatj.classify.learned;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Map;
import org.beatj.method.internal.Layer;
import org.beatj.method.internal.Vectors;

/** Runs the network's steps and notes how to take the gradient back through each. */
final class Tape extends Operations {
  /** Pieces into which a channel is cut, so that most of a dot product is done in vectors. */
  static final int PIECES = 8;

  private final Deque<Runnable> steps = new ArrayDeque<>();
  private final Map<float[], float[]> gradients = new IdentityHashMap<>();
  private final Map<float[], Boolean> computed = new IdentityHashMap<>();
  private final Map<float[], float[][]> cut = new IdentityHashMap<>();

  /** Returns the gradient of a channel, or of a row of weights. */
  float[] gradient(float[] values) {
    return gradients.computeIfAbsent(values, key -> new float[key.length]);
  }

  private float[][] gradient(float[][] channels) {
    return Arrays.stream(channels).map(this::gradient).toArray(float[][]::new);
  }

  /** Takes the gradients that were set on the outputs back to the weights. */
  void rewind() {
    while (!steps.isEmpty()) {
      steps.pop().run();
    }
  }

  private float[][] note(float[][] out, Runnable backward) {
    for (float[] channel : out) {
      computed.put(channel, true);
    }
    steps.push(backward);
    return out;
  }

  @Override
  float[][] linear(Layer layer, float[][] in) {
    float[][] out = super.linear(layer, in);
    return note(out, () -> linearBack(layer, in, gradient(out)));
  }

  private void linearBack(Layer layer, float[][] in, float[][] back) {
    float[] column = new float[back.length];
    for (int i = 0; i < in.length; i++) {
      if (computed.containsKey(in[i])) {
        for (int o = 0; o < back.length; o++) {
          column[o] = layer.weights()[o][i];
        }
        Vectors.addWeighted(column, back, gradient(in[i]));
      }
    }
    float[][][] backPieces = Arrays.stream(back).map(Tape::pieces).toArray(float[][][]::new);
    float[][] slopes = gradient(layer.weights());
    float[] products = new float[in[0].length / PIECES];
    for (int i = 0; i < in.length; i++) {
      float[][] inPieces = cut.computeIfAbsent(in[i], Tape::pieces);
      for (int o = 0; o < back.length; o++) {
        Arrays.fill(products, 0);
        for (int piece = 0; piece < PIECES; piece += 2) {
          addProducts(inPieces, backPieces[o], piece, products);
        }
        slopes[o][i] += sum(products);
      }
    }
    for (int o = 0; o < back.length; o++) {
      slopes[o][in.length] += sum(back[o]);
    }
  }

  private static float[][] pieces(float[] channel) {
    int size = channel.length / PIECES;
    float[][] pieces = new float[PIECES][];
    Arrays.setAll(pieces, i -> Arrays.copyOfRange(channel, i * size, (i + 1) * size));
    return pieces;
  }

  private static void addProducts(float[][] first, float[][] second, int piece, float[] sum) {
    float[] a = first[piece];
    float[] b = second[piece];
    float[] c = first[piece + 1];
    float[] d = second[piece + 1];
    for (int t = 0; t < sum.length; t++) {
      sum[t] += a[t] * b[t] + c[t] * d[t];
    }
  }

  private static float sum(float[] values) {
    float even = 0;
    float odd = 0;
    for (int t = 0; t < values.length; t += 8) {
      even += values[t] + values[t + 1] + (values[t + 2] + values[t + 3]);
      odd += values[t + 4] + values[t + 5] + (values[t + 6] + values[t + 7]);
    }
    return even + odd;
  }

  @Override
  float[][] rectify(float[][] channels) {
    super.rectify(channels);
    return note(
        channels, () -> Arrays.stream(channels).forEach(each -> mask(each, gradient(each))));
  }

  private static void mask(float[] rectified, float[] back) {
    for (int t = 0; t < back.length; t++) {
      back[t] *= rectified[t] / (rectified[t] + 1e-20f);
    }
  }

  @Override
  float[][] add(float[][] sums, float[][] added) {
    return note(super.add(sums, added), () -> super.add(gradient(added), gradient(sums)));
  }

  @Override
  float[][] neighbours(float[][] in, int direction, int[] breaks) {
    float[][] out = super.neighbours(in, direction, breaks);
    return note(
        out, () -> super.add(gradient(in), super.neighbours(gradient(out), -direction, breaks)));
  }

  @Override
  float[][] gate(float[][] in) {
    float[][] out = super.gate(in);
    return note(
        out,
        () -> {
          for (int c = 0; c < in.length; c++) {
            gateBack(in[c], gradient(out[c]), gradient(in[c]));
          }
        });
  }

  private static void gateBack(float[] in, float[] back, float[] slope) {
    for (int t = 0; t < in.length; t++) {
      float inverse = 1 / (1 + Math.abs(in[t]));
      slope[t] += back[t] * (0.5f + 0.5f * in[t] * inverse) * inverse * inverse;
    }
  }

  @Override
  float[][] pool(float[][][] leads, float[][] gates, float[][] quality) {
    float[][] out = super.pool(leads, gates, quality);
    return note(out, () -> poolBack(leads, gates, shares(gates, quality), out));
  }

  private void poolBack(float[][][] leads, float[][] gates, float[][] shares, float[][] out) {
    float[][] back = gradient(out);
    float[] pooled = new float[out[0].length];
    for (int c = 0; c < out.length; c++) {
      Vectors.addProduct(back[c], out[c], pooled);
    }
    for (int lead = 0; lead < leads.length; lead++) {
      float[] own = new float[pooled.length];
      for (int c = 0; c < out.length; c++) {
        Vectors.addProduct(back[c], shares[lead], gradient(leads[lead][c]));
        Vectors.addProduct(back[c], leads[lead][c], own);
      }
      float[] slope = gradient(gates[lead]);
      for (int t = 0; t < own.length; t++) {
        slope[t] += (own[t] - pooled[t]) * shares[lead][t] / gates[lead][t];
      }
    }
  }

  @Override
  float[][] remember(float[][] values, float[][] gates, int direction, boolean[] joined) {
    float[][] out = super.remember(values, gates, direction, joined);
    return note(
        out,
        () -> {
          for (int c = 0; c < values.length; c++) {
            rememberBack(values[c], gates[c], out[c], direction, joined);
          }
        });
  }

  private void rememberBack(
      float[] value, float[] gate, float[] memories, int direction, boolean[] joined) {
    float[] back = gradient(memories);
    float[] valueSlope = gradient(value);
    float[] gateSlope = gradient(gate);
    float carried = 0;
    for (int i = joined.length - 1; i >= 1; i--) {
      int b = direction > 0 ? i : joined.length - 1 - i;
      int last = b - direction;
      carried = joined[Math.max(b, last)] ? carried + back[b] : 0;
      valueSlope[last] += carried * gate[last];
      gateSlope[last] += carried * (value[last] - memories[last]);
      carried *= 1 - gate[last];
    }
  }

  @Override
  float[][] groupMeans(float[][] in, ClusterNeighbours groups) {
    float[][] out = super.groupMeans(in, groups);
    return note(
        out,
        () -> {
          for (int c = 0; c < in.length; c++) {
            groupMeansBack(gradient(out[c]), groups, gradient(in[c]));
          }
        });
  }

  /** A beat counts in the means of just those beats that count in its own. */
  private static void groupMeansBack(float[] back, ClusterNeighbours groups, float[] slope) {
    int[] order = groups.order;
    double[] sums = new double[order.length + 1];
    for (int i = 0; i < order.length; i++) {
      sums[i + 1] = sums[i] + back[order[i]] / (groups.to[i] - groups.from[i]);
    }
    for (int i = 0; i < order.length; i++) {
      slope[order[i]] += (float) (sums[groups.to[i]] - sums[groups.from[i]]);
    }
  }
}
