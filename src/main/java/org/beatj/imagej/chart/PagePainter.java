package org.beatj.imagej.chart;

import static org.beatj.imagej.chart.PageLayout.MM;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.beatj.beat.Beat;
import org.beatj.beat.Beats;
import org.beatj.beat.Species;
import org.beatj.beat.Unreadable;
import org.beatj.plot.AxisScale;
import org.beatj.signal.Recording;
import org.beatj.signal.SampleSource;
import org.beatj.span.TimeOfDay;
import org.beatj.span.Timeline;
import org.beatj.text.Words;

/** Draws the pages of one view of a recording. It is immutable. */
public final class PagePainter {
  private static final Color FINE_GRID = new Color(0xFCEEEC);
  private static final Color COARSE_GRID = new Color(0xF2C9C4);
  private static final Color TRACE = new Color(0x151515);
  private static final Color CAPTION = new Color(0x555555);
  private static final Color SHADE = new Color(90, 100, 115, 60);
  private static final Font SMALL = new Font(Font.SANS_SERIF, Font.PLAIN, 11);
  private static final Font STRONG = new Font(Font.SANS_SERIF, Font.BOLD, 12);
  private static final int TICKS = 10;

  /** The pixels by which a tall wave may leave the paper before it is cut. */
  private static final int SPILL = 16;

  final List<LeadScale> scales;
  private final PageLayout layout;
  private final Recording recording;
  private final DisplayFilter filter;
  private final boolean waves;

  PagePainter(Recording recording, Species species, PageLayout layout, ChartView view) {
    this.recording = recording;
    this.layout = layout;
    scales = LeadScale.of(recording, layout, view.gain());
    filter = view.filtered() ? new DisplayFilter(recording, species) : null;
    waves = view.waves();
  }

  private PagePainter(PagePainter other, PageLayout layout) {
    recording = other.recording;
    this.layout = layout;
    scales = other.scales;
    filter = other.filter;
    waves = other.waves;
  }

  /** Returns a painter of the same view, whose pages have as many rows as fit a height. */
  public PagePainter fitting(int height) {
    return new PagePainter(this, layout.fitting(height));
  }

  /** Returns a painter of the same view, whose pages have a number of rows. */
  public PagePainter withRows(int rows) {
    return fitting(layout.heightOf(rows));
  }

  /** Returns the samples as they are drawn: filtered, if the view is. */
  public Recording shown() {
    if (filter == null) {
      return recording;
    }
    SampleSource filtered =
        (start, count, block) -> {
          for (int lead = 0; lead < block.length; lead++) {
            if (block[lead] != null) {
              System.arraycopy(filter.read(lead, start, count), 0, block[lead], 0, count);
            }
          }
        };
    return new Recording(recording.rate(), recording.length(), recording.leads(), filtered);
  }

  /** Returns the mapping between samples and pixels. */
  public PageLayout layout() {
    return layout;
  }

  /** Returns the gain in mm/mV, if any lead is a voltage. */
  OptionalDouble gain() {
    return scales.stream()
        .map(LeadScale::gain)
        .filter(OptionalDouble::isPresent)
        .findFirst()
        .orElse(OptionalDouble.empty());
  }

  /**
   * Draws a page's paper, captions and traces, in the layout's pixels.
   *
   * @param graphics may be scaled, for a sharp screen or for print
   */
  public void paint(Graphics2D graphics, String title, int page, PageStretches stretches) {
    Graphics2D g = prepared(graphics);
    double zoom = g.getTransform().getScaleX();
    g.setColor(Color.WHITE);
    g.fillRect(0, 0, layout.width(), layout.height());
    header(g, title, page);
    for (int row = 0; row < layout.rows(); row++) {
      long absoluteRow = layout.absoluteRow(page, row);
      if (layout.rowStart(absoluteRow) < recording.length()) {
        Rectangle paper = layout.paper(row);
        grid(g, paper, Math.max(1, Math.rint(zoom / 2)) / zoom);
        axis(g, paper, absoluteRow);
        timeline(g, paper, absoluteRow, stretches.timeline);
        for (int strip = 0; strip < scales.size(); strip++) {
          double middle = paper.y + (strip + 0.5) * layout.stripHeight();
          legend(g, scales.get(strip), middle);
          trace(g, scales.get(strip), absoluteRow, paper, middle, zoom);
        }
      }
    }
    if (waves && stretches.marked != null) {
      WaveBands.paint(g, layout, page, stretches.marked);
    }
    shade(g, page, stretches.unreadable);
    g.dispose();
  }

