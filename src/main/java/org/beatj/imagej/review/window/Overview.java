package org.beatj.imagej.review.window;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import javax.swing.JComponent;
import org.beatj.beat.BeatClass;
import org.beatj.beat.Beats;
import org.beatj.beat.Unreadable;
import org.beatj.imagej.chart.BeatMarks;
import org.beatj.imagej.chart.Captions;
import org.beatj.imagej.chart.GraphicsSurface;
import org.beatj.imagej.chart.PageLayout;
import org.beatj.imagej.review.PageNotes;
import org.beatj.plot.AxisScale;
import org.beatj.review.Comparison;
import org.beatj.review.Trend;
import org.beatj.span.TimeOfDay;
import org.beatj.span.Timeline;

/**
 * The whole recording in one strip: the heart rate with its range, a lane for each class of ectopic
 * beat, the unreadable stretches, and the episodes, spans and markers. A click or a drag goes to
 * that place, and a drag with Shift selects a stretch.
 */
@SuppressWarnings("serial")
final class Overview extends JComponent {
  private static final BeatClass[] LANES = {BeatClass.V, BeatClass.S, BeatClass.F, BeatClass.Q};
  private static final int LEFT = 64;
  private static final int RIGHT = 16;
  private static final int TOP = 8;
  private static final int RATE_HEIGHT = 58;
  private static final int LANE = 11;
  private static final int LANES_TOP = TOP + RATE_HEIGHT + 6;
  private static final int BOTTOM = LANES_TOP + LANES.length * LANE;
  private static final int COLUMN = 2;
  private static final double[] TIME_STEPS = {
    0.1, 0.2, 0.5, 1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 900, 1800, 3600, 7200, 21_600, 86_400
  };

  private final ReviewState state;
  private Beats beats;
  private Trend trend;
  private long pressedAt;
  private double lowBpm;
  private double highBpm;

  Overview(ReviewState state, Navigator navigator) {
    this.state = state;
    setName("overview");
    setOpaque(true);
    setToolTipText("");
    setPreferredSize(new Dimension(0, BOTTOM + 20));
    MouseAdapter mouse =
        new MouseAdapter() {
          @Override
          public void mousePressed(MouseEvent event) {
            pressedAt = sampleAt(event.getX());
            mouseDragged(event);
          }

          @Override
          public void mouseDragged(MouseEvent event) {
            long sample = sampleAt(event.getX());
            if (event.isShiftDown()) {
              state.show(Selection.between(pressedAt, sample));
            } else {
              state.attempt(() -> navigator.toSample(sample));
            }
          }
        };
    addMouseListener(mouse);
    addMouseMotionListener(mouse);
    state.onChange(this::repaint);
  }

  private int span() {
    return Math.max(COLUMN, getWidth() - LEFT - RIGHT);
  }

  double x(double sample) {
    return LEFT + sample * span() / state.beats().length();
  }

  private long sampleAt(int x) {
    long length = state.beats().length();
    return Math.max(0, Math.min(length - 1, (x - LEFT) * length / span()));
  }

  @Override
  public String getToolTipText(MouseEvent event) {
    long sample = sampleAt(event.getX());
    double bpm = trend().meanBpm(trend().column(sample));
    StringJoiner tip = new StringJoiner(", ").add(Captions.clock(sample / beats.rate(), 0));
    TimeOfDay.at(state.review.document().recording(), sample).ifPresent(at -> tip.add("at " + at));
    if (bpm > 0) {
      tip.add(Math.round(bpm) + " bpm");
    }
    timeline().labelsAt(sample, COLUMN * beats.length() / span()).forEach(tip::add);
    return tip.toString();
  }

  private Timeline timeline() {
    return new Timeline(state.review.document().recording().markers(), state.beats());
  }

  private Trend trend() {
    int columns = span() / COLUMN;
    if (beats != state.beats() || trend.columns() != columns) {
      beats = state.beats();
      trend = new Trend(beats, columns);
      double[] rates =
          IntStream.range(0, columns).mapToDouble(trend::meanBpm).filter(bpm -> bpm > 0).toArray();
      Arrays.sort(rates);
      // The rarest rates are left out of the range, so that one false beat can't flatten the line.
      int rare = rates.length / 200;
      double typical = state.species().typicalBpm();
      double step = typical > 200 ? 50 : 10;
      double low = rates.length == 0 ? typical : rates[rare];
      double high = rates.length == 0 ? typical : rates[rates.length - 1 - rare];
      lowBpm = step * Math.floor(0.85 * low / step);
      highBpm = lowBpm + 2 * step * Math.ceil((1.12 * high - lowBpm) / (2 * step));
    }
    return trend;
  }

  @Override
  protected void paintComponent(Graphics plain) {
    Graphics2D g = Style.smooth(plain);
    plain.setColor(Style.PAPER);
    plain.fillRect(0, 0, getWidth(), getHeight());
    g.setFont(Style.SMALL);
    Trend shown = trend();
    paintAxes(g);
    paintRange((Graphics2D) plain, shown);
    try (GraphicsSurface surface = new GraphicsSurface(g)) {
      AxisScale samples = new AxisScale(0, beats.length(), LEFT, LEFT + span());
      timeline().draw(surface, samples, TOP, TOP + RATE_HEIGHT, Style.SMALL.getSize());
    }
    paintRate(g, shown);
    for (int lane = 0; lane < LANES.length; lane++) {
      paintLane((Graphics2D) plain, shown, lane);
    }
    g.setColor(new Color(90, 100, 115, 90));
    for (Unreadable stretch : beats.unreadable()) {
      g.fill(across(stretch.start(), stretch.end(), 1));
    }
    state.review.comparison().ifPresent(comparison -> paint((Graphics2D) plain, comparison));
    paintPage(g);
    g.dispose();
  }

