package org.beatj.detect.sequence;

import java.io.DataInput;
import java.io.IOException;

/**
 * A small neural network that judges a candidate lead by lead. For each lead it gives log-odds and
 * how far to trust them, and the verdict is the weighted mean. So it takes any number of leads.
 */
final class Network {
  /** Every layer but the last has a multiple of this many units, which are computed together. */
  static final int GROUP = 4;

  /** The number of inputs, then of units in each layer. The last layer has two. */
  final int[] sizes;

  /** For each layer, unit after unit: the weights of its inputs, then its bias. */
  final float[][] weights;

  Network(int... sizes) {
    this.sizes = sizes.clone();
    weights = new float[sizes.length - 1][];
    for (int layer = 0; layer < weights.length; layer++) {
      weights[layer] = new float[(sizes[layer] + 1) * sizes[layer + 1]];
    }
  }

  static Network read(DataInput in) throws IOException {
    int[] sizes = new int[in.readInt()];
    for (int i = 0; i < sizes.length; i++) {
      sizes[i] = in.readInt();
    }
    Network network = new Network(sizes);
    for (float[] layer : network.weights) {
      for (int i = 0; i < layer.length; i++) {
        layer[i] = in.readFloat();
      }
    }
    return network;
  }

  /** Returns room for the inputs and for the outputs of each layer. */
  float[][] newActivations() {
    float[][] activations = new float[sizes.length][];
    for (int i = 0; i < sizes.length; i++) {
      activations[i] = new float[sizes[i]];
    }
    return activations;
  }

  /** Returns the log-odds of a candidate that has features in each of the first few rows. */
  float judge(float[][] rows, int count, float[][] activations) {
    float[] out = activations[weights.length];
    float sum = 0;
    float total = 0;
    for (int row = 0; row < count; row++) {
      activations[0] = rows[row];
      forward(activations);
      float trust = trust(out[1]);
      sum += trust * out[0];
      total += trust;
    }
    return sum / total;
  }

  /** Returns the weight of a lead from its second output. */
  static float trust(float output) {
    return Fast.exp2(Fast.clamp(output, 30));
  }

  /** Computes all layers from the inputs in the first row. */
  void forward(float[][] activations) {
    int last = weights.length - 1;
    for (int layer = 0; layer < last; layer++) {
      for (int unit = 0; unit < sizes[layer + 1]; unit += GROUP) {
        rectifiedGroup(weights[layer], activations[layer], activations[layer + 1], unit);
      }
    }
    float[] in = activations[last];
    float[] w = weights[last];
    float logOdds = w[in.length];
    float trust = w[2 * in.length + 1];
    for (int i = 0; i < in.length; i++) {
      logOdds += w[i] * in[i];
      trust += w[in.length + 1 + i] * in[i];
    }
    activations[last + 1][0] = logOdds;
    activations[last + 1][1] = trust;
  }

  private static void rectifiedGroup(float[] w, float[] in, float[] out, int unit) {
    int count = in.length;
    int first = unit * (count + 1);
    int second = first + count + 1;
    int third = second + count + 1;
    int fourth = third + count + 1;
    float a = w[first + count];
    float b = w[second + count];
    float c = w[third + count];
    float d = w[fourth + count];
    for (int i = 0; i < count; i++) {
      float x = in[i];
      a += w[first + i] * x;
      b += w[second + i] * x;
      c += w[third + i] * x;
      d += w[fourth + i] * x;
    }
    out[unit] = rectify(a);
    out[unit + 1] = rectify(b);
    out[unit + 2] = rectify(c);
    out[unit + 3] = rectify(d);
  }

  private static float rectify(float value) {
    return 0.5f * (value + Math.abs(value));
  }
}
