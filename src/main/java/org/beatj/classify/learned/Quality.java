package org.beatj.classify.learned;

/** How noisy each lead is around each beat, and so how much it counts there. */
final class Quality {
  /** Samples either side of a beat that its QRS complex may fill. */
  private static final int QRS = 16;

  /** Samples either side of a beat in which noise is measured. */
  private static final int REACH = 44;

  /** The squared noise, relative to the QRS complex's slope, below which leads count alike. */
  private static final float CLEAN = 0.012f;

  /** The mean squared slope between the QRS complexes, by lead and beat. */
  final float[][] slowNoise;

  /** The mean squared second difference between the QRS complexes, by lead and beat. */
  final float[][] fastNoise;

  /** Weights by lead and beat. Those of a beat are positive and add up to 1. */
  final float[][] weights;

  Quality(Strip strip) {
    slowNoise = new float[strip.leads()][strip.size()];
    fastNoise = new float[strip.leads()][strip.size()];
    weights = new float[strip.leads()][strip.size()];
    for (int lead = 0; lead < strip.leads(); lead++) {
      for (int b = 0; b < strip.size(); b++) {
        measure(strip, lead, b);
      }
      weigh(strip, lead);
    }
    for (int b = 0; b < strip.size(); b++) {
      float sum = 0;
      for (float[] lead : weights) {
        sum += lead[b];
      }
      for (float[] lead : weights) {
        lead[b] /= sum;
      }
    }
  }

  private void measure(Strip strip, int lead, int b) {
    double[] positions = strip.positions;
    float[] x = strip.signals[lead];
    int at = (int) positions[b];
    int before = b > 0 ? at - (int) positions[b - 1] - QRS : REACH;
    int after = b + 1 < positions.length ? (int) positions[b + 1] - at - QRS : REACH;
    before = Math.max(QRS + 2, Math.min(REACH, before));
    after = Math.max(QRS + 2, Math.min(REACH, after));
    float slow = 0;
    float fast = 0;
    for (int side = 0; side < 2; side++) {
      int end = side == 0 ? at - QRS : at + after;
      for (int i = side == 0 ? at - before : at + QRS; i < end; i += 2) {
        float rise = x[i] - x[i - 1];
        float next = x[i + 1] - x[i];
        slow += (next + rise) * (next + rise);
        fast += (next - rise) * (next - rise);
      }
    }
    float count = (before + after - 2 * QRS + 1) / 2f;
    slowNoise[lead][b] = slow / count;
    fastNoise[lead][b] = fast / count;
  }

  /** A lead counts less the noisier it is, and next to nothing where its beats have vanished. */
  private void weigh(Strip strip, int lead) {
    float[] heights = strip.heights[lead];
    float[] slow = slowNoise[lead];
    float[] fast = fastNoise[lead];
    float scale = strip.scales[lead];
    for (int b = 0; b < heights.length; b++) {
      int previous = Math.max(0, b - 1);
      int next = Math.min(heights.length - 1, b + 1);
      float height = scale > 0 ? Numbers.clamp(heights[b] / scale * 4, 0, 1) : 0;
      float noise =
          0.5f * (slow[b] + 2 * fast[b])
              + 0.25f * (slow[previous] + slow[next] + 2 * (fast[previous] + fast[next]));
      float weight = CLEAN / (CLEAN + noise);
      weights[lead][b] = weight * Numbers.root(weight) * height * height + 1e-9f;
    }
  }
}
