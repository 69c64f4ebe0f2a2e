package org.beatj.report;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.beatj.beat.BeatClass;
import org.beatj.beat.Beats;
import org.beatj.beat.Unreadable;
import org.beatj.measure.RhythmEvent;
import org.beatj.plot.AxisScale;
import org.beatj.plot.Lettering;
import org.beatj.plot.Palette;
import org.beatj.plot.Panel;
import org.beatj.plot.PlotPath;
import org.beatj.plot.Range;
import org.beatj.plot.RrRange;
import org.beatj.plot.Svg;
import org.beatj.text.Html;
import org.beatj.text.Words;

/** Heart rate, RR intervals, ectopic beats and events, one below the other on one time axis. */
final class Trends {
  private static final int RATE_BINS = 340;
  private static final int BEATS_PER_RATE = 8;
  private static final int ECTOPIC_BINS = 100;
  private static final int TITLE = 20;
  private static final double DOT = 2.1;
  private static final int AXIS = 18;
  private static final int EVENT_ROW = 20;

  private final Html html;
  private final Subject subject;
  private final Beats beats;
  private final AxisScale time;
  private final Coverage unreadable = new Coverage();

  /** The picture of the panel that is being drawn. */
  private Svg svg;

  private Trends(Html html, Subject subject) {
    this.html = html;
    this.subject = subject;
    beats = subject.beats;
    time = new AxisScale(0, subject.duration(), Panel.MARGIN, Svg.WIDTH - 20);
    for (Unreadable stretch : beats.unreadable()) {
      unreadable.add(stretch.start() / beats.rate(), stretch.end() / beats.rate());
    }
  }

  static void write(Html html, Subject subject) {
    Trends trends = new Trends(html, subject);
    trends.heartRate();
    trends.tachogram();
    trends.ectopics();
    trends.events();
  }

  private void heartRate() {
    double cycle = 60 / subject.species.typicalBpm();
    double width = AxisScale.roundUpTime(Math.max(time.max / RATE_BINS, BEATS_PER_RATE * cycle));
    double[] bpm = new double[(int) Math.ceil(time.max / width)];
    int[] counts = new int[bpm.length];
    for (int i = 1; i < beats.size(); i++) {
      double rr = beats.rrMs(i);
      if (!Double.isNaN(rr)) {
        bpm[(int) (beats.time(i) / width)] += rr;
        counts[(int) (beats.time(i) / width)]++;
      }
    }
    Range range = new Range();
    for (int bin = 0; bin < bpm.length; bin++) {
      bpm[bin] = 60_000.0 * counts[bin] / bpm[bin];
      range.add(bpm[bin]);
    }
    if (!subject.timeline.isEmpty()) {
      range.add(range.max() + 0.25 * range.width());
    }
    String title = "Heart rate (bpm), mean of " + Words.duration(width);
    Panel panel = panel(title, range.padded(TITLE + 90, TITLE)).yAxis(1);
    AxisScale samples = new AxisScale(0, beats.length(), time.from, time.to);
    subject.timeline.draw(svg, samples, TITLE, panel.y.from, Lettering.PLAIN.size);
    PlotPath line = new PlotPath();
    for (int bin = 0; bin < bpm.length; bin++) {
      double y = panel.y.place(bpm[bin]);
      line.to(time.place(bin * width), y).to(time.place((bin + 1) * width), y);
    }
    svg.draw("line N", line);
    svg.end();
  }

  private void tachogram() {
    RrRange shown = new RrRange(beats, IntStream.range(0, beats.size()));
    String title =
        "Tachogram: RR interval (ms)" + (shown.cut ? ", with longer ones at the top edge" : "");
    Panel panel = panel(title, shown.range.padded(TITLE + 130, TITLE)).yAxis(0);
    Map<BeatClass, Panel.Dots> dots = new EnumMap<>(BeatClass.class);
    for (int i = 1; i < beats.size(); i++) {
      double rr = beats.rrMs(i);
      if (!Double.isNaN(rr)) {
        dots.computeIfAbsent(beats.get(i).label(), label -> panel.new Dots(DOT))
            .add(beats.time(i), rr);
      }
    }
    dots.forEach((label, ofLabel) -> ofLabel.draw(Palette.of(label)));
    legend(dots.keySet().toArray(new BeatClass[0]));
    svg.end();
  }

