package org.beatj.command;

import org.beatj.BeatJException;
import org.beatj.analysis.LeadChoice;
import org.beatj.imagej.EcgDocument;
import org.beatj.imagej.bridge.Form;
import org.beatj.imagej.chart.Chart;
import org.beatj.imagej.chart.ChartView;
import org.beatj.text.Words;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/**
 * Chooses what a chart shows. It changes the picture alone, never the samples or the beats.
 *
 * <p>Inputs: {@code image}, {@code leads}, {@code gain} in mm/mV, {@code seconds} per row, {@code
 * filtered}, {@code hideWaves}, and the {@code time} in seconds to turn to.
 */
@Plugin(
    type = Command.class,
    label = "Chart View...",
    headless = true,
    attrs = @Attr(name = "no-legacy"))
public final class SetChartView extends DocumentCommand {
  @Parameter(
      label = "Leads",
      description = "auto, all, numbers or names",
      required = false,
      persist = false)
  private String leads = LeadChoice.AUTO.toString();

  @Parameter(
      label = "Gain (mm/mV)",
      description = "empty to fit",
      required = false,
      persist = false)
  private Double gain;

  @Parameter(
      label = "Seconds per row",
      description = "empty to suit the species",
      required = false,
      persist = false)
  private Double seconds;

  @Parameter(
      label = "Go to time (s)",
      description = "empty to stay",
      min = "0",
      required = false,
      persist = false)
  private Double time;

  @Parameter(
      label = "Filter wander and noise out of the picture",
      required = false,
      persist = false)
  private boolean filtered;

  @Parameter(label = "Hide the marks of the waves", required = false, persist = false)
  private boolean hideWaves;

  /** Creates the command. */
  public SetChartView() {}

  @Override
  protected void prepare(Form form) {
    ChartView view = chart(document()).view();
    form.suggest("leads", view.leads());
    form.suggest("gain", view.gain() == ChartView.AUTO ? null : view.gain());
    form.suggest("seconds", view.secondsPerRow() == ChartView.AUTO ? null : view.secondsPerRow());
    form.suggest("time", null);
    form.suggest("filtered", view.filtered());
    form.suggest("hide_waves", !view.waves());
  }

  @Override
  public void run() {
    EcgDocument document = document();
    Chart chart = chart(document);
    double duration = document.recording().duration();
    if (time != null && time > duration) {
      throw new BeatJException("time: the recording ends at " + Words.plain(duration, 7) + " s.");
    }
    chart.setView(
        ChartView.DEFAULT
            .withLeads(LeadChoice.parse(leads))
            .withGain(gain == null ? ChartView.AUTO : gain)
            .withSecondsPerRow(seconds == null ? ChartView.AUTO : seconds)
            .withFiltered(filtered)
            .withWaves(!hideWaves));
    if (time != null) {
      chart.goTo(Math.round(time * document.recording().rate()));
    }
  }

  private static Chart chart(EcgDocument document) {
    return document
        .chart()
        .orElseThrow(
            () ->
                new BeatJException(
                    document.image().getTitle() + " is an image of samples, not a chart."));
  }
}
