package org.beatj.training;

import static org.beatj.nn.Operations.concat;
import static org.beatj.nn.Operations.slice;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.beatj.nn.GroupWindows;
import org.beatj.nn.Layer;
import org.beatj.nn.ModelFile;
import org.beatj.nn.Network;
import org.beatj.nn.Operations;
import org.junit.jupiter.api.Test;

class GradientTapeTest {
  private static final int SIZE = 44;

  private final SeededRandom random = new SeededRandom(1);
  private final float[][] input = new float[3][SIZE];
  private final float[][] priors = new float[2][SIZE];
  private final int[] labels = new int[SIZE];
  private final int[] groups = new int[SIZE];
  private final boolean[] joined = new boolean[SIZE];
  private final EveryStep network = new EveryStep();

  /** Uses each operation. */
  private final class EveryStep extends Network {
    final Layer first = convolution("first", 3, 5, 3, 2);
    final Layer second = convolution("second", 5, 5, 5, 1);
    final Layer gates = dense("gates", 5, 4);
    final Layer output = dense("output", 18, 3);

    float[][] scores(Operations ops) {
      float[][] x = ops.rectify(ops.linear(first, input));
      float[][] wide = ops.rectify(ops.linear(second, x));
      x = ops.add(wide, x);
      float[][] open = ops.gate(ops.linear(gates, x));
      float[][][] sources = {slice(x, 0, 2), slice(x, 2, 2)};
      float[][] all = concat(x, ops.pool(sources, slice(open, 0, 2), priors));
      all = concat(all, ops.recur(sources[0], slice(open, 2, 2), 1, joined));
      all = concat(all, ops.recur(sources[1], slice(open, 1, 2), -1, joined));
      all = concat(all, ops.shift(sources[0], 2, new int[] {1, 20}));
      return ops.linear(output, concat(all, ops.groupMeans(x, new GroupWindows(groups, 3))));
    }
  }

  GradientTapeTest() {
    for (int t = 0; t < SIZE; t++) {
      for (float[] channel : input) {
        channel[t] = random.normal();
      }
      priors[0][t] = (float) random.between(0.2, 1);
      priors[1][t] = (float) random.between(0.2, 1);
      labels[t] = random.below(4) - 1;
      groups[t] = random.below(4) - 1;
      joined[t] = t % 20 != 0;
    }
    Trainer.initialise(network.layers(), random);
  }

  private double loss(GradientTape tape) {
    return Losses.crossEntropy(tape, network.scores(tape), labels, priors[0]);
  }

  @Test
  void gradientsAreTheNumericalOnes() {
    GradientTape tape = new GradientTape();
    loss(tape);
    tape.backpropagate();
    for (Layer layer : network.layers()) {
      double error = 0;
      double size = 0;
      for (float[] weights : layer.weights()) {
        for (int i = 0; i < weights.length; i++) {
          float weight = weights[i];
          weights[i] = weight + 1e-3f;
          double above = loss(new GradientTape());
          weights[i] = weight - 1e-3f;
          double slope = (above - loss(new GradientTape())) / 2e-3;
          weights[i] = weight;
          error += Math.abs(slope - tape.gradient(weights)[i]);
          size += Math.abs(slope);
        }
      }
      assertTrue(error < 0.01 * size, layer.name() + " is off by " + error / size);
    }
  }

  @Test
  void inferenceGivesTheBitsOfTraining() {
    assertArrayEquals(network.scores(new GradientTape()), network.scores(Operations.INFERENCE));
  }

  @Test
  void convolutionTakesDilatedTapsAndZerosPastTheEnds() {
    float[] weights = network.first.weights()[4];
    float[] out = Operations.INFERENCE.linear(network.first, input)[4];
    for (int t = 0; t < SIZE; t++) {
      float sum = weights[9];
      for (int i = 0; i < 9; i++) {
        int at = t + 2 * (i / 3 - 1);
        sum += at < 0 || at >= SIZE ? 0 : weights[i] * input[i % 3][at];
      }
      assertEquals(sum, out[t], 1e-5);
    }
  }

  @Test
  void trainingLearnsTheLabelsAndItsFileKeepsThem() throws IOException {
    double before = loss(new GradientTape());
    new Trainer(200, 0.03, 0).fit(network.layers(), this::loss);
    assertTrue(loss(new GradientTape()) < before / 10);

    ByteArrayOutputStream file = new ByteArrayOutputStream();
    ModelFile.write(network, file);
    EveryStep read = ModelFile.read(new ByteArrayInputStream(file.toByteArray()), new EveryStep());
    assertArrayEquals(network.scores(Operations.INFERENCE), read.scores(Operations.INFERENCE));
    byte[] renamed = file.toByteArray();
    renamed[14]++;
    assertThrows(IOException.class, () -> ModelFile.read(new ByteArrayInputStream(renamed), read));
  }
}
