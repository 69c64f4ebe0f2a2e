package org.beatj.classify.learned;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.beatj.nn.FastMath;

/** Unites the shapes of a recording's segments into a bounded number, and numbers them by size. */
final class ClusterMerger {
  /** The most shapes that a recording gets. */
  static final int MOST = 40;

  /** The distance up to which a shape of a later segment is a known one. */
  private static final float SAME = 0.08f;

  private final List<QrsCluster> clusters = new ArrayList<>();

  /** The shape that took in each of those that were given up. */
  private final Map<QrsCluster, QrsCluster> heirs = new IdentityHashMap<>();

  private final NearestCluster nearest = new NearestCluster();

  /** The scale of each lead in the first segment in which it has one. */
  private float[] scales;

  /** Adds the shapes of the next segment, and returns what stands for each from now on. */
  QrsCluster[] add(List<QrsCluster> added, float[] addedScales) {
    float[] factors = factors(addedScales);
    QrsCluster[] entries = new QrsCluster[added.size()];
    int known = clusters.size();
    for (int s = 0; s < entries.length; s++) {
      QrsCluster cluster = added.get(s);
      cluster.scale(factors);
      nearest.find(cluster, clusters, known);
      if (nearest.distance < SAME) {
        entries[s] = nearest.cluster;
        takeIn(nearest.cluster, cluster);
      } else {
        entries[s] = cluster;
        clusters.add(cluster);
      }
    }
    clusters.sort(Comparator.comparingInt(cluster -> -cluster.count));
    while (clusters.size() > MOST) {
      mergeCheapest();
    }
    return entries;
  }

  private float[] factors(float[] addedScales) {
    if (scales == null) {
      scales = new float[addedScales.length];
    }
    float[] factors = new float[scales.length];
    for (int lead = 0; lead < scales.length; lead++) {
      scales[lead] = scales[lead] > 0 ? scales[lead] : addedScales[lead];
      factors[lead] =
          scales[lead] > 0 ? FastMath.clamp(addedScales[lead] / scales[lead], 1e-3f, 1e3f) : 1;
    }
    return factors;
  }

  /** Gives up the smallest shape, whose beats go to the nearest. */
  private void mergeCheapest() {
    QrsCluster smallest = clusters.remove(clusters.size() - 1);
    nearest.find(smallest, clusters, clusters.size());
    nearest.cluster.count += smallest.count;
    heirs.put(smallest, nearest.cluster);
  }

  /** A shape that fits only at a lag would blur the mean, so it only counts. */
  private void takeIn(QrsCluster known, QrsCluster cluster) {
    if (Math.abs(nearest.lag) < 0.5f) {
      known.absorb(cluster, 0);
    } else {
      known.count += cluster.count;
    }
  }

  /** Returns the shape that an entry has ended up in. */
  QrsCluster heir(QrsCluster entry) {
    QrsCluster cluster = entry;
    while (heirs.containsKey(cluster)) {
      cluster = heirs.get(cluster);
    }
    return cluster;
  }

  /** Returns the index of the shape that an entry has ended up in, below {@link #MOST}. */
  int indexOf(QrsCluster entry) {
    return clusters.indexOf(heir(entry));
  }
}
