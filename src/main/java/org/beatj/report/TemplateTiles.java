package org.beatj.report;

import java.util.ArrayList;
import java.util.List;
import org.beatj.average.AverageBeat;
import org.beatj.plot.AxisScale;
import org.beatj.plot.PlotPath;
import org.beatj.plot.Range;
import org.beatj.plot.Svg;
import org.beatj.review.GroupSummary;
import org.beatj.text.Html;
import org.beatj.text.Words;

/** A tile for each large cluster, with its average beat over a few of its beats. */
final class TemplateTiles {
  private static final int COLUMNS = 6;
  private static final int MAX_TILES = 2 * COLUMNS;
  private static final int WIDTH = Svg.WIDTH / COLUMNS;
  private static final int HEADING = 28;
  private static final int LEAD_HEIGHT = 62;
  private static final int GAP = 6;
  private static final int EXAMPLES = 6;

  private final Subject subject;
  private final List<GroupSummary> templates;
  private final int height;

  private TemplateTiles(Subject subject) {
    this.subject = subject;
    templates = GroupSummary.largest(subject.beats, MAX_TILES);
    height = HEADING + subject.shownLeads() * LEAD_HEIGHT + GAP;
  }

  static void write(Html html, Subject subject) {
    new TemplateTiles(subject).write(html);
  }

  private void write(Html html) {
    int rows = (templates.size() + COLUMNS - 1) / COLUMNS;
    Svg svg = new Svg(html, Svg.WIDTH, rows * height, "The average beat of each cluster");
    int shown = 0;
    for (int i = 0; i < templates.size(); i++) {
      GroupSummary template = templates.get(i);
      svg.draw(
          "rule",
          new PlotPath().box(left(i), top(i), left(i) + WIDTH - GAP, top(i) + height - GAP));
      svg.text("label " + template.label(), left(i) + 4, top(i) + 12, template.name());
      svg.text("start", left(i) + 4, top(i) + 23, Words.count(template.size(), "beat"));
      shown += template.size();
    }
    StringBuilder caption =
        new StringBuilder(
            "Medians of up to " + GroupSummary.MOST_EXAMPLES + " beats, over single beats.");
    for (int lead = 0; lead < subject.shownLeads(); lead++) {
      caption.append(' ').append(drawLead(svg, lead));
    }
    svg.end();
    if (shown < subject.beats.size()) {
      caption.append(" Smaller clusters hold ");
      caption.append(Words.count(subject.beats.size() - shown, "beat")).append(" more.");
    }
    html.element("p", "note", caption.toString());
  }

  /**
   * Draws a lead at one scale in every tile, and returns that scale in words. An average that would
   * flatten the others is drawn smaller, and says by how much.
   */
  private String drawLead(Svg svg, int lead) {
    List<AverageBeat> averages = new ArrayList<>();
    for (GroupSummary template : templates) {
      averages.add(AverageBeat.of(subject.recording, lead, template.examples(), subject.species));
    }
    AverageBeat usual = averages.get(templates.indexOf(GroupSummary.usual(templates)));
    Range range = new Range();
    averages.stream().filter(each -> !each.dwarfs(usual)).forEach(each -> range.add(each.median()));
    AxisScale y = range.padded(1, 0);
    for (int i = 0; i < templates.size(); i++) {
      AverageBeat average = averages.get(i);
      double top = top(i) + HEADING + lead * LEAD_HEIGHT;
      double left = left(i) + 4;
      double right = left(i) + WIDTH - GAP - 4;
      double half = (y.max - y.min) / 2;
      double middle = y.min + half;
      if (average.dwarfs(usual)) {
        double shrink = AxisScale.roundUp(Math.max(1, average.height() / (2 * half)));
        half *= shrink;
        middle = average.middle();
        if (shrink > 1) {
          svg.text("end", right, top + 8, "height ÷ " + Math.round(shrink));
        }
      }
      AxisScale placed = new AxisScale(middle - half, middle + half, top + LEAD_HEIGHT - 2, top);
      PlotPath examples = new PlotPath();
      float[][] traces = average.traces();
      int count = Math.min(EXAMPLES, traces.length);
      for (int j = 0; j < count; j++) {
        examples.curve(traces[(2 * j + 1) * traces.length / (2 * count)], left, right, placed);
      }
      svg.draw("faint", examples);
      svg.draw(
          "line " + templates.get(i).label(),
          new PlotPath().curve(average.median(), left, right, placed));
    }
    double ms = 1000 * (usual.median().length - 1) / subject.beats.rate();
    return (lead == 0 ? "Lead " : "Below it, lead ")
        + subject.recording.leads().get(lead).name()
        + ": "
        + Words.rounded(ms)
        + " ms by "
        + subject.amplitude(lead, Words.rounded((y.max - y.min) * subject.gain(lead)))
        + ".";
  }

  private static double left(int tile) {
    return tile % COLUMNS * WIDTH + 1;
  }

  private double top(int tile) {
    int row = tile / COLUMNS;
    return row * height + 1;
  }
}
