package org.beatj.measure;

import java.util.stream.IntStream;

/**
 * Detrended fluctuation analysis (Peng et al., Chaos 5:82, 1995). No box spans a break, and every
 * size of box uses the same runs of intervals: those long enough for the largest.
 */
final class Fluctuation {
  private static final int[] SHORT_BOXES = {4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16};
  private static final int[] LONG_BOXES = {16, 22, 28, 34, 40, 46, 52, 58, 64};
  private static final int MIN_BOXES = 4;

  private Fluctuation() {}

  static void fill(Sheet sheet, NnIntervals nn) {
    double[] walk = new double[nn.size()];
    for (int i = 1; i < walk.length; i++) {
      walk[i] = walk[i - 1] + nn.ms(i);
    }
    fill(sheet, Measure.DFA_ALPHA1, nn, walk, SHORT_BOXES);
    fill(sheet, Measure.DFA_ALPHA2, nn, walk, LONG_BOXES);
  }

  private static void fill(
      Sheet sheet, Measure exponent, NnIntervals nn, double[] walk, int[] sizes) {
    int largest = sizes.length - 1;
    double[] squares = new double[sizes.length];
    int[] boxes = new int[sizes.length];
    for (int first = 0, end; first < nn.size(); first = end) {
      end = nn.endOfRun(first);
      for (int s = 0; s < sizes.length && end - first >= sizes[largest]; s++) {
        for (int box = first; box + sizes[s] <= end; box += sizes[s]) {
          squares[s] += meanSquareResidual(walk, box, sizes[s]);
          boxes[s]++;
        }
      }
    }
    boolean varies = IntStream.range(0, sizes.length).allMatch(s -> squares[s] > 1e-9 * boxes[s]);
    String reason = "needs " + MIN_BOXES + " times " + sizes[largest] + " NN intervals in a row";
    if (sheet.require(boxes[largest] >= MIN_BOXES, reason, exponent)
        && sheet.require(varies, "the intervals don't vary", exponent)) {
      LineFit fit = new LineFit();
      for (int s = 0; s < sizes.length; s++) {
        fit.add(Math.log(sizes[s]), Math.log(squares[s] / boxes[s]) / 2);
      }
      sheet.put(exponent, fit.slope());
    }
  }

  /** Returns the mean square of what is left of a box after its least-squares line. */
  private static double meanSquareResidual(double[] walk, int first, int size) {
    // Taking away the chord first changes no residual, and keeps the sums small and exact.
    double chord = (walk[first + size - 1] - walk[first]) / (size - 1);
    double sum = 0;
    double squares = 0;
    double moment = 0;
    for (int i = 0; i < size; i++) {
      double value = walk[first + i] - walk[first] - i * chord;
      sum += value;
      squares += value * value;
      moment += i * value;
    }
    double covariance = moment - sum * (size - 1) / 2;
    double spread = size * (size * size - 1.0) / 12;
    return (squares - sum * sum / size - covariance * covariance / spread) / size;
  }
}
