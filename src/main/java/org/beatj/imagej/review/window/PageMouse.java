package org.beatj.imagej.review.window;

import java.awt.Cursor;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.awt.geom.Point2D;
import java.util.OptionalLong;
import javax.swing.JPopupMenu;
import javax.swing.SwingUtilities;
import org.beatj.beat.Beats;
import org.beatj.beat.Unreadable;
import org.beatj.imagej.chart.BeatMarks;
import org.beatj.imagej.chart.PageLayout;

/**
 * The mouse on the page. A click selects, a double click adds a beat, dragging a letter moves its
 * beat, dragging over the paper selects a stretch, and the wheel turns pages.
 */
final class PageMouse extends MouseAdapter {
  /** Pixels that the mouse must travel before a click becomes a drag. */
  private static final int SLACK = 4;

  /** How many of a page's pixels from a beat a click still selects it. */
  private static final int REACH = 22;

  private final ReviewState state;
  private final PagePane pane;
  private final Editor editor;
  private final Navigator navigator;
  private final JPopupMenu menu;
  private Point pressedAt;
  private long anchor;
  private int grabbed = -1;
  private boolean dragging;
  private double wheel;

  PageMouse(ReviewState state, PagePane pane, Editor editor, Navigator navigator, JPopupMenu menu) {
    this.state = state;
    this.pane = pane;
    this.editor = editor;
    this.navigator = navigator;
    this.menu = menu;
  }

  /** Returns what a click at a sample selects: an unreadable stretch, a beat, or the place. */
  static Selection clicked(ReviewState state, long sample) {
    Beats beats = state.beats();
    for (Unreadable stretch : beats.unreadable()) {
      if (stretch.start() <= sample && sample < stretch.end()) {
        return Selection.between(stretch.start(), stretch.end() - 1);
      }
    }
    PageLayout layout = state.layout();
    int index = Navigator.nearest(beats, sample);
    long beat = index < 0 ? sample : beats.get(index).sample();
    double reach = REACH * layout.secondsPerRow() * beats.rate() / layout.paper(0).width;
    boolean near = Math.abs(beat - sample) <= reach && layout.pageOf(beat) == layout.pageOf(sample);
    return Selection.at(near ? beat : sample);
  }

  @Override
  public void mousePressed(MouseEvent event) {
    pane.requestFocusInWindow();
    OptionalLong sample = sampleAt(event, false);
    editor.pointAt(sample);
    pressedAt = null;
    if (!sample.isPresent()) {
      return;
    }
    long at = sample.getAsLong();
    if (event.isPopupTrigger() || !SwingUtilities.isLeftMouseButton(event)) {
      boolean inside = state.selection().start <= at && at < state.selection().end;
      state.select(inside ? state.selection() : clicked(state, at));
      menu.show(pane, event.getX(), event.getY());
    } else if (event.getClickCount() == 2) {
      state.attempt(() -> editor.add(at, event.isControlDown() || event.isAltDown()));
    } else {
      pressedAt = event.getPoint();
      dragging = false;
      grabbed = event.isShiftDown() ? -1 : letterAt(event);
      anchor = event.isShiftDown() ? state.selection().start : at;
      state.select(event.isShiftDown() ? Selection.between(anchor, at) : clicked(state, at));
    }
  }

  @Override
  public void mouseDragged(MouseEvent event) {
    OptionalLong sample = sampleAt(event, true);
    dragging |= pressedAt != null && pressedAt.distance(event.getPoint()) > SLACK;
    if (pressedAt == null || !dragging || !sample.isPresent()) {
      return;
    }
    if (grabbed >= 0) {
      pane.showDrop(sample);
    } else {
      state.select(Selection.between(anchor, sample.getAsLong()));
    }
  }

  @Override
  public void mouseReleased(MouseEvent event) {
    OptionalLong sample = sampleAt(event, false);
    pane.showDrop(OptionalLong.empty());
    if (pressedAt != null && dragging && grabbed >= 0 && sample.isPresent()) {
      boolean exact = event.isControlDown() || event.isAltDown();
      state.attempt(() -> editor.move(grabbed, sample.getAsLong(), exact));
    }
    pressedAt = null;
  }

  @Override
  public void mouseMoved(MouseEvent event) {
    editor.pointAt(sampleAt(event, false));
    int cursor = letterAt(event) >= 0 ? Cursor.E_RESIZE_CURSOR : Cursor.DEFAULT_CURSOR;
    pane.setCursor(Cursor.getPredefinedCursor(cursor));
  }

  @Override
  public void mouseWheelMoved(MouseWheelEvent event) {
    // A touchpad sends fractions of a notch.
    wheel += event.getPreciseWheelRotation();
    int pages = (int) wheel;
    wheel -= pages;
    state.attempt(() -> navigator.turn(pages));
    mouseMoved(event);
  }

  private int letterAt(MouseEvent event) {
    OptionalLong sample = sampleAt(event, false);
    int index = sample.isPresent() ? Navigator.nearest(state.beats(), sample.getAsLong()) : -1;
    if (index < 0) {
      return -1;
    }
    long beat = state.beats().get(index).sample();
    return BeatMarks.box(beat, state.layout()).contains(pane.onPage(event.getPoint())) ? index : -1;
  }

  /** Returns the sample under the mouse; if asked, a point off the paper counts as on its edge. */
  private OptionalLong sampleAt(MouseEvent event, boolean toEdge) {
    PageLayout layout = state.layout();
    Point2D point = pane.onPage(event.getPoint());
    if (!toEdge) {
      return layout.sampleAt(state.page(), point.getX(), point.getY());
    }
    Rectangle paper = layout.paper(0).union(layout.paper(layout.rows() - 1));
    double x = Math.max(paper.x, Math.min(point.getX(), paper.getMaxX()));
    double y = Math.max(paper.y, Math.min(point.getY(), paper.getMaxY()));
    return OptionalLong.of(layout.sampleAt(state.page(), x, y).orElse(state.beats().length() - 1));
  }
}
