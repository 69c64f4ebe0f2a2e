package org.beatj.imagej.chart;

import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.beatj.beat.Beats;
import org.beatj.beat.Unreadable;
import org.beatj.beat.WaveMarks;
import org.beatj.signal.Recording;
import org.beatj.span.Timeline;

/**
 * What is painted into a page beside the signal: unreadable time, episodes, spans, markers and
 * waves. They are pixels and no ROIs, which would stall ImageJ2. A page is painted anew only if
 * they differ.
 */
public final class PageStretches {
  final List<Unreadable> unreadable;
  final Timeline timeline;

  /** The beats if their waves are measured, and else null. */
  final Beats marked;

  /** Gathers those of a recording and of its beats, which may be null. */
  public PageStretches(Recording recording, Beats beats) {
    unreadable = beats == null ? Collections.emptyList() : beats.unreadable();
    timeline = new Timeline(recording.markers(), beats);
    marked = beats != null && WaveMarks.areMeasured(beats) ? beats : null;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof PageStretches
        && unreadable.equals(((PageStretches) other).unreadable)
        && timeline.equals(((PageStretches) other).timeline)
        && Objects.equals(marked, ((PageStretches) other).marked);
  }

  @Override
  public int hashCode() {
    return 31 * unreadable.hashCode() + timeline.hashCode();
  }
}
