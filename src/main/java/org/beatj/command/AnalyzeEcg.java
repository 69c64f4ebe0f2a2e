package org.beatj.command;

import org.beatj.analysis.Result;
import org.beatj.analysis.Settings;
import org.beatj.beat.edit.History;
import org.beatj.imagej.EcgDocument;
import org.beatj.imagej.input.HostSignal;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/**
 * Finds and labels the beats of a signal, and shows them in an overlay and in Results.
 *
 * <p>Inputs: {@code image} (default: the active one), or {@code signal} (a {@code
 * RandomAccessibleInterval}, array, list, {@code Plot}, {@code ResultsTable} or {@code Recording}),
 * or {@code table} and {@code column}; {@code detector}, {@code classifier}, {@code leads}, {@code
 * species}, {@code rate}, {@code waves}, and the methods' {@code parameters} as a macro spells
 * them. Outputs: {@code beats}, {@code results}, {@code overlay} and {@code image}.
 */
@Plugin(
    type = Command.class,
    label = "Analyze ECG...",
    headless = true,
    attrs = @Attr(name = "no-legacy"))
public final class AnalyzeEcg extends SignalCommand {
  @Parameter(label = "Measure the waves (PR, QRS, QT)", required = false, persist = false)
  private boolean waves;

  /** Creates the command. */
  public AnalyzeEcg() {}

  @Override
  public void run() {
    Settings settings = settings().withWaves(waves);
    HostSignal source = source(settings);
    document().ifPresent(EcgDocument::confirmDiscard);
    Result result = analysis(settings, "Analyzing the ECG").analyze(source.recording());
    publish(source, result, History.of(result.beats()), settings);
  }
}
