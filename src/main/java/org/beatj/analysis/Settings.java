package org.beatj.analysis;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.beatj.UsageException;
import org.beatj.beat.BeatSource;
import org.beatj.beat.Species;
import org.beatj.classify.Classifier;
import org.beatj.detect.Detector;
import org.beatj.detect.pulse.PulseDetector;
import org.beatj.measure.MeasureSettings;
import org.beatj.method.MethodContext;
import org.beatj.method.Option;
import org.beatj.method.OptionValues;
import org.beatj.signal.Recording;

/**
 * Everything that decides the beats of a recording and their measures. It is immutable.
 *
 * <pre>{@code
 * Settings settings = Settings.defaults().withSpecies(Species.MOUSE).with("detector", "chen");
 * }</pre>
 */
public final class Settings {
  private static final Option<Double> RATE = Option.number("rate", "Sampling rate (Hz)", 0, 0, 1e6);
  private static final Option<Boolean> WAVES =
      Option.of(
          "waves", "Measure the waves", false, "true or false", Settings::flag, String::valueOf);

  private final Detector detector;
  private final Classifier classifier;
  private final LeadChoice leads;
  private final MeasureSettings measures;
  private final OptionValues values;

  private Settings(
      Detector detector,
      Classifier classifier,
      LeadChoice leads,
      MeasureSettings measures,
      OptionValues values) {
    this.detector = detector;
    this.classifier = classifier;
    this.leads = leads;
    this.measures = measures;
    this.values = values;
  }

  /** Returns the default methods, on the ECG leads of a human, at the recording's own rate. */
  public static Settings defaults() {
    return new Settings(
        Methods.detector("beatj"),
        Methods.classifier("beatj"),
        LeadChoice.AUTO,
        MeasureSettings.of(Species.HUMAN),
        OptionValues.DEFAULTS);
  }

  /** Reads the form that {@link #toText()} writes. What is left out keeps its default. */
  public static Settings fromText(Map<String, String> options) {
    Settings settings = defaults();
    for (Map.Entry<String, String> option : options.entrySet()) {
      settings = settings.with(option.getKey(), option.getValue());
    }
    settings.checkOptionsApply();
    // Bands that overlap are refused here, before any work is done.
    settings.measures.limits();
    return settings;
  }

  private static boolean flag(String text) {
    if (!text.matches("true|false")) {
      throw new IllegalArgumentException();
    }
    return Boolean.parseBoolean(text);
  }

  /** Returns the detector. */
  public Detector detector() {
    return detector;
  }

  /** Returns the classifier. */
  public Classifier classifier() {
    return classifier;
  }

  /** Returns what the beats of a recording are taken from with these settings. */
  public BeatSource source(Recording recording) {
    return recording.holdsIntervals()
        ? BeatSource.INTERVALS
        : suitedTo(recording).detector.source();
  }

  /** Returns these settings, but with the detector for pulses if they would take one for an ECG. */
  public Settings suitedTo(Recording recording) {
    return recording.holdsPulse() && detector.source() == BeatSource.ECG
        ? withDetector(Methods.detector(PulseDetector.KEY))
        : this;
  }

  /** Returns the leads to analyse. */
  public LeadChoice leads() {
    return leads;
  }

  /** Returns the species. */
  public Species species() {
    return measures.species();
  }

  /** Returns how the beats are measured. */
  public MeasureSettings measures() {
    return measures;
  }

  /** Returns the sampling rate in Hz that overrides the recording's own, if one is set. */
  public OptionalDouble rate() {
    double rate = values.get(RATE);
    return rate > 0 ? OptionalDouble.of(rate) : OptionalDouble.empty();
  }

  /** Returns whether an analysis also marks the P, QRS and T waves. */
  public boolean waves() {
    return values.get(WAVES);
  }

  /** Returns the options of the chosen detector and classifier. */
  public List<Option<?>> options() {
    List<Option<?>> options = new ArrayList<>(detector.options());
    options.addAll(classifier.options());
    return options;
  }

