package org.beatj.command;

import org.beatj.imagej.review.Correction;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Plugin;

/** Deletes the beats of a {@code cluster} as artefacts, or {@code only} those with one label. */
@Plugin(
    type = Command.class,
    label = "Reject Cluster...",
    headless = true,
    attrs = @Attr(name = "no-legacy"))
public final class RejectCluster extends ClusterCommand {

  /** Creates the command. */
  public RejectCluster() {}

  @Override
  public void run() {
    apply(Correction.reject(review(), group()));
  }
}
