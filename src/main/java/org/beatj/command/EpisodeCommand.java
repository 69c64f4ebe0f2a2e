package org.beatj.command;

import org.beatj.beat.Beats;
import org.beatj.imagej.bridge.Form;
import org.beatj.imagej.review.window.ReviewWindow;
import org.scijava.plugin.Parameter;

/** An edit of the episode of fibrillation that holds a time. */
abstract class EpisodeCommand extends ReviewCommand {
  @Parameter(label = "At (s)", description = "any time in the episode", min = "0", persist = false)
  private Double at;

  @Override
  protected void prepare(Form form) {
    Beats beats = document().requireBeats();
    ReviewWindow.of(document())
        .map(ReviewWindow::sample)
        .filter(sample -> beats.episodeAt(sample).isPresent())
        .ifPresent(sample -> form.suggest("at", sample / beats.rate()));
  }

  final long at() {
    return sample(at);
  }
}
