package org.beatj.command;

import java.util.Locale;
import org.beatj.beat.WaveMark;
import org.beatj.imagej.review.Correction;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/**
 * Puts a {@code marker} of the average beat of a {@code cluster}, or {@code only} of its beats with
 * one label, {@code at} so many milliseconds from the main peak. Each beat's mark moves by as much.
 */
@Plugin(
    type = Command.class,
    label = "Move Wave Marker...",
    headless = true,
    attrs = @Attr(name = "no-legacy"))
public final class MoveWaveMarker extends ClusterCommand {
  @Parameter(
      label = "Marker",
      choices = {"p_on", "p_peak", "p_off", "qrs_on", "qrs_off", "t_peak", "t_off"},
      persist = false)
  private String marker;

  @Parameter(
      label = "At (ms)",
      description = "from the main peak, negative before it",
      min = "-2000",
      max = "2000",
      persist = false)
  private Double at;

  /** Creates the command. */
  public MoveWaveMarker() {}

  @Override
  public void run() {
    WaveMark mark = WaveMark.valueOf(marker.toUpperCase(Locale.ROOT));
    apply(Correction.moveMarker(review(), group(), mark, sample(at / 1000)));
  }
}
