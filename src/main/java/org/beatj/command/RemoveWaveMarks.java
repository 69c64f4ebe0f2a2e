package org.beatj.command;

import org.beatj.beat.EcgWave;
import org.beatj.imagej.review.Correction;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/**
 * Removes the marks of a {@code wave} from the beats of a {@code cluster}, or {@code only} from
 * those with one label.
 */
@Plugin(
    type = Command.class,
    label = "Remove Wave Marks...",
    headless = true,
    attrs = @Attr(name = "no-legacy"))
public final class RemoveWaveMarks extends ClusterCommand {
  @Parameter(label = "Wave", persist = false)
  private EcgWave wave;

  /** Creates the command. */
  public RemoveWaveMarks() {}

  @Override
  public void run() {
    apply(Correction.removeWave(review(), group(), wave));
  }
}
