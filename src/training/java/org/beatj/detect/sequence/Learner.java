package org.beatj.detect.sequence;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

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
  private final float[][] gradients;
  private final float[][] momenta;
  private final float[][] squares;
  private final float[][] errors;
  private final List<float[][]> activations = new ArrayList<>();

  private Learner(int[] sizes, long seed) {
    network = new Network(sizes);
    dice = new Dice(seed);
    gradients = new Network(sizes).weights;
    momenta = new Network(sizes).weights;
    squares = new Network(sizes).weights;
    errors = network.newActivations();
    for (int layer = 0; layer < network.weights.length; layer++) {
      float[] weights = network.weights[layer];
      for (int i = 0; i < weights.length; i++) {
        weights[i] = dice.normal() / (float) Math.sqrt(sizes[layer]);
      }
    }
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
    int last = network.weights.length;
    int leads = example.rows.length;
    while (activations.size() < leads) {
      activations.add(network.newActivations());
    }
    float sum = 0;
    float total = 0;
    for (int lead = 0; lead < leads; lead++) {
      float[][] layers = activations.get(lead);
      layers[0] = example.rows[lead];
      network.forward(layers);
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

  private void propagate(int layer, float[] in) {
    float[] weights = network.weights[layer];
    float[] gradient = gradients[layer];
    float[] back = errors[layer];
    Arrays.fill(back, 0);
    for (int unit = 0; unit < errors[layer + 1].length; unit++) {
      float error = errors[layer + 1][unit];
      if (error != 0) {
        int at = unit * (in.length + 1);
        for (int i = 0; i < in.length; i++) {
          gradient[at + i] += error * in[i];
        }
        gradient[at + in.length] += error;
        for (int i = 0; layer > 0 && i < in.length; i++) {
          back[i] += error * weights[at + i];
        }
      }
    }
    for (int i = 0; layer > 0 && i < in.length; i++) {
      back[i] *= Math.signum(in[i]);
    }
  }

  private void update(float rate) {
    for (int layer = 0; layer < gradients.length; layer++) {
      float[] weights = network.weights[layer];
      float[] gradient = gradients[layer];
      float[] momentum = momenta[layer];
      float[] square = squares[layer];
      for (int i = 0; i < weights.length; i++) {
        // The small terms keep idle units clear of denormal numbers, which are slow.
        momentum[i] += 0.1f * (gradient[i] + 1e-15f - momentum[i]);
        square[i] += 0.005f * (gradient[i] * gradient[i] + 1e-8f - square[i]);
        weights[i] -= rate * (momentum[i] / (float) Math.sqrt(square[i]) + DECAY * weights[i]);
        gradient[i] = 0;
      }
    }
  }
}
