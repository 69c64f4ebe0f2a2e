package org.beatj.classify.learned;

/**
 * Cuts the waves of a beat out of a lead. A beat's waves lie side by side in one row of {@link
 * #SIZE} values: the QRS complex, the P wave and the T wave. A template has the same layout.
 */
final class Windows {
  /** Samples of the QRS window, which starts the row. Its mean is 0. */
  static final int QRS_SIZE = 32;

  /** Where in the QRS window the beat's position is. */
  static final int CENTRE = 15;

  /** Where the P window starts: the 256 ms before the QRS complex, without their linear trend. */
  static final int P = QRS_SIZE;

  static final int P_SIZE = 16;

  /** Where the later half of the P window starts, which the T wave before rarely reaches. */
  static final int LATE_P = P + P_SIZE;

  static final int LATE_P_SIZE = 8;

  /** Where the T window starts: from 110 to 370 ms after the position. Its mean is 0. */
  static final int T = LATE_P + LATE_P_SIZE;

  static final int T_SIZE = 8;
  static final int SIZE = T + T_SIZE;

  private Windows() {}

  /** Cuts the QRS window, by cubic interpolation. */
  static void cutQrs(float[] x, double position, float[] row, int at) {
    int first = (int) position - CENTRE;
    float t = (float) (position - (int) position);
    float w0 = t * (-0.5f + t * (1 - 0.5f * t));
    float w2 = t * (0.5f + t * (2 - 1.5f * t));
    float w3 = t * t * (0.5f * t - 0.5f);
    float w1 = 1 - w0 - w2 - w3;
    float sum = 0;
    for (int i = 0; i < QRS_SIZE; i++) {
      int k = first + i;
      float value = w0 * x[k - 1] + w1 * x[k] + (w2 * x[k + 1] + w3 * x[k + 2]);
      row[at + i] = value;
      sum += value;
    }
    float mean = sum / QRS_SIZE;
    for (int i = at; i < at + QRS_SIZE; i++) {
      row[i] -= mean;
    }
  }

  /** Cuts the P and T windows. The P window ends {@code onset} samples before the position. */
  static void cutSlowWaves(float[] x, double position, float onset, float[] row, int at) {
    double start = position - onset - 2 * (P_SIZE - 1) - 1.5;
    int first = (int) start;
    float t = (float) (start - first);
    for (int i = 0; i < P_SIZE; i++) {
      int k = first + 2 * i;
      row[at + P + i] = ((1 - t) * x[k - 1] + x[k] + x[k + 1] + t * x[k + 2]) / 3;
    }
    System.arraycopy(row, at + LATE_P - LATE_P_SIZE, row, at + LATE_P, LATE_P_SIZE);
    level(row, at + P, P_SIZE, true);
    level(row, at + LATE_P, LATE_P_SIZE, true);
    for (int i = 0; i < T_SIZE; i++) {
      int k = (int) position + 15 + 4 * i;
      row[at + T + i] = (x[k] + x[k + 2]) / 2;
    }
    level(row, at + T, T_SIZE, false);
  }

  /** Removes the mean of a window, and perhaps its linear trend. */
  private static void level(float[] row, int from, int size, boolean trend) {
    float middle = (size - 1) / 2f;
    float sum = 0;
    float moment = 0;
    for (int i = 0; i < size; i++) {
      sum += row[from + i];
      moment += row[from + i] * (i - middle);
    }
    float mean = sum / size;
    float slope = trend ? moment * 12 / (size * (size * size - 1)) : 0;
    for (int i = 0; i < size; i++) {
      row[from + i] -= mean + slope * (i - middle);
    }
  }

  /** Returns the spread in time, in samples, of the slopes of a QRS window. */
  static float spread(float[] row, int at) {
    float sum = Numbers.TINY;
    float first = 0;
    float second = 0;
    for (int i = 1; i < QRS_SIZE - 1; i++) {
      float slope = row[at + i + 1] - row[at + i - 1];
      float energy = slope * slope;
      float time = i - CENTRE;
      sum += energy;
      first += energy * time;
      second += energy * time * time;
    }
    first /= sum;
    return Numbers.root(Math.abs(second / sum - first * first) + 0.1f);
  }

  /** Returns the dot product of the slopes of two QRS windows, over their middle 200 ms. */
  static float slopeDot(float[] a, int from, float[] b, int otherFrom) {
    float even = 0;
    float odd = 0;
    for (int i = 2; i < 26; i += 2) {
      int j = from + i;
      int k = otherFrom + i;
      even += (a[j + 2] - a[j]) * (b[k + 2] - b[k]);
      odd += (a[j + 3] - a[j + 1]) * (b[k + 3] - b[k + 1]);
    }
    return even + odd;
  }
}
