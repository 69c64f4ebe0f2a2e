package org.beatj.training;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.beatj.nn.Layer;

/** The optimiser of Kingma and Ba, with decoupled decay of the weights but not of the biases. */
final class Adam {
  /** Keeps the moments of an idle unit clear of subnormal numbers, which are slow. */
  private static final float FLOOR = 1e-15f;

  private final List<Layer> layers;
  private final double decay;

  /** By row of weights, the running means of the gradient and of its square. */
  private final Map<float[], float[][]> moments = new IdentityHashMap<>();

  private int steps;

  Adam(List<Layer> layers, double decay) {
    this.layers = layers;
    this.decay = decay;
  }

  /** Moves the weights against the gradients on a tape. */
  void step(GradientTape tape, double rate) {
    steps++;
    double unbias = Math.sqrt(1 - StrictMath.pow(0.99, steps)) / (1 - StrictMath.pow(0.9, steps));
    float size = (float) (rate * unbias);
    float kept = (float) (1 - rate * decay);
    for (Layer layer : layers) {
      for (float[] weights : layer.weights()) {
        float[] slopes = tape.gradient(weights);
        float[][] moment = moments.computeIfAbsent(weights, key -> new float[2][key.length]);
        float[] mean = moment[0];
        float[] square = moment[1];
        for (int i = 0; i < weights.length; i++) {
          float slope = slopes[i] + FLOOR;
          mean[i] += 0.1f * (slope - mean[i]);
          square[i] += 0.01f * (slope * slope - square[i]);
          weights[i] *= i < weights.length - 1 ? kept : 1;
          weights[i] -= size * mean[i] / ((float) Math.sqrt(square[i]) + 5e-8f);
        }
      }
    }
  }
}
