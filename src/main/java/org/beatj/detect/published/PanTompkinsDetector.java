package org.beatj.detect.published;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongConsumer;
import org.beatj.detect.BeatFinder;
import org.beatj.detect.Detector;
import org.beatj.detect.StreamingDetector;
import org.beatj.dsp.Wave;
import org.beatj.method.Feed;
import org.beatj.method.Option;
import org.beatj.method.Stage;
import org.beatj.method.published.GonzalezFilter;
import org.scijava.plugin.Plugin;

/** The QRS detector of Pan and Tompkins (1985), behind the filters of González and Cañizares. */
@Plugin(type = Detector.class)
public final class PanTompkinsDetector implements StreamingDetector {
  static final Option<Double> WINDOW =
      Option.number("pan_tompkins_window_ms", "Integration window (ms)", 150, 40, 400);
  static final Option<Double> THRESHOLD =
      Option.number("pan_tompkins_threshold", "Threshold, from noise to signal", 0.25, 0.01, 1);
  static final Option<Double> REFRACTORY =
      Option.number("pan_tompkins_refractory_ms", "Refractory time (ms)", 200, 50, 1000);
  static final Option<Double> T_WAVE =
      Option.number("pan_tompkins_t_wave_ms", "T-wave test until (ms)", 360, 0, 1000);
  static final Option<Double> SEARCH_BACK =
      Option.number("pan_tompkins_search_back", "Search back after (mean RRs)", 1.66, 1.2, 3);

  /** The paper's sampling rate, for which its integer filters are designed. */
  private static final double RATE = 200;

  private static final GonzalezFilter FILTER = new GonzalezFilter("pan_tompkins");

  /** Creates the plugin. */
  public PanTompkinsDetector() {}

  @Override
  public String key() {
    return "pan-tompkins";
  }

  @Override
  public String description() {
    return "Band-pass, derivative, squaring and integration, with two sets of adaptive thresholds,"
        + " search-back and T-wave rejection. Pan and Tompkins, IEEE Trans Biomed Eng 1985.";
  }

  @Override
  public List<Option<?>> options() {
    List<Option<?>> options = new ArrayList<>(FILTER.options());
    options.addAll(Arrays.asList(WINDOW, THRESHOLD, REFRACTORY, T_WAVE, SEARCH_BACK));
    return options;
  }

  @Override
  public BeatFinder start(Feed feed, LongConsumer beats) {
    // The paper's recursive low-pass and high-pass are these moving means, up to their gain.
    Wave band = FILTER.apply(feed, RATE).mean(6).mean(6).minusAverage(32, 0, 16);
    Wave slope = band.convolve(1 / 8f, 2 / 8f, 0, -2 / 8f, -1 / 8f);
    feed.trace().watch(Stage.BAND_PASS, band);
    feed.trace().watch(Stage.DERIVATIVE, slope);
    return new PanTompkinsFinder(feed, band, slope, beats);
  }
}
