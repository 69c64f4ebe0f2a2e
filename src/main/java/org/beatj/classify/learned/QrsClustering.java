package org.beatj.classify.learned;

import java.util.ArrayList;
import java.util.List;
import org.beatj.nn.FastMath;

/** Aligns the beats of a segment, cuts their QRS windows, and groups them by shape. */
final class QrsClustering {
  /** The distance up to which a beat joins a shape. */
  private static final float ALIKE = 0.11f;

  /** The distance up to which two shapes are one. Means have less noise than beats. */
  private static final float SAME = 0.06f;

  /** The distance up to which a beat without a like joins a shape after all. */
  private static final float AKIN = 0.25f;

  private static final int MOST = 32;

  /** The least share of a new beat in its shape, by which the shape follows slow changes. */
  private static final float DRIFT = 1 / 48f;

  /** Samples either side of a position in which the centre of its complex is sought. */
  private static final int REACH = 14;

  final EcgSegment segment;
  final LeadQuality quality;

  /** By lead, the QRS window of each beat, end to end. */
  final float[][] rows;

  /** The shapes, each with at least one beat. */
  final List<QrsCluster> clusters = new ArrayList<>();

  /** The index of each beat's shape. */
  final int[] clusterOf;

  /** Whether a beat is unlike every shape, and merely listed under the nearest. */
  final boolean[] stray;

  private final QrsCluster probe;
  private final NearestCluster nearest = new NearestCluster();

  QrsClustering(EcgSegment segment) {
    this.segment = segment;
    rows = new float[segment.leads()][segment.size() * QrsCluster.WINDOW];
    clusterOf = new int[segment.size()];
    stray = new boolean[segment.size()];
    probe = new QrsCluster(segment.leads());
    quality = new LeadQuality(segment);
    float[] energy = new float[4 * REACH + 1];
    QrsCluster[] joined = new QrsCluster[segment.size()];
    for (int b = 0; b < segment.size(); b++) {
      centre(b, energy);
      move(b, 0);
      joined[b] = join(b);
    }
    mergeTwins(joined);
    settle(joined);
  }

  /**
   * Moves a position to the centre of its complex's slopes. That is the same place in every beat of
   * a shape, whichever peak the detector chose.
   */
  private void centre(int b, float[] energy) {
    int first = (int) segment.positions[b] - 2 * REACH;
    for (int lead = 0; lead < segment.leads(); lead++) {
      addSlopes(segment.signals[lead], first, quality.weights[lead][b], lead == 0 ? 0 : 1, energy);
    }
    float centre = (float) (segment.positions[b] - first);
    float moved = 1;
    for (int round = 0; round < 4 && Math.abs(moved) > 0.7f; round++) {
      moved = pull(energy, centre);
      centre = FastMath.clamp(centre + moved, REACH + 2, 3 * REACH - 2);
    }
    segment.positions[b] = first + (double) centre;
  }

  private static void addSlopes(float[] x, int first, float weight, float kept, float[] energy) {
    for (int i = 0; i < energy.length; i++) {
      float slope = x[first + i + 1] - x[first + i - 1];
      energy[i] = kept * energy[i] + weight * slope * slope;
    }
  }

  /** Returns how far the centre of the energy around a place lies from it. */
  private static float pull(float[] energy, float centre) {
    float sum = Column.TINY;
    float moment = 0;
    int first = (int) centre - REACH + 1;
    float time = first - centre;
    for (int i = first; i < first + 2 * REACH; i++) {
      float mass = energy[i] * (1 - time * time * (1f / (REACH * REACH)));
      sum += mass;
      moment += mass * time++;
    }
    return moment / sum;
  }

  /** Moves a beat, cuts its QRS windows, and makes it the probe. */
  private void move(int b, float lag) {
    segment.move(b, lag);
    for (int lead = 0; lead < rows.length; lead++) {
      cut(segment.signals[lead], segment.positions[b], rows[lead], b * QrsCluster.WINDOW);
    }
    probe.set(rows, b * QrsCluster.WINDOW, quality.weights, b);
  }

  /** Cuts a QRS window by cubic interpolation, and takes away the value at its ends. */
  private static void cut(float[] x, double position, float[] row, int at) {
    int first = (int) position - QrsCluster.CENTRE;
    float t = (float) (position - (int) position);
    float w0 = t * (-0.5f + t * (1 - 0.5f * t));
    float w2 = t * (0.5f + t * (2 - 1.5f * t));
    float w3 = t * t * (0.5f * t - 0.5f);
    float w1 = 1 - w0 - w2 - w3;
    float level = (x[first] + x[first + QrsCluster.WINDOW]) / 2;
    for (int i = 0; i < QrsCluster.WINDOW; i++) {
      int k = first + i;
      row[at + i] = w0 * x[k - 1] + w1 * x[k] + (w2 * x[k + 1] + w3 * x[k + 2]) - level;
    }
  }

  /** Adds the probe to its shape, or starts one. The list stays in order of size. */
  private QrsCluster join(int b) {
    nearest.find(probe, clusters, clusters.size());
    if (nearest.distance < ALIKE) {
      move(b, nearest.lag);
      nearest.cluster.absorb(probe, DRIFT);
      int rank = clusters.indexOf(nearest.cluster);
      for (; rank > 0 && clusters.get(rank - 1).count <= nearest.cluster.count; rank--) {
        clusters.set(rank, clusters.get(rank - 1));
      }
      clusters.set(rank, nearest.cluster);
      return nearest.cluster;
    }
    if (clusters.size() == MOST) {
      clusters.remove(MOST - 1).count = 0;
    }
    QrsCluster cluster = new QrsCluster(rows.length);
    cluster.absorb(probe, 0);
    int rank = clusters.size();
    while (rank > 0 && clusters.get(rank - 1).count == 1) {
      rank--;
    }
    clusters.add(rank, cluster);
    return cluster;
  }

  private void mergeTwins(QrsCluster[] joined) {
    for (int i = clusters.size() - 1; i > 0; i--) {
      QrsCluster cluster = clusters.get(i);
      nearest.find(cluster, clusters, i);
      if (nearest.distance < (cluster.count < 3 ? AKIN : SAME)) {
        clusters.remove(i);
        for (int b = 0; b < joined.length; b++) {
          if (joined[b] == cluster) {
            joined[b] = nearest.cluster;
            move(b, nearest.lag);
          }
        }
      }
    }
  }

  /** Finds a place for the beats whose shape was pushed out, and takes each shape's plain mean. */
  private void settle(QrsCluster[] joined) {
    List<QrsCluster> means = new ArrayList<>();
    for (int i = 0; i < clusters.size(); i++) {
      means.add(new QrsCluster(rows.length));
    }
    for (int b = 0; b < joined.length; b++) {
      probe.set(rows, b * QrsCluster.WINDOW, quality.weights, b);
      if (joined[b].count == 0) {
        nearest.find(probe, clusters, clusters.size());
        joined[b] = nearest.cluster;
        stray[b] = nearest.distance > AKIN;
        move(b, stray[b] ? 0 : nearest.lag);
      }
      clusterOf[b] = clusters.indexOf(joined[b]);
      if (!stray[b]) {
        means.get(clusterOf[b]).absorb(probe, 0);
      }
    }
    clusters.clear();
    clusters.addAll(means);
  }
}
