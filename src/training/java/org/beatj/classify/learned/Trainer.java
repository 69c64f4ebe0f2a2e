package org.beatj.classify.learned;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.beatj.method.internal.Layer;
import org.beatj.training.Dice;

/** Fits a network to examples by cross-entropy, with Adam and decoupled weight decay. */
final class Trainer {
  private static final int STEPS = 6000;
  private static final int WARM_UP = 100;
  private static final double PACE = 0.006;

  /** Strong decay keeps the network from learning the few patients by heart. */
  private static final double DECAY = 0.5;

  private final BeatNetwork network = new BeatNetwork();

  /** By row of weights, the running means of the gradient and of its square. */
  private final Map<float[], float[][]> moments = new IdentityHashMap<>();

  private Trainer(Dice dice) {
    for (Layer layer : network.layers) {
      for (float[] weights : layer.weights()) {
        for (int i = 0; i < layer.inputs(); i++) {
          weights[i] = (float) (dice.normal() * Math.sqrt(0.8 / layer.inputs()));
        }
        moments.put(weights, new float[2][weights.length]);
      }
    }
  }

  /** Returns a trained network. The same examples and seed give the same bits. */
  static BeatNetwork train(List<BeatExample> examples, long seed) {
    Dice dice = new Dice(seed);
    Trainer trainer = new Trainer(dice);
    BeatBatches batches = new BeatBatches(examples, dice);
    for (int step = 1; step <= STEPS; step++) {
      BeatBatches.Batch batch = batches.next();
      Tape tape = new Tape();
      seedGradient(
          trainer.network.scores(trainer.network.embed(batch.features(), tape), tape),
          batch.labels(),
          tape);
      tape.rewind();
      trainer.descend(tape, step);
    }
    batches.leadStandard.foldInto(trainer.network.leadInput);
    batches.rhythmStandard.foldInto(trainer.network.beatInput);
    return trainer.network;
  }

  /** Sets the gradient of the summed cross-entropy on the scores. */
  static void seedGradient(float[][] scores, int[] labels, Tape tape) {
    float[][] slopes = new float[scores.length][];
    for (int c = 0; c < scores.length; c++) {
      slopes[c] = tape.gradient(scores[c]);
    }
    for (int b = 0; b < labels.length; b++) {
      if (labels[b] == BeatExample.UNTAUGHT) {
        continue;
      }
      float best = scores[0][b];
      for (float[] score : scores) {
        best = Math.max(best, score[b]);
      }
      float total = 0;
      for (int c = 0; c < scores.length; c++) {
        slopes[c][b] = Numbers.exp(scores[c][b] - best);
        total += slopes[c][b];
      }
      for (int c = 0; c < scores.length; c++) {
        slopes[c][b] = slopes[c][b] / total - (c == labels[b] ? 1 : 0);
      }
    }
  }

  private void descend(Tape tape, int step) {
    double pace = PACE * Math.min((double) step / WARM_UP, 1 - (step - 1.0) / STEPS);
    double unbias = Math.sqrt(1 - StrictMath.pow(0.99, step)) / (1 - StrictMath.pow(0.9, step));
    for (Layer layer : network.layers) {
      for (float[] weights : layer.weights()) {
        float[] slopes = tape.gradient(weights);
        float[] mean = moments.get(weights)[0];
        float[] square = moments.get(weights)[1];
        for (int i = 0; i < weights.length; i++) {
          mean[i] += 0.1f * (slopes[i] - mean[i]);
          square[i] += 0.01f * (slopes[i] * slopes[i] - square[i]);
          double decay = i < layer.inputs() ? DECAY * weights[i] : 0;
          weights[i] -= (float) (pace * (unbias * mean[i] / (Math.sqrt(square[i]) + 1e-4) + decay));
        }
      }
    }
  }
}
