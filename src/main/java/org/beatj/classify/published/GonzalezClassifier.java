package org.beatj.classify.published;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.beatj.classify.BeatLabeller;
import org.beatj.classify.Classifier;
import org.beatj.classify.StreamingClassifier;
import org.beatj.method.Feed;
import org.beatj.method.Option;
import org.beatj.method.published.GonzalezFilter;
import org.scijava.plugin.Plugin;

/** The clustering classifier of González and Cañizares (2018). It gives N, V and Q. */
@Plugin(type = Classifier.class)
public final class GonzalezClassifier implements StreamingClassifier {
  static final Option<FeatureSpace> FEATURES =
      Option.choice("gonzalez_features", "Features", FeatureSpace.DAUBECHIES);
  static final Option<Likeness> MEASURE =
      Option.choice("gonzalez_measure", "Measure", Likeness.CORRELATION);
  static final Option<Double> CORRELATION =
      Option.number("gonzalez_correlation", "Least correlation", 0.85, 0, 1);
  static final Option<Double> CITY_BLOCK =
      Option.number("gonzalez_city_block", "Largest city-block distance", 0.8, 0, 5);
  static final Option<Double> MERGE =
      Option.number("gonzalez_merge", "Merging limit (share of the above)", 0.7, 0, 1);
  static final Option<Double> TIE =
      Option.number("gonzalez_tie", "Width rule from (share of the largest cluster)", 0.5, 0, 1);

  private static final double RATE = 256;
  private static final GonzalezFilter FILTER = new GonzalezFilter("gonzalez");

  /** Creates the plugin. */
  public GonzalezClassifier() {}

  @Override
  public String key() {
    return "gonzalez";
  }

  @Override
  public String description() {
    return "Clusters the beats by their shape, and calls all but the largest cluster ventricular."
        + " González and Cañizares, Open Journal of Cardiology & Heart Diseases 2018.";
  }

  @Override
  public List<Option<?>> options() {
    List<Option<?>> options =
        new ArrayList<>(Arrays.asList(FEATURES, MEASURE, CORRELATION, CITY_BLOCK, MERGE, TIE));
    options.addAll(FILTER.options());
    return options;
  }

  @Override
  public BeatLabeller<?> start(Feed feed) {
    return new GonzalezLabeller(feed, FILTER.apply(feed, RATE));
  }
}
