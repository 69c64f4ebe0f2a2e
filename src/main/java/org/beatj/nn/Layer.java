package org.beatj.nn;

/** The weights of a dilated one-dimensional convolution. With one tap it is a dense layer. */
public final class Layer {
  private final String name;
  private final int taps;
  private final int dilation;
  private final float[][] weights;

  Layer(String name, int inputs, int outputs, int taps, int dilation) {
    this.name = name;
    this.taps = taps;
    this.dilation = dilation;
    weights = new float[outputs][inputs * taps + 1];
  }

  /** Returns the name that the weights have in a model file. */
  public String name() {
    return name;
  }

  /** Returns the number of values that each output sums: the input channels times the taps. */
  public int fanIn() {
    return weights[0].length - 1;
  }

  /** Returns by output the weights, tap by tap and input by input, and then the bias. */
  public float[][] weights() {
    return weights;
  }

  /** Returns how many positions either side of an output count in it. */
  public int reach() {
    return taps / 2 * dilation;
  }

  int dilation() {
    return dilation;
  }
}
