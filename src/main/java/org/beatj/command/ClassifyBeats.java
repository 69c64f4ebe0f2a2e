package org.beatj.command;

import java.util.LinkedHashMap;
import java.util.Map;
import org.beatj.BeatJException;
import org.beatj.analysis.Result;
import org.beatj.analysis.Settings;
import org.beatj.beat.edit.History;
import org.beatj.imagej.EcgDocument;
import org.beatj.imagej.bridge.Form;
import org.beatj.imagej.input.HostSignal;
import org.beatj.method.Option;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Plugin;

/**
 * Labels the beats that an image has, whether detected, edited or loaded. Their positions stay, and
 * so do the labels that a user gave. It has {@link AnalyzeEcg}'s inputs, but species and leads
 * default to those with which the beats were found.
 */
@Plugin(
    type = Command.class,
    label = "Classify Beats...",
    headless = true,
    attrs = @Attr(name = "no-legacy"))
public final class ClassifyBeats extends SignalCommand {
  /** Creates the command. */
  public ClassifyBeats() {}

  @Override
  protected void prepare(Form form) {
    super.prepare(form);
    withBeats();
    form.hide("table");
    form.hide("column");
    form.hide("detector");
    form.hide("rate");
  }

  @Override
  public void run() {
    EcgDocument document = withBeats();
    Settings settings = settingsAfter(document.settings());
    HostSignal source = source(settings);
    History history = document.history();
    Result result =
        analysis(settings, "Classifying beats").classify(source.recording(), history.beats());
    if (document.history() != history) {
      throw new BeatJException("The beats were changed meanwhile. Run Classify Beats... again.");
    }
    publish(source, result, history.reclassified(result.beats()), settings);
  }

  private EcgDocument withBeats() {
    return document()
        .filter(document -> document.beats().isPresent())
        .orElseThrow(
            () ->
                new BeatJException(
                    "There are no beats to classify. Run Detect Beats... or Load Beats... first."));
  }

  /** Keeps the detector that found the beats, so that saved settings tell how they came about. */
  private Settings settingsAfter(Settings detection) {
    Map<String, String> found = detection.toText();
    Map<String, String> options = new LinkedHashMap<>();
    for (String key : new String[] {"detector", "species", "leads", "rate"}) {
      options.put(key, found.get(key));
    }
    options.putAll(detection.measures().toText());
    options.putAll(given());
    Settings settings = Settings.fromText(options).withDetector(detection.detector());
    for (Option<?> option : detection.detector().options()) {
      settings = settings.with(option.key(), found.get(option.key()));
    }
    return settings;
  }
}