  private void ectopics() {
    BeatClass[] labels = {BeatClass.S, BeatClass.V};
    double width = AxisScale.roundUpTime(time.max / ECTOPIC_BINS);
    int[][] counts = new int[(int) Math.ceil(time.max / width)][labels.length];
    int most = 0;
    for (int i = 0; i < beats.size(); i++) {
      int kind = Arrays.binarySearch(labels, beats.get(i).label());
      if (kind >= 0) {
        int[] bin = counts[(int) (beats.time(i) / width)];
        bin[kind]++;
        most = Math.max(most, bin[0] + bin[1]);
      }
    }
    if (most == 0) {
      return;
    }
    String title = "Ectopic beats in " + Words.duration(width);
    Panel panel = panel(title, new AxisScale(0, most, TITLE + 54, TITLE)).yAxis(1);
    for (int kind = 0; kind < labels.length; kind++) {
      PlotPath bars = new PlotPath();
      for (int bin = 0; bin < counts.length; bin++) {
        int below = kind == 0 ? 0 : counts[bin][0];
        if (counts[bin][kind] > 0) {
          bars.box(
              time.place((bin + 0.1) * width),
              panel.y.place(below),
              time.place((bin + 0.9) * width),
              panel.y.place(below + counts[bin][kind]));
        }
      }
      svg.draw("area " + labels[kind], bars);
    }
    legend(labels);
    svg.end();
  }

  private void events() {
    Map<RhythmEvent.Kind, Coverage> rows = new EnumMap<>(RhythmEvent.Kind.class);
    for (RhythmEvent event : subject.measures.events()) {
      rows.computeIfAbsent(event.kind(), kind -> new Coverage())
          .add(event.start(), event.start() + event.duration());
    }
    if (rows.isEmpty()) {
      return;
    }
    panel("Events", new AxisScale(0, 1, TITLE + EVENT_ROW * rows.size(), TITLE));
    int top = TITLE;
    for (Map.Entry<RhythmEvent.Kind, Coverage> row : rows.entrySet()) {
      svg.text("start", time.from, top + 8, row.getKey().label());
      svg.draw("rule", new PlotPath().line(time.from, top + 14, time.to, top + 14));
      svg.draw("area", row.getValue().boxes(top + 11, top + 17));
      top += EVENT_ROW;
    }
    svg.end();
  }

  private Panel panel(String title, AxisScale y) {
    svg = new Svg(html, Svg.WIDTH, y.from + AXIS, title);
    svg.draw("unreadable", unreadable.boxes(y.to, y.from));
    return new Panel(svg, title, time, y).timeAxis();
  }

  private void legend(BeatClass... labels) {
    for (int i = 0; i < labels.length; i++) {
      double right = time.to - 28 * (labels.length - 1 - i);
      svg.text("end label " + labels[i], right, TITLE - 6, "● " + labels[i]);
    }
  }

  /** The columns of the picture that stretches of time touch, however many those are. */
  private final class Coverage {
    private final boolean[] covered = new boolean[Svg.WIDTH + 1];

    void add(double start, double end) {
      Arrays.fill(covered, (int) time.place(start), (int) time.place(end) + 1, true);
    }

    PlotPath boxes(double top, double bottom) {
      PlotPath boxes = new PlotPath();
      for (int x = 0, first = 0; x < covered.length; x++) {
        if (!covered[x]) {
          if (first < x) {
            boxes.box(first, top, x, bottom);
          }
          first = x + 1;
        }
      }
      return boxes;
    }
  }
}
