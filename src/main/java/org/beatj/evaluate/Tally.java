package org.beatj.evaluate;

/** How well one kind of beat was found. A share of nothing is NaN. */
public final class Tally {
  private final long truePositives;
  private final long falseNegatives;
  private final long falsePositives;

  Tally(long truePositives, long falseNegatives, long falsePositives) {
    this.truePositives = truePositives;
    this.falseNegatives = falseNegatives;
    this.falsePositives = falsePositives;
  }

  /** Returns the number in the reference. */
  public long total() {
    return truePositives + falseNegatives;
  }

  /** Returns the number found. */
  public long truePositives() {
    return truePositives;
  }

  /** Returns the number missed. */
  public long falseNegatives() {
    return falseNegatives;
  }

  /** Returns the number wrongly claimed. */
  public long falsePositives() {
    return falsePositives;
  }

  /** Returns the percentage of the reference's beats that were found (Se). */
  public double sensitivity() {
    return 100.0 * truePositives / total();
  }

  /** Returns the percentage of the claims that were right (+P). */
  public double positivePredictivity() {
    return 100.0 * truePositives / (truePositives + falsePositives);
  }

  @Override
  public String toString() {
    return "TP " + truePositives + ", FN " + falseNegatives + ", FP " + falsePositives;
  }
}
