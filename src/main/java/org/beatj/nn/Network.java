package org.beatj.nn;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * The layers of a model. A subclass declares them as fields and has a method that connects them
 * with {@link Operations}. That one method serves both inference and training.
 */
public abstract class Network {
  private final List<Layer> layers = new ArrayList<>();

  /** Adds a layer that looks at one position at a time. */
  protected final Layer dense(String name, int inputs, int outputs) {
    return convolution(name, inputs, outputs, 1, 1);
  }

  /** Adds a layer with an odd number of taps, which lie {@code dilation} positions apart. */
  protected final Layer convolution(String name, int inputs, int outputs, int taps, int dilation) {
    if (taps % 2 == 0) {
      throw new IllegalArgumentException("The layer " + name + " has no middle tap.");
    }
    Layer layer = new Layer(name, inputs, outputs, taps, dilation);
    layers.add(layer);
    return layer;
  }

  /** Returns the layers in the order in which they were added. */
  public final List<Layer> layers() {
    return Collections.unmodifiableList(layers);
  }
}
