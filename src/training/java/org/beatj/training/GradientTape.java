package org.beatj.training;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.IntConsumer;
import org.beatj.nn.GroupWindows;
import org.beatj.nn.Operations;
import org.beatj.nn.Vectors;

/** Runs a network's steps and notes how to take the gradient back through each. */
public final class GradientTape extends Operations {
  private final Deque<Runnable> steps = new ArrayDeque<>();
  private final Map<float[], float[]> gradients = new IdentityHashMap<>();

  /** The channels that depend on weights. The others need no gradient. */
  private final Set<float[]> learned = Collections.newSetFromMap(new IdentityHashMap<>());

  /** Returns the gradient of a channel, or of a row of weights. A loss adds to it. */
  public float[] gradient(float[] values) {
    return gradients.computeIfAbsent(values, key -> new float[key.length]);
  }

  /** Returns the gradient of each channel. */
  public float[][] gradient(float[][] channels) {
    return Arrays.stream(channels).map(this::gradient).toArray(float[][]::new);
  }

  /** Takes the gradients that a loss has set on the outputs back to the weights. */
  void backpropagate() {
    while (!steps.isEmpty()) {
      steps.pop().run();
    }
  }

  private float[][] note(float[][] out, Runnable backward) {
    Collections.addAll(learned, out);
    steps.push(backward);
    return out;
  }

  /** Notes a step in which each channel comes from the input channel of the same index. */
  private float[][] noteEach(float[][] in, float[][] out, IntConsumer backward) {
    for (int c = 0; c < in.length; c++) {
      int channel = c;
      if (learned.contains(in[c])) {
        note(new float[][] {out[c]}, () -> backward.accept(channel));
      }
    }
    return out;
  }

  private static float[][] copy(float[][] channels) {
    return Arrays.stream(channels).map(float[]::clone).toArray(float[][]::new);
  }

  @Override
  protected float[][] weightedSums(float[][] weights, float[][] in) {
    float[][] out = super.weightedSums(weights, in);
    return note(out, () -> weightedSumsBack(weights, in, gradient(out)));
  }

  private void weightedSumsBack(float[][] weights, float[][] in, float[][] back) {
    float[][] columns = new float[in.length][back.length];
    float[][] slopes = new float[in.length][];
    int count = 0;
    for (int i = 0; i < in.length; i++) {
      if (learned.contains(in[i])) {
        for (int o = 0; o < back.length; o++) {
          columns[count][o] = weights[o][i];
        }
        slopes[count++] = gradient(in[i]);
      }
    }
    Vectors.addWeighted(columns, back, slice(slopes, 0, count));
    float[][] bias = {Vectors.filled(in[0].length, 1)};
    DotProducts.add(back, concat(in, bias), gradient(weights));
  }

  @Override
  public float[][] rectify(float[][] channels) {
    float[][] out = super.rectify(copy(channels));
    return noteEach(
        channels, out, c -> rectifyBack(out[c], gradient(out[c]), gradient(channels[c])));
  }

  private static void rectifyBack(float[] out, float[] back, float[] slope) {
    for (int t = 0; t < back.length; t++) {
      slope[t] += back[t] * (out[t] / (out[t] + 1e-20f));
    }
  }

  @Override
  public float[][] add(float[][] sums, float[][] added) {
    float[][] out = super.add(copy(sums), added);
    return note(
        out,
        () -> {
          super.add(gradient(sums), gradient(out));
          super.add(gradient(slice(added, 0, out.length)), gradient(out));
        });
  }

  @Override
  public float[][] shift(float[][] in, int by, int[] breaks) {
    float[][] out = super.shift(in, by, breaks);
    return noteEach(
        in,
        out,
        c ->
            super.add(
                gradient(slice(in, c, 1)), super.shift(gradient(slice(out, c, 1)), -by, breaks)));
  }

  @Override
  public float[][] gate(float[][] in) {
    float[][] out = super.gate(in);
    return noteEach(in, out, c -> gateBack(in[c], gradient(out[c]), gradient(in[c])));
  }

  private static void gateBack(float[] in, float[] back, float[] slope) {
    for (int t = 0; t < in.length; t++) {
      float inverse = 1 / (1 + Math.abs(in[t]));
      slope[t] += back[t] * (0.5f + 0.5f * in[t] * inverse) * inverse * inverse;
    }
  }

  @Override
  public float[][] pool(float[][][] sources, float[][] gates, float[][] priors) {
    float[][] out = super.pool(sources, gates, priors);
    return note(out, () -> poolBack(sources, gates, shares(gates, priors), out));
  }

  private void poolBack(float[][][] sources, float[][] gates, float[][] shares, float[][] out) {
    float[][] back = gradient(out);
    float[] pooled = new float[out[0].length];
    for (int c = 0; c < out.length; c++) {
      Vectors.addProduct(back[c], out[c], pooled);
    }
    for (int s = 0; s < sources.length; s++) {
      float[] own = new float[pooled.length];
      for (int c = 0; c < out.length; c++) {
        Vectors.addProduct(back[c], shares[s], gradient(sources[s][c]));
        Vectors.addProduct(back[c], sources[s][c], own);
      }
      float[] slope = gradient(gates[s]);
      for (int t = 0; t < own.length; t++) {
        slope[t] += (own[t] - pooled[t]) * shares[s][t] / gates[s][t];
      }
    }
  }

  @Override
  public float[][] recur(float[][] values, float[][] gates, int direction, boolean[] joined) {
    float[][] out = super.recur(values, gates, direction, joined);
    return note(
        out,
        () -> {
          for (int c = 0; c < values.length; c++) {
            recurBack(values[c], gates[c], out[c], direction, joined);
          }
        });
  }

  private void recurBack(
      float[] value, float[] gate, float[] states, int direction, boolean[] joined) {
    float[] back = gradient(states);
    float[] valueSlope = gradient(value);
    float[] gateSlope = gradient(gate);
    float carried = 0;
    for (int i = joined.length - 1; i >= 1; i--) {
      int b = direction > 0 ? i : joined.length - 1 - i;
      int last = b - direction;
      carried = joined[Math.max(b, last)] ? carried + back[b] : 0;
      valueSlope[last] += carried * gate[last];
      gateSlope[last] += carried * (value[last] - states[last]);
      carried *= 1 - gate[last];
    }
  }

  @Override
  public float[][] groupMeans(float[][] in, GroupWindows windows) {
    float[][] out = super.groupMeans(in, windows);
    float[] sizes = windows.sizes();
    return noteEach(
        in,
        out,
        c -> {
          // A position counts in the means of just those positions that count in its own.
          Vectors.divide(sizes, gradient(out[c]));
          Vectors.addProduct(windows.means(gradient(slice(out, c, 1)))[0], sizes, gradient(in[c]));
        });
  }
}