  /** Draws the letters of a page's beats, where no overlay does. */
  public void paintLetters(Graphics2D graphics, int page, Beats beats) {
    Graphics2D g = prepared(graphics);
    int end = beats.indexFrom(layout.firstSample(page + 1));
    for (int i = beats.indexFrom(layout.firstSample(page)); i < end; i++) {
      letter(g, beats.get(i));
    }
    g.dispose();
  }

  static Graphics2D prepared(Graphics2D graphics) {
    Graphics2D g = (Graphics2D) graphics.create();
    g.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    // A page is drawn at any scale, where whole pixels would space the letters unevenly.
    g.setRenderingHint(
        RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    return g;
  }

  private void header(Graphics2D g, String title, int page) {
    List<String> facts = new ArrayList<>();
    facts.add(Words.plain(250 / layout.secondsPerRow(), 4) + " mm/s");
    gain().ifPresent(gain -> facts.add(Words.plain(gain, 4) + " mm/mV"));
    facts.add(recording.holdsIntervals() ? "tachogram" : Words.plain(recording.rate(), 6) + " Hz");
    if (filter != null) {
      facts.add("filtered " + filter.band());
    }
    TimeOfDay.at(recording, layout.firstSample(page))
        .ifPresent(time -> facts.add("time of day " + time));
    facts.add("page " + page + " of " + layout.pages());
    String text = String.join("  ·  ", facts);
    g.setFont(SMALL);
    g.setColor(CAPTION);
    int room = PageLayout.PAPER_WIDTH - g.getFontMetrics().stringWidth(text);
    g.drawString(text, PageLayout.LEFT + room, PageLayout.HEADER - 9);
    g.setFont(STRONG);
    g.setColor(TRACE);
    g.drawString(shortened(g, title, room - 20), PageLayout.LEFT, PageLayout.HEADER - 9);
  }

  private static void grid(Graphics2D g, Rectangle paper, double thickness) {
    for (int step : new int[] {MM, 5 * MM}) {
      g.setColor(step == MM ? FINE_GRID : COARSE_GRID);
      for (int x = paper.x; x <= paper.getMaxX(); x += step) {
        g.fill(new Rectangle2D.Double(x, paper.y, thickness, paper.height + thickness));
      }
      for (int y = paper.y; y <= paper.getMaxY(); y += step) {
        g.fill(new Rectangle2D.Double(paper.x, y, paper.width, thickness));
      }
    }
  }

  private void axis(Graphics2D g, Rectangle paper, long absoluteRow) {
    double step = layout.secondsPerRow() / TICKS;
    int decimals = Captions.decimals(step);
    int bottom = paper.y + paper.height;
    g.setFont(SMALL);
    g.setColor(CAPTION);
    for (int tick = 0; tick < TICKS; tick++) {
      int x = paper.x + tick * paper.width / TICKS;
      String time = Captions.clock((absoluteRow * TICKS + tick) * step, decimals);
      g.fillRect(x, bottom, 1, 4);
      g.drawString(time, x - g.getFontMetrics().stringWidth(time) / 2, bottom + 15);
    }
  }

  private void timeline(Graphics2D g, Rectangle paper, long row, Timeline timeline) {
    double samples = layout.secondsPerRow() * recording.rate();
    AxisScale x = new AxisScale(row * samples, (row + 1) * samples, paper.x, paper.getMaxX());
    try (GraphicsSurface surface = new GraphicsSurface(g)) {
      timeline.draw(surface, x, paper.y, paper.getMaxY(), SMALL.getSize());
    }
  }

  /** Writes a lead's name in the margin, above the worth of its scale bar. */
  private void legend(Graphics2D g, LeadScale scale, double middle) {
    double value = scale.barValue(Math.min(layout.stripHeight() * 2 / 3, 15 * MM));
    double height = value / scale.pixelHeight();
    int right = PageLayout.LEFT - 13;
    g.setColor(TRACE);
    g.fill(new Rectangle2D.Double(right + 5, Math.rint(middle - height / 2), 2, height));
    g.setFont(STRONG);
    String name = Captions.lead(scale.lead.name());
    int split = lineBreak(g, name, right - 2);
    rightAligned(g, name.substring(0, split).trim(), right, (int) middle - 16);
    rightAligned(g, name.substring(split), right, (int) middle - 2);
    g.setColor(CAPTION);
    g.setFont(SMALL);
    rightAligned(g, Words.plain(value, 1) + " " + scale.unit(), right, (int) middle + 12);
  }

  private void trace(
      Graphics2D page, LeadScale scale, long row, Rectangle paper, double middle, double zoom) {
    long start = layout.rowStart(row) - 1;
    int count = (int) (layout.rowStart(row + 1) + 1 - start);
    float[] samples =
        filter == null
            ? recording.read(scale.index, start, count)
            : filter.read(scale.index, start, count);
    double baseline = LeadRange.baseline(samples);
    double zero = middle + scale.drop;
    double x0 = layout.x(start, row);
    // Far-off points are held just outside the paper, where they cost nothing to draw.
    double top = paper.y - 2.0 * paper.height;
    double bottom = paper.y + 3.0 * paper.height;
    Graphics2D g = (Graphics2D) page.create();
    g.clipRect(paper.x, paper.y - SPILL, paper.width, paper.height + 2 * SPILL);
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    g.setStroke(
        new BasicStroke(zoom >= 2 ? 0.9f : 1.1f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_BEVEL));
    g.setColor(TRACE);
    g.draw(
        TracePath.of(
            samples,
            x0,
            layout.x(start + 1, row) - x0,
            1.0 / zoom,
            value ->
                Math.max(top, Math.min(bottom, zero - (value - baseline) * scale.pixelsPerUnit))));
    g.dispose();
  }

  private void shade(Graphics2D g, int page, List<Unreadable> unreadable) {
    long first = layout.firstSample(page);
    long end = layout.firstSample(page + 1);
    g.setFont(SMALL);
    for (Unreadable stretch : unreadable) {
      if (stretch.end() <= first || stretch.start() >= end) {
        continue;
      }
      String cause = stretch.cause().description();
      for (Rectangle2D area : layout.areas(page, stretch.start(), stretch.end())) {
        g.setColor(SHADE);
        g.fill(area.getBounds());
        if (g.getFontMetrics().stringWidth(cause) + 8 <= area.getWidth()) {
          g.setColor(TRACE);
          g.drawString(cause, (int) area.getX() + 4, (int) area.getY() + 28);
        }
      }
    }
  }

  private void letter(Graphics2D g, Beat beat) {
    Rectangle2D box = BeatMarks.box(beat.sample(), layout);
    Color background = BeatMarks.background(beat.label());
    if (background != null) {
      g.setColor(background);
      g.fill(box);
    }
    g.setFont(BeatMarks.FONT);
    g.setColor(BeatMarks.color(beat.label()));
    String letter = beat.label().name();
    double left = box.getCenterX() - g.getFontMetrics().stringWidth(letter) / 2.0;
    g.drawString(letter, (float) left, (float) box.getMaxY() - 3);
  }

  /** Returns where a text's last line starts: at 0 if it fits, and else after a word if it can. */
  private static int lineBreak(Graphics2D g, String text, int width) {
    int fitting = shortened(g, text, width).length() - 1;
    if (g.getFontMetrics().stringWidth(text) <= width) {
      return 0;
    }
    for (int i = fitting; i > 0; i--) {
      if (!Character.isLetterOrDigit(text.charAt(i))) {
        return i + 1;
      }
    }
    return fitting;
  }

  private static void rightAligned(Graphics2D g, String text, int right, int y) {
    String fitting = shortened(g, text, right - 2);
    g.drawString(fitting, right - g.getFontMetrics().stringWidth(fitting), y);
  }

  private static String shortened(Graphics2D g, String text, int width) {
    return Words.shortened(text, each -> g.getFontMetrics().stringWidth(each) <= width);
  }
}
