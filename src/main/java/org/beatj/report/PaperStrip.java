package org.beatj.report;

import org.beatj.beat.Beat;
import org.beatj.beat.BeatSource;
import org.beatj.beat.Beats;
import org.beatj.beat.Species;
import org.beatj.beat.Unreadable;
import org.beatj.measure.Measure;
import org.beatj.plot.AxisScale;
import org.beatj.plot.Lettering;
import org.beatj.plot.PlotPath;
import org.beatj.plot.Range;
import org.beatj.plot.Svg;
import org.beatj.text.Html;
import org.beatj.text.Words;

/** A few seconds of ECG on paper, with the beats' labels. A human's prints at 25 mm/s. */
final class PaperStrip {
  private static final int SQUARE = 20;
  private static final int SQUARES_PER_LEAD = 4;
  private static final int LEAD_HEIGHT = SQUARES_PER_LEAD * SQUARE;
  private static final int LABELS = 16;
  private static final double HUMAN_SQUARE_SECONDS = 0.2;

  private final Subject subject;
  private final double squareSeconds;
  private final long first;
  private final int count;
  private final AxisScale x;

  /** Creates the strip that has a stretch in its middle, or else that shows how it starts. */
  private PaperStrip(Subject subject, double start, double end) {
    this.subject = subject;
    double rate = subject.beats.rate();
    squareSeconds = AxisScale.roundUp(squareSeconds(subject));
    double seconds = squareSeconds * Svg.WIDTH / SQUARE;
    double leadIn = Math.max((seconds - (end - start)) / 2, seconds / 6);
    count = (int) Math.ceil(seconds * rate) + 1;
    first = Math.max(0, Math.min((long) ((start - leadIn) * rate), subject.beats.length() - count));
    x = new AxisScale(first, first + seconds * rate, 0, Svg.WIDTH);
  }

  /** A pulse is drawn as wide as an ECG's beat, and a tachogram shows some sixty. */
  private static double squareSeconds(Subject subject) {
    double usual = HUMAN_SQUARE_SECONDS * subject.species.rhythmScale();
    double bpm = subject.measures.get(Measure.MEAN_HR);
    if (subject.beats.source() == BeatSource.PULSE && bpm > 0) {
      return Math.min(
          HUMAN_SQUARE_SECONDS * Species.HUMAN.typicalBpm() / bpm,
          subject.duration() * SQUARE / Svg.WIDTH);
    }
    return subject.beats.source() == BeatSource.INTERVALS ? 5 * usual : usual;
  }

  /** Writes the strip of a stretch, in seconds, which a bar marks if it has a length. */
  static void write(
      Html html, Subject subject, String title, String detail, double from, double to) {
    PaperStrip strip = new PaperStrip(subject, from, to);
    html.markup("<figure><figcaption>").element("b", title).text(detail).markup("</figcaption>");
    int bottom = LABELS + subject.shownLeads() * LEAD_HEIGHT;
    Svg svg = new Svg(html, Svg.WIDTH, bottom + 13, title);
    strip.paper(svg, bottom);
    subject.timeline.draw(svg, strip.x, LABELS, bottom, Lettering.PLAIN.size);
    if (to > from) {
      double rate = subject.beats.rate();
      svg.draw(
          "area",
          new PlotPath()
              .box(strip.x.place(from * rate), LABELS - 2, strip.x.place(to * rate), LABELS));
    }
    for (int lead = 0; lead < subject.shownLeads(); lead++) {
      strip.lead(svg, lead);
    }
    strip.labels(svg);
    svg.text("start", 0, bottom + 10, "From " + Words.clock(strip.first / subject.beats.rate()));
    svg.text("end", Svg.WIDTH, bottom + 10, Words.plain(strip.squareSeconds) + " s a square");
    svg.end();
    html.markup("</figure>\n");
  }

  private void paper(Svg svg, int bottom) {
    PlotPath shade = new PlotPath();
    for (Unreadable stretch : subject.beats.unreadable()) {
      if (stretch.end() > first && stretch.start() < first + count) {
        shade.box(x.place(stretch.start()), LABELS, x.place(stretch.end()), bottom);
      }
    }
    svg.draw("unreadable", shade);
    for (int step : new int[] {SQUARE / 5, SQUARE}) {
      PlotPath grid = new PlotPath();
      for (int column = 0; column <= Svg.WIDTH; column += step) {
        grid.line(column, LABELS, column, bottom);
      }
      for (int row = LABELS; row <= bottom; row += step) {
        grid.line(0, row, Svg.WIDTH, row);
      }
      svg.draw(step == SQUARE ? "grid" : "grid fine", grid);
    }
  }

  private void lead(Svg svg, int lead) {
    float[] samples = subject.recording.read(lead, first, count);
    Range range = new Range().add(samples);
    double gain = subject.gain(lead);
    double needed = range.width() * gain / SQUARES_PER_LEAD;
    double square = needed > 0 ? AxisScale.roundUp(needed) : 1;
    double middle = (range.min() + range.max()) / 2;
    double half = square / gain * SQUARES_PER_LEAD / 2;
    int top = LABELS + lead * LEAD_HEIGHT;
    AxisScale y = new AxisScale(middle - half, middle + half, top + LEAD_HEIGHT, top);
    double right = Svg.WIDTH * (count - 1) / (x.max - x.min);
    svg.draw("trace", new PlotPath().curve(samples, 0, right, y));
    String name = subject.recording.leads().get(lead).name();
    String scale = subject.amplitude(lead, Words.plain(square));
    svg.text("lead end", Svg.WIDTH - 3, top + 10, name + ", " + scale + " a square");
  }

  private void labels(Svg svg) {
    Beats beats = subject.beats;
    for (int i = beats.indexFrom(first); i < beats.indexFrom(first + count); i++) {
      Beat beat = beats.get(i);
      svg.text("middle label " + beat.label(), x.place(beat.sample()), 10, beat.label().name());
    }
  }
}