  /** Returns what a method needs to know of these settings. */
  public MethodContext context() {
    return new MethodContext(species(), values);
  }

  /** Returns these settings with another detector. */
  public Settings withDetector(Detector newDetector) {
    return new Settings(newDetector, classifier, leads, measures, values);
  }

  /** Returns these settings with another classifier. */
  public Settings withClassifier(Classifier newClassifier) {
    return new Settings(detector, newClassifier, leads, measures, values);
  }

  /** Returns these settings with other leads. */
  public Settings withLeads(LeadChoice newLeads) {
    return new Settings(detector, classifier, newLeads, measures, values);
  }

  /** Returns these settings with another species. */
  public Settings withSpecies(Species newSpecies) {
    return withMeasures(measures.withSpecies(newSpecies));
  }

  /** Returns these settings with others for the measures, and with their species. */
  public Settings withMeasures(MeasureSettings newMeasures) {
    return new Settings(detector, classifier, leads, newMeasures, values);
  }

  /** Returns these settings with or without the waves. */
  public Settings withWaves(boolean marked) {
    return with(WAVES, marked);
  }

  /** Returns these settings with a sampling rate in Hz; 0 stands for the recording's own. */
  public Settings withRate(double rate) {
    return with(RATE, rate);
  }

  /** Returns these settings with a value for an option of a method or of the measures. */
  public <T> Settings with(Option<T> option, T value) {
    return MeasureSettings.options().contains(option)
        ? withMeasures(measures.with(option, value))
        : withValues(values.with(option, value));
  }

  /**
   * Returns these settings with one option as a macro spells it: {@code detector}, {@code
   * classifier}, {@code leads}, {@code species}, {@code rate}, {@code waves}, or an option of a
   * method or of the measures.
   *
   * @throws UsageException if the key is unknown or the value isn't allowed
   */
  public Settings with(String key, String value) {
    switch (key) {
      case "detector":
        return withDetector(Methods.detector(value));
      case "classifier":
        return withClassifier(Methods.classifier(value));
      case "leads":
        return withLeads(LeadChoice.parse(value));
      case "species":
        return withSpecies(Species.parse(value));
      case "rate":
        return withValues(values.withText(RATE, value));
      case "waves":
        return withValues(values.withText(WAVES, value));
      default:
        if (MeasureSettings.option(key).isPresent()) {
          return withMeasures(measures.with(key, value));
        }
        Option<?> option = Methods.option(key).orElseThrow(() -> unusable(key, "is unknown"));
        return withValues(values.withText(option, value));
    }
  }

  private Settings withValues(OptionValues newValues) {
    return new Settings(detector, classifier, leads, measures, newValues);
  }

  /** Returns every setting as a macro spells it, in a fixed order; {@code waves} only if set. */
  public Map<String, String> toText() {
    Map<String, String> text = new LinkedHashMap<>();
    text.put("detector", detector.key());
    text.put("classifier", classifier.key());
    text.put("leads", leads.toString());
    text.put("species", species().key());
    text.put("rate", values.text(RATE));
    if (waves()) {
      text.put(WAVES.key(), values.text(WAVES));
    }
    for (Option<?> option : options()) {
      text.put(option.key(), values.text(option));
    }
    text.putAll(measures.toText());
    return text;
  }

  /** Refuses a value for a method that isn't chosen, which would silently do nothing. */
  private void checkOptionsApply() {
    for (String key : values.changedKeys()) {
      if (!toText().containsKey(key) && !key.equals(WAVES.key())) {
        throw unusable(key, "belongs to a method that isn't chosen");
      }
    }
  }

  private UsageException unusable(String key, String why) {
    String keys = String.join(", ", toText().keySet());
    return new UsageException(
        "The option '" + key + "' " + why + ". The options are " + keys + ".");
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Settings && toText().equals(((Settings) other).toText());
  }

  @Override
  public int hashCode() {
    return toText().hashCode();
  }

  @Override
  public String toString() {
    return toText().toString();
  }
}
