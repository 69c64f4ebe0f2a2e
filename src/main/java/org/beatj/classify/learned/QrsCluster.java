package org.beatj.classify.learned;

import org.beatj.nn.FastMath;

/** The mean QRS complex of some beats that look alike, in every lead. */
final class QrsCluster {
  /** Samples of a QRS window. */
  static final int WINDOW = 32;

  /** Where in a QRS window the beat's position is. */
  static final int CENTRE = 15;

  /** Samples that are compared: the middle of a QRS window. */
  private static final int SIZE = 24;

  /** Samples by which a window can slide either way against a shape. */
  static final int SLACK = (WINDOW - SIZE) / 2;

  /** The share of a difference in size that doesn't count, since breathing causes some. */
  private static final float SIZE_TOLERANCE = 0.6f;

  /** A QRS window by lead. */
  final float[][] windows;

  /** The weight of each lead, on average. */
  final float[] weights;

  /** The root of the energy of the compared samples, by lead. */
  private final float[] norms;

  int count;

  QrsCluster(int leads) {
    windows = new float[leads][WINDOW];
    weights = new float[leads];
    norms = new float[leads];
  }

  /** Makes this the shape of one beat, whose windows start at an index of each lead's rows. */
  void set(float[][] rows, int at, float[][] leadWeights, int beat) {
    count = 1;
    for (int lead = 0; lead < windows.length; lead++) {
      System.arraycopy(rows[lead], at, windows[lead], 0, WINDOW);
      weights[lead] = leadWeights[lead][beat];
      norms[lead] = norm(windows[lead]);
    }
  }

  /** Takes in the beats of another shape, which make up at least a share of the new mean. */
  void absorb(QrsCluster other, float leastShare) {
    count += other.count;
    float share = Math.max((float) other.count / count, leastShare);
    for (int lead = 0; lead < windows.length; lead++) {
      weights[lead] += share * (other.weights[lead] - weights[lead]);
      float pull = share * other.weights[lead] / weights[lead];
      float[] mean = windows[lead];
      float[] added = other.windows[lead];
      for (int i = 0; i < mean.length; i++) {
        mean[i] += pull * (added[i] - mean[i]);
      }
      norms[lead] = norm(mean);
    }
  }

  /** Multiplies each lead by a factor. */
  void scale(float[] factors) {
    for (int lead = 0; lead < windows.length; lead++) {
      for (int i = 0; i < WINDOW; i++) {
        windows[lead][i] *= factors[lead];
      }
      norms[lead] *= factors[lead];
    }
  }

  private static float norm(float[] window) {
    float sum = 0;
    float squares = 0;
    for (int i = SLACK; i < SLACK + SIZE; i++) {
      sum += window[i];
      squares += window[i] * window[i];
    }
    return FastMath.sqrt(Math.abs(squares - sum * sum / SIZE));
  }

  /**
   * Returns how unlike this shape another is, when that is taken a lag later: about twice what
   * their correlation lacks to 1. The other's weights apply.
   */
  float distance(QrsCluster other, int lag) {
    float difference = 0;
    float size = Column.TINY;
    for (int lead = 0; lead < windows.length; lead++) {
      float[] own = windows[lead];
      float[] theirs = other.windows[lead];
      float sum = 0;
      float squares = 0;
      for (int i = SLACK; i < SLACK + SIZE; i += 2) {
        float first = theirs[i + lag] - own[i];
        float second = theirs[i + lag + 1] - own[i + 1];
        sum += first + second;
        squares += first * first + second * second;
      }
      float growth = other.norms[lead] - norms[lead];
      float weight = other.weights[lead];
      difference += weight * (squares - sum * sum / SIZE - SIZE_TOLERANCE * growth * growth);
      size += weight * other.norms[lead] * norms[lead];
    }
    return difference / size;
  }

  /** Returns the spread in time, in samples, of the slopes. */
  float spread() {
    float spread = 0;
    for (int lead = 0; lead < windows.length; lead++) {
      float sum = Column.TINY;
      float first = 0;
      float second = 0;
      for (int i = 1; i < WINDOW - 1; i++) {
        float slope = windows[lead][i + 1] - windows[lead][i - 1];
        sum += slope * slope;
        first += slope * slope * (i - CENTRE);
        second += slope * slope * (i - CENTRE) * (i - CENTRE);
      }
      first /= sum;
      spread += weights[lead] * FastMath.sqrt(Math.abs(second / sum - first * first) + 0.1f);
    }
    return spread;
  }

  /** Measures the QRS complex. */
  void measure(QrsBounds bounds) {
    for (int lead = 0; lead < windows.length; lead++) {
      bounds.add(windows[lead], 0, windows[lead], 0, weights[lead]);
    }
    bounds.measure();
  }
}
