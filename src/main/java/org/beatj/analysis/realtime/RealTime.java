package org.beatj.analysis.realtime;

import java.util.LinkedHashMap;
import java.util.Map;
import org.beatj.analysis.BeatStream;
import org.beatj.analysis.Settings;
import org.beatj.classify.StreamingClassifier;
import org.beatj.detect.StreamingDetector;

/** Settings for work that needs real-time methods, which BeatJ's defaults are not. */
public final class RealTime {
  private static final String DETECTOR = BeatStream.defaults().detector().key();
  private static final String CLASSIFIER = BeatStream.defaults().classifier().key();

  private RealTime() {}

  /** Reads options as {@link Settings#fromText} does, with real-time methods as the defaults. */
  public static Settings fromText(Map<String, String> given) {
    Map<String, String> options = new LinkedHashMap<>(given);
    options.putIfAbsent("detector", DETECTOR);
    options.putIfAbsent("classifier", CLASSIFIER);
    return Settings.fromText(options);
  }

  /** Returns settings with a real-time method in place of each that is none. */
  public static Settings nearest(Settings settings) {
    Settings detecting =
        settings.detector() instanceof StreamingDetector
            ? settings
            : settings.with("detector", DETECTOR);
    return detecting.classifier() instanceof StreamingClassifier
        ? detecting
        : detecting.with("classifier", CLASSIFIER);
  }
}
