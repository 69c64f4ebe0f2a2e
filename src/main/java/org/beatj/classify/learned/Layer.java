package org.beatj.classify.learned;

/** The weights of a fully connected layer. */
final class Layer {
  /** By output, a weight for each input and then the bias. */
  final float[][] weights;

  Layer(int inputs, int outputs) {
    weights = new float[outputs][inputs + 1];
  }

  int inputs() {
    return weights[0].length - 1;
  }
}
