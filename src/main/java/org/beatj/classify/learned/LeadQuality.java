package org.beatj.classify.learned;

import org.beatj.nn.Vectors;

/** How noisy each lead is around each beat, and so how much it counts there. */
final class LeadQuality {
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

  LeadQuality(EcgSegment segment) {
    slowNoise = new float[segment.leads()][segment.size()];
    fastNoise = new float[segment.leads()][segment.size()];
    Column[] merits = new Column[segment.leads()];
    for (int lead = 0; lead < segment.leads(); lead++) {
      for (int b = 0; b < segment.size(); b++) {
        measure(segment, lead, b);
      }
      merits[lead] = merit(segment, lead);
    }
    Column total = Column.sum(Vectors.filled(merits.length, 1), merits);
    weights = new float[merits.length][];
    for (int lead = 0; lead < merits.length; lead++) {
      weights[lead] = merits[lead].over(total).values;
    }
  }

  private void measure(EcgSegment segment, int lead, int b) {
    double[] positions = segment.positions;
    float[] x = segment.signals[lead];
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
  private Column merit(EcgSegment segment, int lead) {
    float scale = segment.scales[lead];
    Column heights = new Column(segment.heights[lead]).over(Column.filled(segment.size(), scale));
    Column height = scale > 0 ? heights.times(4).clamp(0, 1) : Column.filled(segment.size(), 0);
    Column own = new Column(slowNoise[lead]).plus(2, new Column(fastNoise[lead]));
    Column noise = own.times(0.5f).plus(0.25f, own.shifted(-1)).plus(0.25f, own.shifted(1));
    Column weight = Column.filled(segment.size(), CLEAN).over(noise.plus(CLEAN));
    return weight.times(weight.root()).times(height).times(height).plus(1e-9f);
  }
}
