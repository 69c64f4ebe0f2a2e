package org.beatj.command;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.beatj.analysis.Methods;
import org.beatj.analysis.Settings;
import org.beatj.beat.Species;
import org.beatj.imagej.bridge.Form;
import org.beatj.imagej.bridge.MacroOptions;
import org.beatj.imagej.bridge.MenuCommand;
import org.beatj.method.Method;
import org.scijava.plugin.Parameter;

/** A command with the options of an analysis. {@link Settings} checks them and has the defaults. */
abstract class AnalysisCommand extends MenuCommand {
  @Parameter(label = "Detector", required = false, persist = false)
  private String detector;

  @Parameter(label = "Classifier", required = false, persist = false)
  private String classifier;

  @Parameter(label = "Species", required = false, persist = false)
  private String species;

  @Parameter(
      label = "Leads",
      description = "auto, all, numbers or names",
      required = false,
      persist = false)
  private String leads;

  @Parameter(
      label = "Sampling rate (Hz)",
      description = "empty for the recording's own",
      min = "0",
      max = "1000000",
      required = false,
      persist = false)
  private Double rate;

  /** The options of detector and classifier, as a macro spells them: {@code chen_alpha=0.1}. */
  @Parameter(label = "Parameters", style = METHOD_OPTIONS, required = false, persist = false)
  private String parameters;

  /** The settings of the measures, as a macro spells them: {@code hf_hz=0.15-0.5}. */
  @Parameter(label = "Measure Settings", style = MEASURE_OPTIONS, required = false, persist = false)
  private String measureSettings;

  @Override
  protected void prepare(Form form) {
    Settings defaults = Settings.defaults();
    form.offer("detector", keys(defaults.detector(), Methods.detectors()));
    form.offer("classifier", keys(defaults.classifier(), Methods.classifiers()));
    offerSpecies(form);
    // The leads and the rate of the last recording say nothing of the next.
    form.suggest("leads", defaults.leads());
    form.suggest("rate", null);
  }

  /** Makes the dialog start from the settings of an earlier analysis, but for its rate. */
  static void suggest(Form form, Settings earlier) {
    Map<String, String> last = earlier.withWaves(false).toText();
    for (String key : new String[] {"detector", "classifier", "species", "leads"}) {
      form.suggest(key, last.remove(key));
    }
    Map<String, String> measures = earlier.measures().toText();
    last.remove("rate");
    last.keySet().removeAll(measures.keySet());
    form.suggest("parameters", MacroOptions.format(last));
    form.suggest("measure_settings", MacroOptions.format(measures));
  }

  /** Returns the options in a group of them, which may be null. */
  static Map<String, String> optionsIn(String group) {
    Map<String, String> options = MacroOptions.parse(group == null ? "" : group);
    options.replaceAll((key, value) -> value == null ? "" : value);
    return options;
  }

  static void offerSpecies(Form form) {
    form.offer(
        "species", Stream.of(Species.values()).map(Species::key).collect(Collectors.toList()));
  }

  /** Returns the settings, or throws a {@link org.beatj.UsageException} for a wrong option. */
  final Settings settings() {
    return Settings.fromText(given());
  }

  /** Returns the options that were given, as {@link Settings#fromText} reads them. */
  final Map<String, String> given() {
    Map<String, String> given = new LinkedHashMap<>();
    given.put("detector", detector);
    given.put("classifier", classifier);
    given.put("species", species);
    given.put("leads", leads);
    given.put("rate", rate == null ? null : rate.toString());
    given.values().removeIf(value -> value == null);
    given.putAll(optionsIn(parameters));
    given.putAll(optionsIn(measureSettings));
    return given;
  }

  private static List<String> keys(Method first, List<? extends Method> all) {
    return Stream.concat(Stream.of(first), all.stream())
        .map(Method::key)
        .distinct()
        .collect(Collectors.toList());
  }
}
