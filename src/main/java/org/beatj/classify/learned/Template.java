package org.beatj.classify.learned;

import static org.beatj.classify.learned.Windows.LATE_P;
import static org.beatj.classify.learned.Windows.LATE_P_SIZE;
import static org.beatj.classify.learned.Windows.P;
import static org.beatj.classify.learned.Windows.P_SIZE;
import static org.beatj.classify.learned.Windows.QRS_SIZE;
import static org.beatj.classify.learned.Windows.SIZE;
import static org.beatj.classify.learned.Windows.T;
import static org.beatj.classify.learned.Windows.T_SIZE;

/** The waves of a beat in one lead, or the mean waves of several, with their energies. */
final class Template {
  /** The samples of a QRS window that are compared: the middle 190 ms. */
  static final int CORE = 3;

  static final int CORE_SIZE = 24;

  /** The waves, laid out as {@link Windows} says. */
  final float[] row = new float[SIZE];

  float qrsEnergy;
  float slopeEnergy;
  float pEnergy;
  float latePEnergy;
  float tEnergy;
  float spread;

  /** The mean squared distance of the beats from their mean, in the QRS window. */
  float qrsScatter;

  float pScatter;
  float latePScatter;

  /** Makes this the waves of one beat. */
  void set(float[] rows, int beat) {
    System.arraycopy(rows, beat * SIZE, row, 0, SIZE);
    measure();
  }

  /** Makes this the mean of the first beats of a list, each counting less the noisier it is. */
  void average(float[] rows, float[] noise, int[] beats, int count) {
    float[] squares = new float[SIZE];
    float[] sums = new float[SIZE];
    float total = 0;
    for (int i = 0; i < count; i++) {
      float weight = 1 / (0.005f + noise[beats[i]]);
      total += weight;
      System.arraycopy(rows, beats[i] * SIZE, row, 0, SIZE);
      for (int k = 0; k < SIZE; k++) {
        float weighted = weight * row[k];
        sums[k] += weighted;
        squares[k] += weighted * row[k];
      }
    }
    for (int k = 0; k < SIZE; k++) {
      row[k] = sums[k] / total;
      squares[k] = Math.abs(squares[k] / total - row[k] * row[k]);
    }
    measure();
    float unbiased = count / Math.max(1, count - 1f);
    qrsScatter = unbiased * sum(squares, CORE, CORE_SIZE) + 0.001f * qrsEnergy;
    pScatter = unbiased * sum(squares, P, P_SIZE) + 0.005f * pEnergy;
    latePScatter = unbiased * sum(squares, LATE_P, LATE_P_SIZE) + 0.005f * latePEnergy;
  }

  private static float sum(float[] values, int from, int size) {
    float sum = 0;
    for (int i = from; i < from + size; i++) {
      sum += values[i];
    }
    return sum;
  }

  private void measure() {
    float mean = sum(row, CORE, CORE_SIZE) / CORE_SIZE;
    for (int i = 0; i < QRS_SIZE; i++) {
      row[i] -= mean;
    }
    qrsEnergy = qrsDot(this);
    slopeEnergy = slopeDot(this);
    pEnergy = pDot(this);
    latePEnergy = latePDot(this);
    tEnergy = tDot(this);
    spread = Windows.spread(row, 0);
  }

  float qrsDot(Template other) {
    return Numbers.dot(row, CORE, other.row, CORE, CORE_SIZE);
  }

  float slopeDot(Template other) {
    return Windows.slopeDot(row, 0, other.row, 0);
  }

  float pDot(Template other) {
    return Numbers.dot(row, P, other.row, P, P_SIZE);
  }

  float latePDot(Template other) {
    return Numbers.dot(row, LATE_P, other.row, LATE_P, LATE_P_SIZE);
  }

  float tDot(Template other) {
    return Numbers.dot(row, T, other.row, T, T_SIZE);
  }

  float qrsUnlikeness(Template other) {
    return Numbers.unlikeness(qrsDot(other), qrsEnergy, other.qrsEnergy);
  }

  float slopeUnlikeness(Template other) {
    return Numbers.unlikeness(slopeDot(other), slopeEnergy, other.slopeEnergy);
  }

  float pUnlikeness(Template other) {
    return Numbers.unlikeness(pDot(other), pEnergy, other.pEnergy);
  }

  float pDistance(Template other) {
    return Math.abs(pEnergy + other.pEnergy - 2 * pDot(other));
  }

  float latePDistance(Template other) {
    return Math.abs(latePEnergy + other.latePEnergy - 2 * latePDot(other));
  }
}
