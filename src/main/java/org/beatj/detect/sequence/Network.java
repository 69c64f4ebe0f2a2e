package org.beatj.detect.sequence;

import java.nio.ByteBuffer;
import org.beatj.method.internal.Layer;
import org.beatj.method.internal.Vectors;

/**
 * A small neural network that judges a candidate lead by lead. For each lead it gives log-odds and
 * how far to trust them, and the verdict is the weighted mean. So it takes any number of leads.
 */
final class Network {
  /** The last layer has two units, and those of the others are rectified. */
  final Layer[] layers;

  /** Takes the number of inputs, and then that of the units in each layer. */
  Network(int... sizes) {
    layers = new Layer[sizes.length - 1];
    for (int i = 0; i < layers.length; i++) {
      layers[i] = new Layer(sizes[i], sizes[i + 1]);
    }
  }

  /** Reads the number of sizes, the sizes, and the weights. */
  static Network read(ByteBuffer bytes) {
    int[] sizes = new int[bytes.getInt()];
    for (int i = 0; i < sizes.length; i++) {
      sizes[i] = bytes.getInt();
    }
    Network network = new Network(sizes);
    for (Layer layer : network.layers) {
      layer.read(bytes);
    }
    return network;
  }

  int inputs() {
    return layers[0].inputs();
  }

  /** Returns the two outputs by case, of features by case. */
  float[][] apply(float[][] features) {
    float[][] values = layers[0].apply(features);
    for (int i = 1; i < layers.length; i++) {
      for (float[] unit : values) {
        Vectors.rectify(unit);
      }
      values = layers[i].apply(values);
    }
    return values;
  }

  /** Returns the weight of a lead from its second output. */
  static float trust(float output) {
    return Fast.exp2(Fast.clamp(output, 30));
  }
}