  private void paintAxes(Graphics2D g) {
    for (double bpm : new double[] {lowBpm, (lowBpm + highBpm) / 2, highBpm}) {
      g.setColor(Style.PANEL);
      g.fillRect(LEFT, (int) y(bpm), span(), 1);
      g.setColor(Style.FAINT);
      Style.rightAligned(g, Long.toString(Math.round(bpm)), LEFT - 7, (int) y(bpm) + 4);
    }
    g.drawString("bpm", 8, TOP + RATE_HEIGHT / 2 + 4);
    for (int lane = 0; lane < LANES.length; lane++) {
      g.setColor(Style.PANEL);
      g.fillRect(LEFT, LANES_TOP + lane * LANE, span(), LANE - 1);
      g.setColor(BeatMarks.color(LANES[lane]));
      Style.rightAligned(g, LANES[lane].name(), LEFT - 7, LANES_TOP + (lane + 1) * LANE - 1);
    }
    double seconds = beats.length() / beats.rate();
    double least = 70 * seconds / span();
    double step = Arrays.stream(TIME_STEPS).filter(s -> s >= least).findFirst().orElse(least);
    g.setColor(Style.FAINT);
    for (int tick = 0; tick * step <= seconds; tick++) {
      int x = (int) x(tick * step * beats.rate());
      String time = Captions.clock(tick * step, step < 1 ? 1 : 0);
      int width = g.getFontMetrics().stringWidth(time);
      g.fillRect(x, BOTTOM, 1, 3);
      g.drawString(time, Math.min(x - width / 2, getWidth() - width - 2), BOTTOM + 14);
    }
  }

  private double y(double bpm) {
    double share = Math.max(0, Math.min(1, (bpm - lowBpm) / (highBpm - lowBpm)));
    return TOP + RATE_HEIGHT * (1 - share);
  }

  private int left(Trend of, int column) {
    return LEFT + column * span() / of.columns();
  }

  private void paintRange(Graphics2D g, Trend of) {
    g.setColor(new Color(0xD3E5F2));
    for (int column = 0; column < of.columns(); column++) {
      if (of.meanBpm(column) > 0) {
        int top = (int) y(of.highestBpm(column));
        int width = left(of, column + 1) - left(of, column);
        g.fillRect(left(of, column), top, width, (int) y(of.lowestBpm(column)) - top + 1);
      }
    }
  }

  private void paintRate(Graphics2D g, Trend of) {
    Path2D line = new Path2D.Float();
    for (int column = 0; column < of.columns(); column++) {
      double bpm = of.meanBpm(column);
      if (bpm > 0) {
        if (column == 0 || !(of.meanBpm(column - 1) > 0)) {
          line.moveTo(left(of, column), y(bpm));
        }
        line.lineTo(left(of, column) + COLUMN / 2.0, y(bpm));
      }
    }
    g.setColor(BeatMarks.color(BeatClass.N));
    g.setStroke(new BasicStroke(1, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL));
    g.draw(line);
  }

  /** A bar's height shows the count, but even one beat in a day is plain to see. */
  private void paintLane(Graphics2D g, Trend of, int lane) {
    BeatClass label = LANES[lane];
    int most = IntStream.range(0, of.columns()).map(c -> of.count(label, c)).max().orElse(0);
    g.setColor(BeatMarks.color(label));
    for (int column = 0; column < of.columns(); column++) {
      int count = of.count(label, column);
      if (count > 0) {
        int height = 3 + (LANE - 4) * count / most;
        g.fillRect(left(of, column), LANES_TOP + (lane + 1) * LANE - 1 - height, COLUMN, height);
      }
    }
  }

  private void paint(Graphics2D g, Comparison comparison) {
    g.setColor(PageNotes.DISAGREEMENT);
    comparison.disagreements().keySet().stream()
        .mapToInt(sample -> (int) x(sample))
        .distinct()
        .forEach(x -> g.fillRect(x, 0, COLUMN, TOP - 2));
  }

  private void paintPage(Graphics2D g) {
    PageLayout layout = state.layout();
    if (layout.pages() > 1) {
      Rectangle2D page =
          across(layout.firstSample(state.page()), layout.firstSample(state.page() + 1), 3);
      g.setColor(Style.translucent(Style.ACCENT, 30));
      g.fill(page);
      g.setColor(Style.ACCENT);
      g.draw(page);
    }
    if (state.selection().isStretch()) {
      g.setColor(Style.translucent(Style.ACCENT, 60));
      g.fill(across(state.selection().start, state.selection().end, 1));
    }
    int x = (int) x(state.selection().start);
    g.setColor(Style.ACCENT);
    g.fillPolygon(new int[] {x - 4, x + 5, x}, new int[] {0, 0, TOP - 1}, 3);
  }

  private Rectangle2D across(long start, long end, double leastWidth) {
    double width = Math.max(leastWidth, x(end) - x(start));
    return new Rectangle2D.Double(x(start), TOP, width, BOTTOM - TOP - 1.0);
  }
}
