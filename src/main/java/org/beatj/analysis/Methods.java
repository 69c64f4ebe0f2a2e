package org.beatj.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.beatj.UsageException;
import org.beatj.classify.Classifier;
import org.beatj.detect.Detector;
import org.beatj.method.Method;
import org.beatj.method.Option;
import org.beatj.runtime.Plugins;

/** The installed detectors and classifiers, BeatJ's own and those of other jars. */
public final class Methods {
  private Methods() {}

  /** Returns the detectors, highest priority first. */
  public static List<Detector> detectors() {
    return Plugins.of(Detector.class);
  }

  /** Returns the classifiers, highest priority first. */
  public static List<Classifier> classifiers() {
    return Plugins.of(Classifier.class);
  }

  /** Returns the detector with a key, or throws a {@link UsageException} that lists the keys. */
  public static Detector detector(String key) {
    return find("detector", detectors(), key);
  }

  /** Returns the classifier with a key, or throws a {@link UsageException} that lists the keys. */
  public static Classifier classifier(String key) {
    return find("classifier", classifiers(), key);
  }

  /** Returns the option with a key, whichever method has it. */
  public static Optional<Option<?>> option(String key) {
    List<Method> methods = new ArrayList<>(detectors());
    methods.addAll(classifiers());
    return methods.stream()
        .<Option<?>>flatMap(method -> method.options().stream())
        .filter(option -> option.key().equals(key))
        .findFirst();
  }

  private static <M extends Method> M find(String kind, List<M> methods, String key) {
    for (M method : methods) {
      if (method.key().equalsIgnoreCase(key.trim())) {
        return method;
      }
    }
    String keys = methods.stream().map(Method::key).collect(Collectors.joining(", "));
    throw new UsageException(kind + ": '" + key + "' is unknown. Use one of " + keys + ".");
  }
}
