package org.beatj.imagej.chart;

import java.util.Collections;
import java.util.List;
import org.beatj.beat.Beats;
import org.beatj.beat.Unreadable;
import org.beatj.signal.Recording;
import org.beatj.span.Timeline;

/**
 * What is painted into a page beside the signal: unreadable time, episodes, spans and markers. They
 * are pixels and no ROIs, which would stall ImageJ2. A page is painted anew only if they differ.
 */
public final class PageStretches {
  final List<Unreadable> unreadable;
  final Timeline timeline;

  /** Gathers those of a recording and of its beats, which may be null. */
  public PageStretches(Recording recording, Beats beats) {
    unreadable = beats == null ? Collections.emptyList() : beats.unreadable();
    timeline = new Timeline(recording.markers(), beats);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof PageStretches
        && unreadable.equals(((PageStretches) other).unreadable)
        && timeline.equals(((PageStretches) other).timeline);
  }

  @Override
  public int hashCode() {
    return 31 * unreadable.hashCode() + timeline.hashCode();
  }
}
