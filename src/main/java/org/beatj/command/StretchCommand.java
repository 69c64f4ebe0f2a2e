package org.beatj.command;

import org.scijava.plugin.Parameter;

/** An edit of a stretch of time. */
abstract class StretchCommand extends ReviewCommand {
  @Parameter(label = "From (s)", min = "0", persist = false)
  private Double from;

  @Parameter(label = "To (s)", min = "0", persist = false)
  private Double to;

  final long start() {
    return sample(from);
  }

  final long end() {
    return sample(to);
  }
}
