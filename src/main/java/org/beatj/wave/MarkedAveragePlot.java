package org.beatj.wave;

import java.util.ArrayList;
import java.util.List;
import org.beatj.average.AverageBeat;
import org.beatj.beat.EcgWave;
import org.beatj.beat.WaveMark;
import org.beatj.beat.WaveMarks;
import org.beatj.plot.AxisScale;
import org.beatj.plot.Lettering;
import org.beatj.plot.Lettering.Anchor;
import org.beatj.plot.Palette;
import org.beatj.plot.Panel;
import org.beatj.plot.PlotPath;
import org.beatj.plot.Range;
import org.beatj.plot.Surface;
import org.beatj.signal.Lead;
import org.beatj.text.Words;

/**
 * The picture of a {@link MarkedAverage}, for the report and for the window in which its markers
 * are dragged. The leads lie over each other, each with its isoelectric level at 0, as they do
 * where boundaries are judged over all of them.
 */
public final class MarkedAveragePlot {
  private static final int MOST_LEADS = 12;

  /** The room for the names of the leads, in letters' heights. */
  private static final int LEGEND = 6;

  private static final int[] FIRST_LEADS = {0x1D2329, 0x882255};

  private final MarkedAverage average;
  private final Lettering text;
  private final List<float[]> traces = new ArrayList<>();

  /** In milliseconds from the main peak. */
  private final AxisScale x;

  private final AxisScale y;

  /** Lays out a picture of a size, with letters of a size. */
  public MarkedAveragePlot(MarkedAverage average, double width, double height, double letters) {
    this.average = average;
    text = Lettering.PLAIN.sized(letters);
    Range range = new Range();
    for (int lead = 0; lead < Math.min(MOST_LEADS, average.recording().leads().size()); lead++) {
      traces.add(trace(lead));
      range.add(traces.get(lead));
    }
    AverageBeat first = average.lead(0);
    double after = first.median().length - 1 - first.peak();
    x = new AxisScale(ms(-first.peak()), ms(after), 5 * letters, width - (LEGEND + 1) * letters);
    y = range.padded(height - 3.2 * letters, 4 * letters);
  }

  private float[] trace(int lead) {
    AverageBeat beat = average.lead(lead);
    Lead channel = average.recording().leads().get(lead);
    double gain = channel.millivoltsPerUnit().orElse(1);
    if (!average.unit(lead).equals(average.unit(0)) && beat.height() > 0) {
      gain = new Range().add(traces.get(0)).width() / beat.height();
    }
    float[] trace = beat.median().clone();
    WaveMarks marks = average.marks();
    float zero =
        marks.has(WaveMark.QRS_ON) ? trace[beat.peak() + (int) marks.offset(WaveMark.QRS_ON)] : 0;
    for (int i = 0; i < trace.length; i++) {
      trace[i] = (float) (gain * (trace[i] - zero));
    }
    return trace;
  }

  private double ms(double samples) {
    return 1000 * samples / average.recording().rate();
  }

  /** Returns where an offset from the main peak lies across the picture. */
  public double place(double offset) {
    return x.place(ms(offset));
  }

  /** Returns the whole offset that lies nearest to a place across the picture. */
  public long offsetAt(double place) {
    double inside = Math.max(x.from, Math.min(x.to, place));
    return Math.round((x.min + x.span(inside - x.from)) / ms(1));
  }

  /** Draws it with marks, which differ from the average's own while one is dragged. */
  public void draw(Surface surface, WaveMarks marks) {
    axes(surface);
    for (EcgWave wave : EcgWave.values()) {
      double from = marks.offset(wave.start());
      double to = marks.offset(wave.end());
      if (from < to) {
        surface.fill(
            new PlotPath().box(place(from), y.to, place(to), y.from), Palette.of(wave), 0.1);
      }
    }
    for (int lead = traces.size() - 1; lead >= 0; lead--) {
      PlotPath curve = new PlotPath().curve(traces.get(lead), x.from, x.to, y);
      surface.stroke(curve, color(lead), text.size / (traces.size() > 3 ? 11 : 7));
      String name = average.recording().leads().get(lead).name();
      Lettering style = text.colored(color(lead));
      surface.write(
          Words.shortened(name, each -> surface.width(each, style) < LEGEND * text.size),
          x.to + text.size / 2,
          y.to + (lead + 1) * 1.15 * text.size,
          style);
    }
    for (WaveMark mark : WaveMark.values()) {
      if (marks.has(mark)) {
        marker(surface, mark, place(marks.offset(mark)));
      }
    }
  }

  private static int color(int lead) {
    return lead < FIRST_LEADS.length
        ? FIRST_LEADS[lead]
        : Palette.series(lead - FIRST_LEADS.length);
  }

  /** The names stand on three lines in turn, so that those of near marks don't meet. */
  private void marker(Surface surface, WaveMark mark, double at) {
    int color = Palette.of(mark.wave());
    double top = y.to - (0.3 + 1.15 * (mark.ordinal() % 3)) * text.size;
    surface.stroke(
        new PlotPath().line(at, top, at, y.from), color, text.size / (mark.isPeak() ? 22 : 9));
    surface.write(mark.label(), at, top - 0.25 * text.size, text.colored(color).at(Anchor.MIDDLE));
  }

  private void axes(Surface surface) {
    PlotPath grid = new PlotPath();
    for (double tick : x.ticks(AxisScale.roundUp(x.span(5 * text.size)))) {
      grid.line(x.place(tick), y.to, x.place(tick), y.from);
      surface.write(
          Words.plain(tick), x.place(tick), y.from + 1.3 * text.size, text.at(Anchor.MIDDLE));
    }
    for (double tick : y.ticks(AxisScale.roundUp(y.span(3 * text.size)))) {
      grid.line(x.from, y.place(tick), x.to, y.place(tick));
      surface.write(
          Words.plain(tick), x.from - 3, y.place(tick) + text.size / 3, text.at(Anchor.END));
    }
    surface.stroke(grid, Panel.RULE, 0.6);
    Lettering title = text.at(Anchor.MIDDLE);
    surface.write(
        "Time from the main peak (ms)", (x.from + x.to) / 2, y.from + 2.7 * text.size, title);
    surface.write(average.unit(0), text.size, (y.from + y.to) / 2, title.turned());
  }
}
