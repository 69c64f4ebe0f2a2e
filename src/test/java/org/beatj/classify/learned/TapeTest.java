package org.beatj.classify.learned;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Random;
import org.beatj.method.internal.Layer;
import org.junit.jupiter.api.Test;

/** Training's gradients against finite differences. */
class TapeTest {
  private static final int BEATS = 64;
  private static final float STEP = 2e-4f;

  private final Random random = new Random(2);

  @Test
  void gradientOfEachLayerPredictsTheChangeOfTheScores() {
    BeatNetwork network = new BeatNetwork();
    for (Layer layer : network.layers) {
      for (float[] weights : layer.weights()) {
        System.arraycopy(noise(1, weights.length, 0.15f)[0], 0, weights, 0, weights.length);
      }
    }
    BeatFeatures features = features();
    Tape tape = new Tape();
    float[] slopes = tape.gradient(network.scores(network.embed(features, tape), tape)[0]);
    Arrays.fill(slopes, 1);
    tape.rewind();
    for (Layer layer : network.layers) {
      double predicted = 0;
      for (float[] weights : layer.weights()) {
        for (float slope : tape.gradient(weights)) {
          predicted += 2 * STEP * Math.abs(slope);
        }
      }
      double ahead = moved(network, layer, tape, STEP, features);
      double behind = moved(network, layer, tape, -2 * STEP, features);
      moved(network, layer, tape, STEP, features);
      assertThat(predicted).isPositive();
      assertThat(ahead - behind).isCloseTo(predicted, withinPercentage(3));
    }
  }

  /** Moves a layer's weights uphill, and returns the sum of the first class's scores. */
  private static double moved(
      BeatNetwork network, Layer layer, Tape tape, float by, BeatFeatures features) {
    for (float[] weights : layer.weights()) {
      for (int i = 0; i < weights.length; i++) {
        weights[i] += by * Math.signum(tape.gradient(weights)[i]);
      }
    }
    double sum = 0;
    for (float score :
        network.scores(network.embed(features, new Operations()), new Operations())[0]) {
      sum += score;
    }
    return sum;
  }

  private BeatFeatures features() {
    FeatureTable[] leads = {
      new FeatureTable(noise(LeadFeatures.COUNT, BEATS, 1)),
      new FeatureTable(noise(LeadFeatures.COUNT, BEATS, 1))
    };
    float[][] weights = {Column.filled(BEATS, 0.3f).values, Column.filled(BEATS, 0.7f).values};
    int[] groups = random.ints(BEATS, -1, 3).toArray();
    boolean[] joined = new boolean[BEATS];
    for (int b = 0; b < BEATS; b++) {
      joined[b] = b % 25 != 0;
    }
    return new BeatFeatures(
        leads, weights, new FeatureTable(noise(TimingFeatures.COUNT, BEATS, 1)), groups, joined);
  }

  private float[][] noise(int rows, int columns, float deviation) {
    float[][] values = new float[rows][columns];
    for (float[] row : values) {
      for (int i = 0; i < columns; i++) {
        row[i] = deviation * (float) random.nextGaussian();
      }
    }
    return values;
  }
}
