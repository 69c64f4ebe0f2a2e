package org.beatj.classify.published;

import static org.beatj.classify.published.QrsFeatures.AMPLITUDE;
import static org.beatj.classify.published.QrsFeatures.WIDTH;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.beatj.beat.BeatClass;

/**
 * Labels the classes of Moraes and others, which their paper leaves to future work. The normal
 * class is frequent, narrow and on time. Another is ventricular if it is wide, tall, early and
 * unlike the normal one in outline, by weights that a logistic regression on DS1 of MIT-BIH gave.
 */
final class CloudLabels {
  private static final double WIDE_WEIGHT = 3.9;
  private static final double EARLY_WEIGHT = 5.5;
  private static final double TALL_WEIGHT = 2.1;
  private static final double UNLIKE_WEIGHT = 4.7;
  private static final double MOST_UNLIKE = 0.5;
  private static final double LEAST_EVIDENCE = 5.1;

  private CloudLabels() {}

  /** Returns the label that one of the classes has at present. */
  static BeatClass label(FeatureCloud cloud, List<FeatureCloud> all) {
    FeatureCloud normal = Collections.max(all, Comparator.comparingDouble(CloudLabels::claim));
    if (cloud == normal) {
      return BeatClass.N;
    }
    double evidence =
        WIDE_WEIGHT * logRatio(cloud, normal, WIDTH)
            + TALL_WEIGHT * logRatio(cloud, normal, AMPLITUDE)
            + EARLY_WEIGHT * (1 - punctuality(cloud))
            + UNLIKE_WEIGHT * Math.sqrt(Math.min(Math.abs(cloud.unlikeness(normal)), MOST_UNLIKE));
    return evidence > LEAST_EVIDENCE ? BeatClass.V : BeatClass.N;
  }

  /** Returns how strong a class's claim is to be the normal one. A flat line has none. */
  private static double claim(FeatureCloud cloud) {
    double punctual = punctuality(cloud) * punctuality(cloud);
    double width = cloud.centroid(WIDTH);
    return cloud.centroid(AMPLITUDE) > 0
        ? cloud.presence() * punctual * punctual / (width * width * width)
        : 0;
  }

  private static double punctuality(FeatureCloud cloud) {
    return Math.min(1, cloud.timing());
  }

  private static double logRatio(FeatureCloud cloud, FeatureCloud normal, int feature) {
    return Math.log(cloud.centroid(feature) / normal.centroid(feature));
  }
}
