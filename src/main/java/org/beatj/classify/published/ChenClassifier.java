package org.beatj.classify.published;

import java.util.Arrays;
import java.util.List;
import org.beatj.classify.BeatLabeller;
import org.beatj.classify.Classifier;
import org.beatj.classify.StreamingClassifier;
import org.beatj.dsp.Wave;
import org.beatj.method.Feed;
import org.beatj.method.MethodContext;
import org.beatj.method.Option;
import org.beatj.method.published.ChenDelay;
import org.scijava.plugin.Plugin;

/** The trimmed-average beat classifier of Chen and Chen (2003). It gives N and V. */
@Plugin(type = Classifier.class)
public final class ChenClassifier implements StreamingClassifier {
  private static final SharpnessFilter FILTER =
      new SharpnessFilter("chen_class", 200, 35, 10, 150, ChenDelay.CENTRED);
  private static final Option<Double> BETA =
      Option.number("chen_beta", "Forgetting factor beta", 0.05, 0, 1);
  private static final Option<Double> WEIGHT =
      Option.number("chen_class_weight", "Peak weight", 0.4, 0.01, 1);
  private static final Option<Double> REACH =
      Option.number("chen_class_reach_ms", "Peak within (ms)", 30, 0, 300);
  private static final Option<Integer> SMOOTHING =
      Option.integer("chen_class_smoothing", "Smoothing after resampling (passes)", 2, 0, 8);

  /** Creates the plugin. */
  public ChenClassifier() {}

  @Override
  public String key() {
    return "chen";
  }

  @Override
  public String description() {
    return "Calls a beat ventricular if little of it passes a trimmed moving-average high-pass."
        + " SW Chen and HC Chen, Computers in Cardiology 2003.";
  }

  @Override
  public List<Option<?>> options() {
    return FILTER.optionsAnd(Arrays.asList(BETA, WEIGHT, REACH, SMOOTHING));
  }

  @Override
  public BeatLabeller<?> start(Feed feed) {
    MethodContext context = feed.context();
    Wave input = FILTER.input(feed, 0);
    for (int pass = 0; pass < context.get(SMOOTHING); pass++) {
      input = input.convolve(0.25f, 0.5f, 0.25f);
    }
    Wave feature = FILTER.featureWave(input, context, feed.trace());
    return new SharpnessLabeller(feed, feature, BETA, WEIGHT, REACH);
  }
}
