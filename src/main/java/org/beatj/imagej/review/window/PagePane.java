package org.beatj.imagej.review.window;

import java.awt.BasicStroke;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import javax.swing.JComponent;
import org.beatj.BeatJException;
import org.beatj.beat.Beat;
import org.beatj.beat.Beats;
import org.beatj.imagej.chart.PageLayout;
import org.beatj.imagej.chart.PageStretches;
import org.beatj.imagej.review.PageNotes;
import org.beatj.imagej.review.PagePicture;
import org.beatj.review.Group;

/** Shows the current page, as large as there is room for, with the selection on it. */
@SuppressWarnings("serial")
final class PagePane extends JComponent {
  private final ReviewState state;
  private BufferedImage picture;

  /** All that the picture depends on. */
  private List<Object> pictured;

  private OptionalLong dropAt = OptionalLong.empty();

  PagePane(ReviewState state) {
    this.state = state;
    setName("page");
    setOpaque(true);
    setFocusable(true);
    setFocusTraversalKeysEnabled(false);
    setMinimumSize(new Dimension(400, 200));
    state.onChange(this::repaint);
  }

  @Override
  public void setBounds(int x, int y, int width, int height) {
    boolean resized = width != getWidth() || height != getHeight();
    super.setBounds(x, y, width, height);
    if (resized && width > 0) {
      state.setPageHeight(height * state.layout().width() / width);
    }
  }

  private PagePicture pictures() {
    return new PagePicture(state.review, state.painter(), true);
  }

  private double scale() {
    PageLayout layout = state.layout();
    return Math.min((double) getWidth() / layout.width(), (double) getHeight() / layout.height());
  }

  private int left() {
    return (int) (getWidth() - scale() * state.layout().width()) / 2;
  }

  /** Returns the point of the page that lies under a point of this pane. */
  Point2D onPage(Point point) {
    return new Point2D.Double((point.x - left()) / scale(), point.y / scale());
  }

  /** Returns the point of this pane at which a point of the page lies. */
  Point onPane(double x, double y) {
    return new Point((int) Math.round(left() + x * scale()), (int) Math.round(y * scale()));
  }

  /** Shows where a dragged beat would land, or nothing. */
  void showDrop(OptionalLong sample) {
    dropAt = sample;
    repaint();
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    Graphics2D g = Style.smooth(graphics);
    graphics.setColor(Style.PAPER);
    graphics.fillRect(0, 0, getWidth(), getHeight());
    try {
      g.translate(left(), 0);
      paintPicture(g);
      g.scale(scale(), scale());
      pictures().paintBeats(g, state.page(), state.beats());
      new PageNotes(g, state.layout(), state.page()).edits(state.beats());
      paintSelection(g, state.layout(), state.page());
    } catch (BeatJException e) {
      g.setColor(Style.PROBLEM);
      g.setFont(Style.PLAIN);
      g.drawString(e.getMessage(), 20, 30);
    } finally {
      g.dispose();
    }
  }

  /** Draws the page at the screen's own resolution, which may be finer than Swing's pixels. */
  private void paintPicture(Graphics2D g) {
    double density = g.getTransform().getScaleX();
    double zoom = Math.max(0.05, scale() * density);
    int page = state.page();
    PageStretches stretches = new PageStretches(state.review.document().recording(), state.beats());
    List<Object> wanted = Arrays.asList(page, zoom, state.painter(), stretches);
    if (!wanted.equals(pictured)) {
      picture = pictures().paper(page, stretches, zoom);
      pictured = wanted;
    }
    g.drawImage(picture, AffineTransform.getScaleInstance(1 / density, 1 / density), null);
  }

  private void paintSelection(Graphics2D g, PageLayout layout, int page) {
    Selection selection = state.selection();
    Beats beats = state.beats();
    g.setStroke(new BasicStroke(1.2f));
    if (selection.group().isPresent()) {
      Group group = selection.group().get();
      int end = beats.indexFrom(layout.firstSample(page + 1));
      for (Beat beat : beats.asList().subList(beats.indexFrom(layout.firstSample(page)), end)) {
        if (group.test(beat)) {
          highlight(g, PageNotes.band(beat.sample(), layout));
        }
      }
    } else if (selection.isStretch()) {
      layout.areas(page, selection.start, selection.end).forEach(area -> highlight(g, area));
    } else if (layout.pageOf(selection.start) == page) {
      if (selection.beat(beats) >= 0) {
        highlight(g, PageNotes.band(selection.start, layout));
      } else {
        line(g, layout, selection.start);
      }
    }
    dropAt.ifPresent(sample -> line(g, layout, sample));
  }

  private static void highlight(Graphics2D g, Rectangle2D area) {
    g.setColor(Style.translucent(Style.ACCENT, 26));
    g.fill(area);
    g.setColor(Style.ACCENT);
    g.draw(area);
  }

  private static void line(Graphics2D g, PageLayout layout, long sample) {
    Rectangle2D band = PageNotes.band(sample, layout);
    g.setColor(Style.ACCENT);
    g.draw(new Line2D.Double(layout.x(sample), band.getY(), layout.x(sample), band.getMaxY()));
  }
}
