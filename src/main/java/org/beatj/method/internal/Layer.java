package org.beatj.method.internal;

import java.nio.ByteBuffer;

/** A fully connected layer of a neural network, which works on many cases at a time. */
public final class Layer {
  /** By output, a weight for each input and then the bias. */
  private final float[][] weights;

  /** Creates a layer whose weights are 0. */
  public Layer(int inputs, int outputs) {
    weights = new float[outputs][inputs + 1];
  }

  /** Returns the number of inputs. */
  public int inputs() {
    return weights[0].length - 1;
  }

  /** Returns by output a weight for each input and then the bias. Training changes them. */
  public float[][] weights() {
    return weights;
  }

  /** Returns the weighted sums by output and case, of values by input and case. */
  public float[][] apply(float[][] in) {
    float[][] out = new float[weights.length][];
    for (int o = 0; o < out.length; o++) {
      out[o] = Vectors.filled(in[0].length, weights[o][in.length]);
      Vectors.addWeighted(weights[o], in, out[o]);
    }
    return out;
  }

  /** Reads the weights, output by output. */
  public void read(ByteBuffer bytes) {
    for (float[] row : weights) {
      bytes.asFloatBuffer().get(row);
      bytes.position(bytes.position() + row.length * Float.BYTES);
    }
  }

  /** Writes what {@link #read} reads. */
  public void write(ByteBuffer bytes) {
    for (float[] row : weights) {
      for (float weight : row) {
        bytes.putFloat(weight);
      }
    }
  }
}
