package org.beatj.detect.sequence;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.beatj.method.internal.Layer;
import org.beatj.method.internal.Vectors;
import org.beatj.training.Dice;

/** Fits a {@link Network} to examples by Adam on the logistic loss. */
final class Learner {
  private static final int BATCH = 128;
  private static final float TOP_RATE = 0.004f;
  private static final float DECAY = 0.02f;

  /**
   * A candidate and the truth about it.
   *
   * @param rows its features in each lead
   */
  record Example(float[][] rows, boolean beat) {}

  private final Network network;
  private final Dice dice;
  private final Network gradients;
  private final Network momenta;
  private final Network squares;
  private final int[] sizes;
  private final float[][] errors;
  private final List<float[][]> activations = new ArrayList<>();

  private Learner(int[] sizes, long seed) {
    this.sizes = sizes;
    network = new Network(sizes);
    dice = new Dice(seed);
    gradients = new Network(sizes);
    momenta = new Network(sizes);
    squares = new Network(sizes);
    errors = newActivations();
    for (Layer layer : network.layers) {
      for (float[] weights : layer.weights()) {
        for (int i = 0; i < weights.length; i++) {
          weights[i] = dice.normal() / (float) Math.sqrt(layer.inputs());
        }
      }
    }
  }

  /** Returns room for the inputs and for the outputs of each layer. */
  private float[][] newActivations() {
    return Arrays.stream(sizes).mapToObj(size -> new float[size]).toArray(float[][]::new);
  }

  /** Returns a network with layers of these sizes, fitted in some passes over the examples. */
  static Network fit(List<Example> examples, int passes, long seed, int... sizes) {
    Learner learner = new Learner(sizes, seed);
    int steps = (int) ((long) passes * examples.size() / BATCH);
    double loss = 0;
    for (int step = 0; step < steps; step++) {
      for (int i = 0; i < BATCH; i++) {
        double missed = learner.learn(learner.dice.oneOf(examples));
        loss += step >= steps - steps / 10 ? missed : 0;
      }
      float done = (float) step / steps;
      learner.update(TOP_RATE * Math.min(50 * done, 1 - done));
    }
    System.err.printf("%d examples, loss %.4f%n", examples.size(), loss / (steps / 10 * BATCH));
    return learner.network;
  }

  /** Adds the gradient of one example, and returns its loss. */
  private double learn(Example example) {
    int last = network.layers.length;
    int leads = example.rows.length;
    while (activations.size() < leads) {
      activations.add(newActivations());
    }
    float sum = 0;
    float total = 0;
    for (int lead = 0; lead < leads; lead++) {
      float[][] layers = activations.get(lead);
      layers[0] = example.rows[lead];
      forward(layers);
      sum += Network.trust(layers[last][1]) * layers[last][0];
      total += Network.trust(layers[last][1]);
    }
    float logOdds = sum / total;
    float error = (float) (1 / (1 + StrictMath.exp(-logOdds))) - (example.beat ? 1 : 0);
    for (int lead = 0; lead < leads && Math.abs(error) > 1e-4f; lead++) {
      float[][] layers = activations.get(lead);
      float share = Network.trust(layers[last][1]) / total;
      errors[last][0] = error * share;
      errors[last][1] = error * share * (layers[last][0] - logOdds) * 0.693f;
      for (int layer = last - 1; layer >= 0; layer--) {
        propagate(layer, layers[layer]);
      }
    }
    return -Math.log(1 - Math.abs(error) + 1e-7);
  }

  private void forward(float[][] values) {
    for (int layer = 0; layer < network.layers.length; layer++) {
      float[][] weights = network.layers[layer].weights();
      for (int unit = 0; unit < weights.length; unit++) {
        values[layer + 1][unit] = weightedSum(weights[unit], values[layer]);
      }
      if (layer + 1 < network.layers.length) {
        Vectors.rectify(values[layer + 1]);
      }
    }
  }

  private static float weightedSum(float[] weights, float[] in) {
    float sum = weights[in.length];
    int i = 0;
    for (; i + 3 < in.length; i += 4) {
      float first = weights[i] * in[i] + weights[i + 1] * in[i + 1];
      sum += first + (weights[i + 2] * in[i + 2] + weights[i + 3] * in[i + 3]);
    }
    for (; i < in.length; i++) {
      sum += weights[i] * in[i];
    }
    return sum;
  }

  private void propagate(int layer, float[] in) {
    float[] back = errors[layer];
    Arrays.fill(back, 0);
    for (int unit = 0; unit < errors[layer + 1].length; unit++) {
      float error = errors[layer + 1][unit];
      if (error != 0) {
        float[] gradient = gradients.layers[layer].weights()[unit];
        for (int i = 0; i < in.length; i++) {
          gradient[i] += error * in[i];
        }
        gradient[in.length] += error;
        if (layer > 0) {
          Vectors.add(error, network.layers[layer].weights()[unit], back);
        }
      }
    }
    for (int i = 0; layer > 0 && i < in.length; i++) {
      back[i] *= Math.signum(in[i]);
    }
  }

  private void update(float rate) {
    for (int layer = 0; layer < network.layers.length; layer++) {
      for (int unit = 0; unit < sizes[layer + 1]; unit++) {
        update(rate, layer, unit);
      }
    }
  }

  private void update(float rate, int layer, int unit) {
    float[] weights = network.layers[layer].weights()[unit];
    float[] gradient = gradients.layers[layer].weights()[unit];
    float[] momentum = momenta.layers[layer].weights()[unit];
    float[] square = squares.layers[layer].weights()[unit];
    for (int i = 0; i < weights.length; i++) {
      // The small terms keep idle units clear of denormal numbers, which are slow.
      momentum[i] += 0.1f * (gradient[i] + 1e-15f - momentum[i]);
      square[i] += 0.005f * (gradient[i] * gradient[i] + 1e-8f - square[i]);
      weights[i] -= rate * (momentum[i] / (float) Math.sqrt(square[i]) + DECAY * weights[i]);
      gradient[i] = 0;
    }
  }
}
