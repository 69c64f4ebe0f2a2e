package org.beatj.classify.learned;

import org.beatj.nn.FastMath;

/** Finds where a QRS complex starts and ends, from its slopes in all leads. It can be reused. */
final class QrsBounds {
  /** The share of the steepest slope below which the complex is taken to be at rest. */
  private static final float REST = 0.11f;

  /** Samples of rest that a complex may hold, as on its peak. */
  private static final int LULL = 2;

  /** Slope {@code i} lies between samples {@code i} and {@code i + 1} of the window. */
  private float[] energy = new float[QrsCluster.WINDOW - 1];

  private float onset;
  private float end;

  /** Adds a lead's QRS window, moved a share of the way towards another. */
  void add(float[] row, int at, float[] towards, float share, float weight) {
    float last = 0;
    for (int i = 0; i != QrsCluster.WINDOW; i++) {
      float value = row[at + i] + share * (towards[i] - row[at + i]);
      if (i > 0) {
        energy[i - 1] += weight * (value - last) * (value - last);
      }
      last = value;
    }
  }

  /** Measures the leads that were added, and forgets them. */
  void measure() {
    int peak = QrsCluster.CENTRE;
    for (int i = QrsCluster.CENTRE - 8; i < QrsCluster.CENTRE + 8; i++) {
      peak = energy[i] > energy[peak] ? i : peak;
    }
    float threshold = REST * REST * energy[peak];
    onset = edge(peak, -1, threshold);
    end = edge(peak, 1, threshold);
    energy = new float[energy.length];
  }

  private float edge(int peak, int direction, float threshold) {
    int last = peak;
    for (int i = peak; i >= 0 && i < energy.length; i += direction) {
      if (energy[i] > threshold) {
        last = i;
      } else if ((i - last) * direction > LULL) {
        break;
      }
    }
    int outside = last + direction;
    if (outside < 0 || outside == energy.length || energy[last] <= threshold) {
      return last + 0.5f;
    }
    float inner = FastMath.sqrt(energy[last]);
    float share =
        (inner - FastMath.sqrt(threshold)) / (inner - FastMath.sqrt(energy[outside]) + Column.TINY);
    return last + 0.5f + direction * share;
  }

  /** Returns the samples from the start of the complex to the beat's position. */
  float lead() {
    return QrsCluster.CENTRE - onset;
  }

  /** Returns the width in samples. */
  float width() {
    return end - onset;
  }
}
