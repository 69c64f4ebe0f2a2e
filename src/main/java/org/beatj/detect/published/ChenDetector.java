package org.beatj.detect.published;

import java.util.Arrays;
import java.util.List;
import java.util.function.LongConsumer;
import org.beatj.detect.BeatFinder;
import org.beatj.detect.Detector;
import org.beatj.detect.StreamingDetector;
import org.beatj.dsp.Wave;
import org.beatj.method.Feed;
import org.beatj.method.MethodContext;
import org.beatj.method.Option;
import org.beatj.method.Stage;
import org.beatj.method.Trace;
import org.beatj.method.published.ChenDelay;
import org.scijava.plugin.Plugin;

/** The moving-average QRS detector of Chen and Chen (2003). */
@Plugin(type = Detector.class)
public final class ChenDetector implements StreamingDetector {
  /** The paper's sampling rate, at which its filter has the response that it describes. */
  private static final double RATE = 200;

  private static final Option<Double> AVERAGE =
      Option.number("chen_average_ms", "Moving average M (ms)", 25, 15, 200);
  private static final Option<ChenDelay> DELAY =
      Option.choice("chen_delay", "High-pass delay", ChenDelay.PRINTED);
  private static final Option<Double> SUM =
      Option.number("chen_sum_ms", "Summation window K (ms)", 150, 5, 400);
  private static final Option<Double> ALPHA =
      Option.number("chen_alpha", "Forgetting factor alpha", 0.05, 0, 1);
  private static final Option<Double> GAMMA =
      Option.number("chen_gamma", "Peak weight gamma", 0.15, 0.01, 1);
  private static final Option<Double> REFRACTORY =
      Option.number("chen_refractory_ms", "Refractory time (ms)", 200, 50, 1000);

  /** Creates the plugin. */
  public ChenDetector() {}

  @Override
  public String key() {
    return "chen";
  }

  @Override
  public String description() {
    return "Moving-average high-pass, squaring, summation and an adaptive threshold."
        + " HC Chen and SW Chen, Computers in Cardiology 2003.";
  }

  @Override
  public List<Option<?>> options() {
    return Arrays.asList(AVERAGE, DELAY, SUM, ALPHA, GAMMA, REFRACTORY);
  }

  @Override
  public BeatFinder start(Feed feed, LongConsumer beats) {
    MethodContext context = feed.context();
    int length = ChenDelay.oddLength(context.get(AVERAGE) / 1000 * RATE);
    Wave highPass =
        feed.lead(0)
            .resample(RATE / context.species().waveScale())
            .minusAverage(length, 0, context.get(DELAY).samples(length));
    return new Finder(feed, feed.trace().watch(Stage.HIGH_PASS, highPass), beats);
  }

  private static final class Finder extends PeakFinder {
    private final double alpha;
    private final double gamma;
    private final Recovery recovery;
    private final Trace trace;
    private double threshold;

    Finder(Feed feed, Wave highPass, LongConsumer beats) {
      super(feed, highPass, SUM, REFRACTORY, beats);
      alpha = feed.context().get(ALPHA);
      gamma = feed.context().get(GAMMA);
      recovery = new Recovery(feed.context().species());
      trace = feed.trace();
    }

    @Override
    void learn(List<Peak> peaks) {
      for (Peak peak : peaks) {
        threshold = Math.max(threshold, gamma * peak.height);
      }
    }

    @Override
    void judge(Peak peak) {
      if (peak.height < threshold && recovery.rescues(peak, threshold)) {
        threshold = peak.height / 2;
      }
      trace.add(Stage.THRESHOLD, peak.time, threshold);
      if (peak.height >= threshold && accept(peak)) {
        threshold = alpha * gamma * recovery.beat(peak) + (1 - alpha) * threshold;
      }
    }
  }
}
