package org.beatj.command;

import org.beatj.beat.BeatClass;
import org.beatj.review.Group;
import org.scijava.plugin.Parameter;

/** An edit of the beats of a cluster. */
abstract class ClusterCommand extends ReviewCommand {
  private static final String ANY = "any";

  @Parameter(label = "Cluster", description = "0 for beats without one", min = "0", persist = false)
  private Integer cluster;

  @Parameter(
      label = "Only those labelled",
      choices = {ANY, "N", "S", "V", "F", "Q"},
      required = false,
      persist = false)
  private String only = ANY;

  final Group group() {
    Group whole = new Group(cluster);
    return only.equals(ANY) ? whole : whole.only(BeatClass.parse(only));
  }
}
