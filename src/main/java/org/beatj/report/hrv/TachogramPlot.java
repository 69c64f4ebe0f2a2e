package org.beatj.report.hrv;

import java.util.BitSet;
import java.util.Comparator;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.beatj.beat.BeatClass;
import org.beatj.beat.Beats;
import org.beatj.beat.Stretch;
import org.beatj.measure.NnIntervals;
import org.beatj.plot.AxisScale;
import org.beatj.plot.Lettering;
import org.beatj.plot.Palette;
import org.beatj.plot.Panel;
import org.beatj.plot.PlotArea;
import org.beatj.plot.PlotPath;
import org.beatj.plot.Range;
import org.beatj.plot.RrRange;
import org.beatj.plot.Surface;
import org.beatj.span.Timeline;

/** The RR intervals of a stretch by time: the NN intervals, and apart from them all others. */
final class TachogramPlot {
  /** With more intervals than this to a unit of width, a line would be a smear. */
  private static final double DENSEST_LINE = 4;

  private static final int LEFT_OUT = 0xA3ABB4;
  private static final int SUSPECT = 0x000000;
  private static final double DOT = 2.6;

  private final Beats beats;
  private final Stretch stretch;
  private final NnIntervals nn;
  private final BitSet suspects;
  private final Timeline timeline;
  private final int[] ends;
  private final Range range;
  private final boolean cut;

  TachogramPlot(Beats beats, Stretch stretch, NnIntervals nn, BitSet suspects, Timeline timeline) {
    this.beats = beats;
    this.stretch = stretch;
    this.nn = nn;
    this.suspects = suspects;
    this.timeline = timeline;
    ends =
        IntStream.range(beats.indexFrom(stretch.start()), beats.indexFrom(stretch.end()))
            .filter(i -> beats.rrMs(i) > 0)
            .toArray();
    RrRange shown = new RrRange(beats, IntStream.of(ends));
    range = shown.range;
    cut = shown.cut;
    if (!range.isEmpty() && !timeline.isEmpty()) {
      range.add(range.max() + 0.12 * range.width());
    }
  }

  void draw(Surface surface, PlotArea area) {
    if (range.isEmpty()) {
      area.leaveEmpty(surface, "Tachogram", "There is no RR interval.");
      return;
    }
    double rate = beats.rate();
    AxisScale x =
        new AxisScale(stretch.start() / rate, stretch.end() / rate, area.left, area.right);
    String title = "Tachogram" + (cut ? ", with longer intervals at the top edge" : "");
    Panel panel = new Panel(surface, title, x, range.padded(area.bottom, area.top));
    panel
        .yAxis(0)
        .timeAxis()
        .named(x.max < 3600 ? "Time (min:s)" : "Time (h:min:s)", "RR interval (ms)");
    AxisScale samples = new AxisScale(stretch.start(), stretch.end(), area.left, area.right);
    timeline.draw(surface, samples, area.top, area.bottom, Lettering.PLAIN.size);
    drawNormal(surface, panel);
    double right = area.right;
    for (Map.Entry<String, Integer> key : drawOthers(panel).entrySet()) {
      right -= surface.width(key.getKey(), Lettering.PLAIN);
      surface.write(key.getKey(), right, area.top - 6, Lettering.PLAIN);
      surface.stroke(new PlotPath().dot(right - 5, area.top - 9), key.getValue(), 2 * DOT);
      right -= 15;
    }
  }

  private void drawNormal(Surface surface, Panel panel) {
    boolean joined = nn.size() <= DENSEST_LINE * (panel.x.to - panel.x.from);
    PlotPath line = new PlotPath();
    Panel.Dots dots = panel.new Dots(DOT / 2);
    for (int i = 0; i < nn.size(); i++) {
      if (joined && (nn.follows(i) || i + 1 < nn.size() && nn.follows(i + 1))) {
        (nn.follows(i) ? line : line.lift()).to(panel.x.place(nn.time(i)), panel.y.place(nn.ms(i)));
      } else {
        dots.add(nn.time(i), nn.ms(i));
      }
    }
    surface.stroke(line, Palette.of(BeatClass.N), 0.7);
    dots.draw(Palette.of(BeatClass.N));
  }

  /**
   * Draws the suspects and what isn't NN, and returns the colours by their names, from the right.
   */
  private Map<String, Integer> drawOthers(Panel panel) {
    Map<String, Integer> colors = new TreeMap<>(Comparator.reverseOrder());
    Map<String, Panel.Dots> dots = new TreeMap<>(Comparator.reverseOrder());
    int next = 0;
    for (int beat : ends) {
      boolean counts = next < nn.size() && Double.compare(nn.time(next), beats.time(beat)) == 0;
      next += counts ? 1 : 0;
      BeatClass label = beats.get(beat).label();
      if (suspects.get(beat) || !counts) {
        boolean normal = label == BeatClass.N;
        String name = suspects.get(beat) ? "suspect" : normal ? "left out" : label.name();
        colors.put(name, suspects.get(beat) ? SUSPECT : normal ? LEFT_OUT : Palette.of(label));
        dots.computeIfAbsent(name, key -> panel.new Dots(DOT))
            .add(beats.time(beat), beats.rrMs(beat));
      }
    }
    dots.forEach((name, ofName) -> ofName.draw(colors.get(name)));
    return colors;
  }
}
