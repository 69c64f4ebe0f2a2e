package org.beatj.measure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The measures of one window as they are filled in: each gets a value, or a reason for none. */
final class Sheet {
  private static final int SIZE = Measure.values().length;

  final double[] values = new double[SIZE];
  final String[] reasons = new String[SIZE];
  final List<String> warnings = new ArrayList<>();

  Sheet() {
    Arrays.fill(values, Double.NaN);
  }

  void put(Measure measure, double value) {
    values[measure.ordinal()] = value;
  }

  /** Notes, in a sentence, why a measure that has a value may mislead. */
  void warn(String sentence) {
    warnings.add(sentence);
  }

  /** Leaves a measure empty after all. */
  void clear(Measure measure, String reason) {
    values[measure.ordinal()] = Double.NaN;
    reasons[measure.ordinal()] = reason;
  }

  double get(Measure measure) {
    return values[measure.ordinal()];
  }

  /** Returns whether a condition holds, and else leaves measures empty for a reason. */
  boolean require(boolean condition, String reason, Measure... measures) {
    for (int i = 0; !condition && i < measures.length; i++) {
      reasons[measures[i].ordinal()] = reason;
    }
    return condition;
  }
}
