package org.beatj.span;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.beatj.beat.Beats;
import org.beatj.beat.NamedSpan;
import org.beatj.beat.RhythmEpisode;
import org.beatj.beat.Stretch;
import org.beatj.plot.AxisScale;
import org.beatj.plot.Lettering;
import org.beatj.plot.Palette;
import org.beatj.plot.PlotPath;
import org.beatj.plot.Surface;
import org.beatj.signal.Marker;
import org.beatj.text.Words;

/**
 * The episodes, spans and markers of a recording, as every view of it draws them: a labelled ribbon
 * along the top for each stretch, and a line with a label at its foot for each marker. It is
 * immutable.
 */
public final class Timeline {
  private static final int ATRIAL = 0xAA4499;
  private static final int VENTRICULAR = 0xCC3311;
  private static final int MARKER = 0x4B5563;
  private static final double RIBBON_OPACITY = 0.32;
  private static final double TINT_OPACITY = 0.07;
  private static final double LINE_SPACING = 1.35;
  private static final int PADDING = 3;

  private final List<RhythmEpisode> episodes;
  private final List<NamedSpan> spans;
  private final List<Marker> markers;

  /** Gathers a file's markers, and the episodes and spans of its beats, which may be null. */
  public Timeline(List<Marker> markers, Beats beats) {
    this.markers = new ArrayList<>(markers);
    episodes = beats == null ? new ArrayList<>() : beats.episodes();
    spans = beats == null ? new ArrayList<>() : beats.spans();
  }

  /** Returns whether there is nothing to draw. */
  public boolean isEmpty() {
    return episodes.isEmpty() && spans.isEmpty() && markers.isEmpty();
  }

  /** Returns the labels of all that lies within a reach of a sample. */
  public List<String> labelsAt(long sample, long reach) {
    List<String> labels = new ArrayList<>();
    episodes.stream()
        .filter(each -> each.contains(sample))
        .forEach(each -> labels.add(each.kind().description()));
    spans.stream().filter(each -> each.contains(sample)).forEach(each -> labels.add(each.name()));
    markers.stream()
        .filter(each -> Math.abs(each.sample() - sample) <= reach)
        .findFirst()
        .ifPresent(each -> labels.add(each.text()));
    return labels;
  }

  /**
   * Draws what lies in a range of samples. However much that is, the drawing stays small.
   *
   * @param samples maps the range to its place
   * @param size that of the labels' letters
   */
  public void draw(Surface surface, AxisScale samples, double top, double bottom, double size) {
    Drawing drawing = new Drawing(surface, samples, top, bottom, size);
    Map<String, Integer> colors = new HashMap<>();
    for (NamedSpan span : spans) {
      colors.putIfAbsent(span.name(), Palette.series(colors.size()));
      drawing.ribbon(span, span.name(), colors.get(span.name()), false);
    }
    drawing.keepLanes();
    for (RhythmEpisode episode : episodes) {
      boolean atrial = episode.kind() == RhythmEpisode.Kind.ATRIAL_FIBRILLATION;
      drawing.ribbon(episode, episode.kind().description(), atrial ? ATRIAL : VENTRICULAR, true);
    }
    drawing.markers(markers);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Timeline
        && episodes.equals(((Timeline) other).episodes)
        && spans.equals(((Timeline) other).spans)
        && markers.equals(((Timeline) other).markers);
  }

  @Override
  public int hashCode() {
    return Objects.hash(episodes, spans, markers);
  }

  /** One view of the timeline. Ribbons that overlap go into lanes, one below the other. */
  private static final class Drawing {
    private final Surface surface;
    private final AxisScale x;
    private final double top;
    private final double bottom;
    private final Lettering lettering;
    private final double laneHeight;

    /** The sample at which the last ribbon of each lane ends. */
    private final long[] laneEnds;

    private int firstLane;

    Drawing(Surface surface, AxisScale x, double top, double bottom, double size) {
      this.surface = surface;
      this.x = x;
      this.top = top;
      this.bottom = bottom;
      lettering = Lettering.PLAIN.sized(size).colored(Lettering.TITLE.color);
      laneHeight = Math.ceil(LINE_SPACING * size);
      laneEnds = new long[(int) Math.max(2, (bottom - top) / laneHeight - 1)];
    }

    /** Leaves the lanes that are in use to what is in them, but for the last that there is. */
    void keepLanes() {
      long used = Arrays.stream(laneEnds).filter(end -> end > 0).count();
      firstLane = (int) Math.min(used, laneEnds.length - 1L);
      laneEnds[firstLane] = 0;
    }

    void ribbon(Stretch stretch, String label, int color, boolean tinted) {
      if (stretch.end() <= x.min || stretch.start() >= x.max) {
        return;
      }
      int lane = firstLane;
      while (lane < laneEnds.length - 1 && laneEnds[lane] > stretch.start()) {
        lane++;
      }
      double left = x.place(stretch.start());
      double right = x.place(stretch.end());
      if (laneEnds[lane] > 0 && right - x.place(laneEnds[lane]) < 1) {
        return;
      }
      laneEnds[lane] = stretch.end();
      double y = top + lane * laneHeight;
      surface.fill(new PlotPath().box(left, y, right, y + laneHeight), color, RIBBON_OPACITY);
      if (tinted) {
        surface.fill(new PlotPath().box(left, y + laneHeight, right, bottom), color, TINT_OPACITY);
      }
      PlotPath edges = new PlotPath();
      if (stretch.start() >= x.min) {
        edges.line(left, y, left, bottom);
      }
      if (stretch.end() <= x.max) {
        edges.line(right, y, right, bottom);
      }
      surface.stroke(edges, color, lettering.size / 12);
      write(label, left, right, y + lettering.size);
    }

    void markers(List<Marker> all) {
      List<Marker> shown = new ArrayList<>();
      double last = Double.NEGATIVE_INFINITY;
      for (Marker marker : all) {
        double place = x.place(marker.sample());
        if (marker.sample() >= x.min && marker.sample() < x.max && place - last >= 2) {
          shown.add(marker);
          last = place;
        }
      }
      PlotPath lines = new PlotPath();
      PlotPath feet = new PlotPath();
      for (int i = 0; i < shown.size(); i++) {
        double left = x.place(shown.get(i).sample());
        double right = i + 1 < shown.size() ? x.place(shown.get(i + 1).sample()) : x.to;
        lines.line(left, top, left, bottom);
        feet.lift().to(left - PADDING, bottom).to(left, bottom - 2 * PADDING);
        feet.to(left + PADDING, bottom);
        write(shown.get(i).text(), left + 1, right, bottom - PADDING);
      }
      surface.stroke(lines, MARKER, lettering.size / 16);
      surface.fill(feet, MARKER, 1);
    }

    /** Writes as much of a label as has room, if that is more than a few letters. */
    private void write(String label, double left, double right, double baseline) {
      double room = right - left - 2 * PADDING;
      String text = Words.shortened(label, each -> surface.width(each, lettering) <= room);
      if (text.equals(label) || text.length() > 3) {
        surface.write(text, left + PADDING, baseline, lettering);
      }
    }
  }
}
