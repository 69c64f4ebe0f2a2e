package org.beatj.training;

import java.util.List;
import org.beatj.nn.Layer;

/**
 * The training loop. It runs on one thread, so the same batches and seed give the same bits.
 *
 * @param steps the number of batches
 * @param rate the highest learning rate, reached after a fiftieth of the steps and then lowered
 *     evenly to 0
 * @param decay how far weights shrink, as a share of the learning rate
 */
public record Trainer(int steps, double rate, double decay) {
  private static final int REPORTS = 10;

  /** What training lowers. */
  public interface Objective {
    /** Draws a batch, runs the network on a tape, and returns what one of {@link Losses} does. */
    double loss(GradientTape tape);
  }

  /** Gives layers random weights to start from, and biases of 0. */
  public static void initialise(List<Layer> layers, SeededRandom random) {
    for (Layer layer : layers) {
      for (float[] weights : layer.weights()) {
        for (int i = 0; i < layer.fanIn(); i++) {
          weights[i] = (float) (random.normal() * Math.sqrt(0.8 / layer.fanIn()));
        }
      }
    }
  }

  /** Fits the weights of some layers, going on from those that they have. */
  public void fit(List<Layer> layers, Objective objective) {
    Adam adam = new Adam(layers, decay);
    int period = Math.max(1, steps / REPORTS);
    double sum = 0;
    for (int step = 1; step <= steps; step++) {
      GradientTape tape = new GradientTape();
      sum += objective.loss(tape);
      if (!Double.isFinite(sum)) {
        throw new IllegalStateException("The loss isn't finite at step " + step + ".");
      }
      tape.backpropagate();
      adam.step(tape, rate * Math.min(50.0 * step / steps, 1 - (step - 1.0) / steps));
      if (step % period == 0) {
        System.err.printf("step %d of %d: loss %.4f%n", step, steps, sum / period);
        sum = 0;
      }
    }
  }
}
