package org.beatj.training;

import java.util.List;
import org.beatj.nn.Layer;

/** The mean and deviation of each feature, by which training makes them all of one size. */
public record Standardiser(float[] means, float[] deviations) {
  /** Keeps a flag that is hardly ever set from being blown up. */
  private static final double LEAST_DEVIATION = 0.25;

  /** Measures tables of features by feature and position. */
  public static Standardiser of(List<float[][]> tables) {
    int count = tables.get(0).length;
    Standardiser standard = new Standardiser(new float[count], new float[count]);
    for (int c = 0; c < count; c++) {
      double values = 0;
      double sum = 0;
      double squares = 0;
      for (float[][] table : tables) {
        for (float value : table[c]) {
          sum += value;
          squares += value * value;
        }
        values += table[c].length;
      }
      double mean = sum / values;
      standard.means[c] = (float) mean;
      standard.deviations[c] =
          (float) Math.max(LEAST_DEVIATION, Math.sqrt(Math.abs(squares / values - mean * mean)));
    }
    return standard;
  }

  /** Copies the features of some positions, standardised and each with an offset. */
  public void copy(
      float[][] source, int from, float[][] target, int at, int count, float[] offsets) {
    for (int c = 0; c < source.length; c++) {
      float factor = 1 / deviations[c];
      float offset = offsets[c] - means[c] * factor;
      for (int i = 0; i < count; i++) {
        target[c][at + i] = source[c][from + i] * factor + offset;
      }
    }
  }

  /** Makes a layer whose first inputs were the standardised features take the plain ones. */
  public void foldInto(Layer layer) {
    for (float[] weights : layer.weights()) {
      for (int c = 0; c < means.length; c++) {
        weights[c] /= deviations[c];
        weights[layer.fanIn()] -= weights[c] * means[c];
      }
    }
  }
}
