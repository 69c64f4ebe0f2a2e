package org.beatj.command;

import org.beatj.analysis.Result;
import org.beatj.analysis.Settings;
import org.beatj.beat.edit.History;
import org.beatj.imagej.EcgDocument;
import org.beatj.imagej.bridge.Form;
import org.beatj.imagej.input.HostSignal;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Plugin;

/** Finds the beats of a signal and leaves them labelled Q. It has {@link AnalyzeEcg}'s inputs. */
@Plugin(
    type = Command.class,
    label = "Detect Beats...",
    headless = true,
    attrs = @Attr(name = "no-legacy"))
public final class DetectBeats extends SignalCommand {
  /** Creates the command. */
  public DetectBeats() {}

  @Override
  protected void prepare(Form form) {
    super.prepare(form);
    form.hide("classifier");
  }

  @Override
  public void run() {
    Settings settings = settings();
    HostSignal source = source(settings);
    document().ifPresent(EcgDocument::confirmDiscard);
    Result result = analysis(settings, "Detecting beats").detect(source.recording());
    publish(source, result, History.of(result.beats()), settings);
  }
}
