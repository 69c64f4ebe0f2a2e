package org.beatj.classify.learned;

/** Features by column, filled beat by beat. */
final class Table {
  /** Values by feature and beat. */
  final float[][] columns;

  private int beat;
  private int column;

  Table(int features, int beats) {
    columns = new float[features][beats];
  }

  /** Goes to a feature of a beat. */
  void seek(int newBeat, int newColumn) {
    beat = newBeat;
    column = newColumn;
  }

  /** Sets a feature, and goes to the next. */
  void put(float value) {
    columns[column++][beat] = value;
  }

  /** Sets a feature that is a logarithm, held within the range that training has seen. */
  void putBounded(float value, float bound) {
    put(Numbers.clamp(value, -bound, bound));
  }
}
