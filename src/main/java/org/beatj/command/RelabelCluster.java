package org.beatj.command;

import org.beatj.beat.BeatClass;
import org.beatj.imagej.review.Correction;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/**
 * Gives a {@code label} to the beats of a {@code cluster}, or {@code only} to those with one label.
 */
@Plugin(
    type = Command.class,
    label = "Relabel Cluster...",
    headless = true,
    attrs = @Attr(name = "no-legacy"))
public final class RelabelCluster extends ClusterCommand {

  @Parameter(label = "Label", persist = false)
  private BeatClass label;

  /** Creates the command. */
  public RelabelCluster() {}

  @Override
  public void run() {
    apply(Correction.relabel(review(), group(), label));
  }
}
