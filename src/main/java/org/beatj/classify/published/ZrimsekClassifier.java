package org.beatj.classify.published;

import java.util.Arrays;
import java.util.List;
import org.beatj.classify.BeatLabeller;
import org.beatj.classify.Classifier;
import org.beatj.classify.StreamingClassifier;
import org.beatj.dsp.Wave;
import org.beatj.method.Feed;
import org.beatj.method.Option;
import org.beatj.method.Trace;
import org.beatj.method.published.ChenDelay;
import org.scijava.plugin.Plugin;

/** Zrimšek's form (2021) of Chen's classifier: a median, over summed leads. It gives N and V. */
@Plugin(type = Classifier.class)
public final class ZrimsekClassifier implements StreamingClassifier {
  /** M = 31, N = 15 and K = 10 samples at 360 Hz. */
  private static final SharpnessFilter FILTER =
      new SharpnessFilter("zrimsek", 360, 86, 42, 28, ChenDelay.PRINTED);

  private static final Option<Double> BETA =
      Option.number("zrimsek_beta", "Forgetting factor beta", 0.05, 0, 1);
  private static final Option<Double> CONSTANT =
      Option.number("zrimsek_constant", "Threshold constant", 0.6, 0.01, 1);
  private static final Option<Double> REACH =
      Option.number("zrimsek_reach_ms", "Peak within (ms)", 150, 0, 300);

  /** Creates the plugin. */
  public ZrimsekClassifier() {}

  @Override
  public String key() {
    return "zrimsek";
  }

  @Override
  public String description() {
    return "Calls a beat ventricular if little of it passes a moving-median high-pass, summed over"
        + " the leads. U Zrimšek, QRS Complex Classification, University of Ljubljana 2021.";
  }

  @Override
  public List<Option<?>> options() {
    return FILTER.optionsAnd(Arrays.asList(BETA, CONSTANT, REACH));
  }

  @Override
  public BeatLabeller<?> start(Feed feed) {
    Wave sum = FILTER.featureWave(FILTER.input(feed, 0), feed.context(), feed.trace());
    for (int lead = 1; lead < feed.leads().size(); lead++) {
      double gain = millivolts(feed, lead) / millivolts(feed, 0);
      Wave feature = FILTER.featureWave(FILTER.input(feed, lead), feed.context(), Trace.NONE);
      sum = sum.plus(gain * gain, feature);
    }
    return new SharpnessLabeller(feed, sum, BETA, CONSTANT, REACH);
  }

  private static double millivolts(Feed feed, int lead) {
    return feed.leads().get(lead).millivoltsPerUnit().orElse(1);
  }
}
