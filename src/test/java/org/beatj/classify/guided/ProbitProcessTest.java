package org.beatj.classify.guided;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;

class ProbitProcessTest {
  /** Draws from the prior, and weighs each draw by how probable it makes the signs. */
  @Test
  void agreesWithImportanceSampling() {
    double rho = 0.7;
    double noise = 0.1;
    double[] priors = {-0.5, 0.3};
    int[] signs = {1, -1};
    double total = 0;
    double sum = 0;
    double squares = 0;
    Random random = new Random(1);
    for (int draw = 0; draw < 200_000; draw++) {
      double first = random.nextGaussian();
      double[] values = {first, rho * first + Math.sqrt(1 - rho * rho) * random.nextGaussian()};
      double weight = 1;
      for (int i = 0; i < 2; i++) {
        double z = signs[i] * (priors[i] + values[i]) / Math.sqrt(noise);
        weight *=
            ProbitProcess.SLIPS + (1 - 2 * ProbitProcess.SLIPS) * StandardNormal.cumulative(z);
      }
      total += weight;
      sum += weight * first;
      squares += weight * first * first;
    }
    double mean = sum / total;
    double[] first = {1, rho};

    ProbitProcess process =
        new ProbitProcess(new double[][] {first, {rho, 1}}, priors, signs, noise);

    assertThat(ProbitProcess.dot(first, process.weights)).isCloseTo(mean, within(0.08));
    assertThat(1 - ProbitProcess.dot(first, process.reduce(first)))
        .isCloseTo(squares / total - mean * mean, within(0.12));
  }
}
