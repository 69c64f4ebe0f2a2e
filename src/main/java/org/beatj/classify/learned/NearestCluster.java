package org.beatj.classify.learned;

import java.util.List;
import org.beatj.nn.FastMath;

/** Finds the nearest of some shapes, and the lag at which it fits best. It can be reused. */
final class NearestCluster {
  /** A shape this near is taken without looking further. */
  private static final float CLOSE = 0.05f;

  /** No lag brings a shape from further than this near enough to matter. */
  private static final float HOPELESS = 1.2f;

  /** The nearest shape, or null if there was none. */
  QrsCluster cluster;

  float distance;

  /** The samples by which the probe's position must move to fit the nearest shape. */
  float lag;

  /** Tries the first shapes of a list in order. */
  void find(QrsCluster probe, List<QrsCluster> clusters, int count) {
    cluster = null;
    distance = Float.POSITIVE_INFINITY;
    lag = 0;
    for (int i = 0; i < count && distance > CLOSE; i++) {
      fit(probe, clusters.get(i));
    }
  }

  /** Slides downhill from no lag, and ends on the vertex of a parabola. */
  private void fit(QrsCluster probe, QrsCluster candidate) {
    float here = candidate.distance(probe, 0);
    if (here > HOPELESS && here > 2 * distance) {
      return;
    }
    float behind = candidate.distance(probe, -1);
    float ahead = candidate.distance(probe, 1);
    int direction = ahead <= behind ? 1 : -1;
    if (direction < 0) {
      float swapped = ahead;
      ahead = behind;
      behind = swapped;
    }
    int steps = 0;
    while (ahead < here && steps < QrsCluster.SLACK - 1) {
      steps++;
      behind = here;
      here = ahead;
      ahead = candidate.distance(probe, direction * (steps + 1));
    }
    float bend = ahead + behind - 2 * here;
    float offset = bend > 0 ? FastMath.clamp((behind - ahead) / (2 * bend), -0.5f, 0.5f) : 0;
    float least = here - offset * (behind - ahead) / 4;
    if (least < distance) {
      cluster = candidate;
      distance = least;
      lag = direction * (steps + offset);
    }
  }
}
