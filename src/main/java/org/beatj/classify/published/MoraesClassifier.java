package org.beatj.classify.published;

import java.util.Arrays;
import java.util.List;
import org.beatj.classify.BeatLabeller;
import org.beatj.classify.Classifier;
import org.beatj.classify.StreamingClassifier;
import org.beatj.dsp.Wave;
import org.beatj.method.Feed;
import org.beatj.method.Option;
import org.scijava.plugin.Plugin;

/** The Mahalanobis clusters of Moraes and others (2002), with a labeller. It gives N and V. */
@Plugin(type = Classifier.class)
public final class MoraesClassifier implements StreamingClassifier {
  static final Option<Double> DISTANCE =
      Option.number("moraes_distance", "Largest Mahalanobis distance", 5, 1, 50);
  static final Option<Double> LEARNING =
      Option.number("moraes_learning_s", "Learning period (s)", 40, 0, 600);
  static final Option<Double> LEARNING_SHARE =
      Option.number("moraes_learning_share", "Share of that distance while learning", 0.75, 0.1, 1);
  static final Option<Integer> MEMORY =
      Option.integer("moraes_memory", "Memory of a centroid (beats)", 64, 4, 100_000);
  static final Option<Double> STALE =
      Option.number("moraes_stale_s", "A class is stale after (s for each beat)", 120, 1, 100_000);

  /** The paper's sampling rate, for which its band-pass is designed. */
  private static final double RATE = 250;

  /** Creates the plugin. */
  public MoraesClassifier() {}

  @Override
  public String key() {
    return "moraes";
  }

  @Override
  public String description() {
    return "Clusters the beats by the Mahalanobis distance of their width, area, variation and"
        + " amplitude. Moraes, Seixas, Vilani and Costa, Computers in Cardiology 2002.";
  }

  @Override
  public List<Option<?>> options() {
    return Arrays.asList(DISTANCE, LEARNING, LEARNING_SHARE, MEMORY, STALE);
  }

  @Override
  public BeatLabeller<?> start(Feed feed) {
    Wave lead = feed.lead(0).resample(RATE / feed.context().species().waveScale());
    // The band-pass of Ligtenberg and Kunt, 0.7 to 17 Hz: the difference of two double means.
    return new MoraesLabeller(feed, lead.mean(5).mean(5).plus(-1, lead.mean(200).mean(200)));
  }
}
