package org.beatj.classify.learned;

import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.beatj.training.PatientFolds;

/**
 * How often labels are right in each band of confidence. Each fold's confidences are calibrated
 * anew on the other folds, so that the calibration is held out too.
 */
final class ReliabilityTable {
  private static final double[] EDGES = {0, 0.5, 0.6, 0.7, 0.8, 0.9, 0.99, 1};

  /** A label, with the network's log-odds for it. */
  private record Label(int fold, double logOdds, boolean right) {
    double confidence(double calibration) {
      return 1 / (1 + Math.exp(-calibration * logOdds));
    }
  }

  private final List<Label> labels = new ArrayList<>();

  void add(int fold, double confidence, boolean right) {
    double logOdds = Math.log(confidence / Math.max(1e-6, 1 - confidence));
    labels.add(new Label(fold, logOdds / LabelDecoder.CALIBRATION, right));
  }

  /** Returns the likeliest factor of the log-odds without a fold, by bisection of the gradient. */
  private double fit(int without) {
    double calibration = 1;
    for (double step = 0.5; step > 1e-3; step /= 2) {
      double slope = 0;
      for (Label label : labels) {
        double error = (label.right() ? 1 : 0) - label.confidence(calibration);
        slope += label.fold() == without ? 0 : error * label.logOdds();
      }
      calibration += Math.copySign(step, slope);
    }
    return calibration;
  }

  void print(PrintStream out) {
    double[] calibrations = IntStream.range(0, PatientFolds.COUNT).mapToDouble(this::fit).toArray();
    out.println("| Confidence | Labels | Mean confidence | Right |");
    out.println("|---|--:|--:|--:|");
    for (int band = 1; band < EDGES.length; band++) {
      int count = 0;
      double sum = 0;
      double right = 0;
      for (Label label : labels) {
        double confidence = label.confidence(calibrations[label.fold()]);
        if (confidence > EDGES[band - 1] && confidence <= EDGES[band]) {
          count++;
          sum += confidence;
          right += label.right() ? 1 : 0;
        }
      }
      out.printf(
          Locale.ROOT,
          "| %s to %s | %d | %.3f | %.3f |%n",
          EDGES[band - 1],
          EDGES[band],
          count,
          sum / count,
          right / count);
    }
    out.printf(
        Locale.ROOT,
        "LabelDecoder.CALIBRATION is %s, and all folds give %.2f.%n",
        LabelDecoder.CALIBRATION,
        fit(-1));
  }
}
