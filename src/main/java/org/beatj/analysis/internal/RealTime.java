package org.beatj.analysis.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.beatj.UsageException;
import org.beatj.analysis.Methods;
import org.beatj.analysis.Settings;
import org.beatj.classify.StreamingClassifier;
import org.beatj.detect.StreamingDetector;
import org.beatj.method.Method;

/** Settings for work that needs real-time methods, which BeatJ's defaults are not. */
public final class RealTime {
  private static final String DETECTOR = "pan-tompkins";
  private static final String CLASSIFIER = "gonzalez";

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

  /** Throws a {@link UsageException} that lists the choices, if a method isn't a real-time one. */
  public static void check(Settings settings) {
    check("detector", settings.detector(), StreamingDetector.class, Methods.detectors());
    check("classifier", settings.classifier(), StreamingClassifier.class, Methods.classifiers());
  }

  private static void check(String kind, Method method, Class<?> type, List<? extends Method> all) {
    if (!type.isInstance(method)) {
      String keys =
          all.stream().filter(type::isInstance).map(Method::key).collect(Collectors.joining(", "));
      throw new UsageException(
          kind + ": '" + method.key() + "' needs the whole recording. Use one of " + keys + ".");
    }
  }
}
