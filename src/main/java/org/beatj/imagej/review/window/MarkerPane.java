package org.beatj.imagej.review.window;

import java.awt.Cursor;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.function.Consumer;
import java.util.function.ObjLongConsumer;
import javax.swing.JComponent;
import javax.swing.JMenuItem;
import javax.swing.JPopupMenu;
import org.beatj.beat.EcgWave;
import org.beatj.beat.WaveMark;
import org.beatj.beat.WaveMarks;
import org.beatj.imagej.chart.GraphicsSurface;
import org.beatj.wave.MarkedAverage;
import org.beatj.wave.MarkedAveragePlot;

/** An average beat whose markers can be dragged, and placed or removed from a context menu. */
@SuppressWarnings("serial")
final class MarkerPane extends JComponent {
  /** The pixels from a marker within which the mouse takes it. */
  private static final int GRIP = 7;

  private static final int LETTERS = 12;

  private final transient ObjLongConsumer<WaveMark> onMove;
  private final transient Consumer<EcgWave> onRemove;
  private transient MarkedAverage average;

  /** The average's marks, or where the user has dragged one. */
  private transient WaveMarks shown = WaveMarks.NONE;

  private WaveMark dragged;

  MarkerPane(ObjLongConsumer<WaveMark> onMove, Consumer<EcgWave> onRemove) {
    this.onMove = onMove;
    this.onRemove = onRemove;
    setPreferredSize(new Dimension(760, 440));
    Mouse mouse = new Mouse();
    addMouseListener(mouse);
    addMouseMotionListener(mouse);
  }

  /** Shows an average, or nothing for null. */
  void show(MarkedAverage newAverage) {
    average = newAverage;
    shown = average == null ? WaveMarks.NONE : average.marks();
    dragged = null;
    repaint();
  }

  boolean isShowingAverage() {
    return average != null;
  }

  MarkedAveragePlot plot() {
    return new MarkedAveragePlot(average, getWidth(), getHeight(), LETTERS);
  }

  @Override
  protected void paintComponent(Graphics g) {
    g.setColor(Style.PAPER);
    g.fillRect(0, 0, getWidth(), getHeight());
    if (isShowingAverage()) {
      try (GraphicsSurface surface = new GraphicsSurface((Graphics2D) g)) {
        plot().draw(surface, shown);
      }
    }
  }

  /** Of markers in one place, the mouse takes the one on its side, so that they can be parted. */
  private WaveMark markerAt(int x) {
    WaveMark nearest = null;
    double least = GRIP;
    MarkedAveragePlot plot = average == null ? null : plot();
    for (WaveMark mark : WaveMark.values()) {
      double distance = shown.has(mark) ? x - plot.place(shown.offset(mark)) : Double.NaN;
      if (distance >= 0 ? distance <= least : -distance < least) {
        least = Math.abs(distance);
        nearest = mark;
      }
    }
    return nearest;
  }

  private JPopupMenu popup(long offset) {
    JPopupMenu menu = new JPopupMenu();
    for (WaveMark mark : WaveMark.values()) {
      boolean fits = (long) shown.inOrder(mark, offset) == offset;
      add(menu, "Put " + mark.label() + " Here", fits, () -> onMove.accept(mark, offset));
    }
    menu.addSeparator();
    for (EcgWave wave : EcgWave.values()) {
      add(menu, "Remove " + wave + " Marks", true, () -> onRemove.accept(wave));
    }
    return menu;
  }

  private static void add(JPopupMenu menu, String text, boolean enabled, Runnable action) {
    JMenuItem item = menu.add(text);
    item.setFont(Style.PLAIN);
    item.setEnabled(enabled);
    item.addActionListener(event -> action.run());
  }

  private final class Mouse extends MouseAdapter {
    @Override
    public void mouseMoved(MouseEvent event) {
      int cursor = markerAt(event.getX()) == null ? Cursor.DEFAULT_CURSOR : Cursor.E_RESIZE_CURSOR;
      setCursor(Cursor.getPredefinedCursor(cursor));
    }

    @Override
    public void mousePressed(MouseEvent event) {
      boolean left = !showsPopup(event) && event.getButton() == MouseEvent.BUTTON1;
      dragged = left ? markerAt(event.getX()) : null;
    }

    @Override
    public void mouseDragged(MouseEvent event) {
      if (dragged != null) {
        shown = shown.with(dragged, shown.inOrder(dragged, plot().offsetAt(event.getX())));
        repaint();
      }
    }

    @Override
    public void mouseReleased(MouseEvent event) {
      WaveMark mark = dragged;
      dragged = null;
      if (!showsPopup(event) && mark != null && !shown.equals(average.marks())) {
        onMove.accept(mark, (long) shown.offset(mark));
      }
    }

    private boolean showsPopup(MouseEvent event) {
      if (event.isPopupTrigger() && average != null) {
        popup(plot().offsetAt(event.getX())).show(MarkerPane.this, event.getX(), event.getY());
      }
      return event.isPopupTrigger();
    }
  }
}
