package org.beatj.detect.sequence;

import org.beatj.nn.Layer;
import org.beatj.nn.ModelFile;
import org.beatj.nn.Network;
import org.beatj.nn.Operations;

/**
 * Gives each second of a lead the log-odds of ventricular flutter or fibrillation, from its {@link
 * OscillationFeatures} and those of the seconds around it.
 */
public final class VentricularNetwork extends Network {
  /** The seconds either side of one that count in its answer. */
  static final int REACH = 7;

  private static final int WIDTH = 12;

  final Layer input = dense("input", OscillationFeatures.COUNT, WIDTH);
  private final Layer[] around = {
    convolution("around_1", WIDTH, WIDTH, 3, 1),
    convolution("around_2", WIDTH, WIDTH, 3, 2),
    convolution("around_4", WIDTH, WIDTH, 3, 4)
  };
  private final Layer output = dense("output", WIDTH, 2);

  /** Loads on first use. */
  private static final class Shipped {
    static final VentricularNetwork NETWORK = ModelFile.shipped(new VentricularNetwork());
  }

  VentricularNetwork() {}

  static VentricularNetwork shipped() {
    return Shipped.NETWORK;
  }

  /** Returns the log-odds of fibrillation, and those of a heart that beats. */
  float[][] logOdds(float[][] features, Operations ops) {
    float[][] seconds = ops.rectify(ops.linear(input, features));
    for (Layer layer : around) {
      seconds = ops.rectify(ops.add(ops.linear(layer, seconds), seconds));
    }
    return ops.linear(output, seconds);
  }
}
