package org.beatj.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.beatj.UsageException;
import org.beatj.analysis.Settings;
import picocli.CommandLine.Option;

/** The options that every command that analyses an ECG shares, as a picocli mixin. */
final class AnalysisOptions {
  @Option(names = "--detector", paramLabel = "KEY", description = "The method that finds beats.")
  private String detector;

  @Option(names = "--classifier", paramLabel = "KEY", description = "The method that labels them.")
  private String classifier;

  @Option(
      names = "--leads",
      paramLabel = "LEADS",
      description = "auto (the default), all, or numbers from 1 or names, such as 1,2 or V5.")
  private String leads;

  @Option(
      names = "--species",
      paramLabel = "KEY",
      description = "human (the default), dog, rabbit, rat or mouse.")
  private String species;

  @Option(
      names = "--rate",
      paramLabel = "HZ",
      description = "The sampling rate, for input that doesn't state it or states it wrongly.")
  private String rate;

  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description =
          "A parameter of the detector or classifier, or a setting of the measures, such as hf_hz=0.15-0.5. May be repeated.")
  private List<String> parameters = new ArrayList<>();

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "The number of threads (default: one a core). Results don't depend on it.")
  private int threads = Runtime.getRuntime().availableProcessors();

  /** Returns the settings, or throws a {@link UsageException} that names the wrong option. */
  Settings settings() {
    return Settings.fromText(given());
  }

  /** Returns the options that the user gave, as {@link Settings#fromText} reads them. */
  Map<String, String> given() {
    Map<String, String> options = new LinkedHashMap<>();
    put(options, "detector", detector);
    put(options, "classifier", classifier);
    put(options, "leads", leads);
    put(options, "species", species);
    put(options, "rate", rate);
    for (String parameter : parameters) {
      int equals = parameter.indexOf('=');
      if (equals < 1) {
        throw new UsageException("--set: '" + parameter + "' is not KEY=VALUE.");
      }
      put(options, parameter.substring(0, equals).trim(), parameter.substring(equals + 1));
    }
    return options;
  }

  int threads() {
    if (threads < 1) {
      throw new UsageException("--threads: '" + threads + "' is not a whole number from 1.");
    }
    return threads;
  }

  private static void put(Map<String, String> options, String key, String value) {
    if (value != null && options.put(key, value) != null) {
      throw new UsageException("The option '" + key + "' is given twice.");
    }
  }
}
