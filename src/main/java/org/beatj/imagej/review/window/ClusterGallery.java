package org.beatj.imagej.review.window;

import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import javax.swing.JComponent;
import javax.swing.JPopupMenu;
import javax.swing.Scrollable;
import javax.swing.SwingUtilities;
import org.beatj.beat.Beat;
import org.beatj.beat.BeatClass;
import org.beatj.beat.Beats;
import org.beatj.imagej.chart.BeatMarks;
import org.beatj.review.Group;
import org.beatj.review.GroupSummary;

/** A tile per shape. A click selects all its beats, and shows one of them on the chart. */
@SuppressWarnings("serial")
final class ClusterGallery extends JComponent implements Scrollable {
  static final int CELL_WIDTH = 136;
  static final int CELL_HEIGHT = 142;

  private static final int GAP = 6;
  private static final int HEAD = 24;
  private static final int FOOT = 6;

  private final ReviewState state;
  private final TilePictures pictures;
  private Beats beats;
  private boolean byLabel;
  private List<GroupSummary> shapes = Collections.emptyList();
  private int current = -1;

  ClusterGallery(ReviewState state, JPopupMenu menu) {
    this.state = state;
    pictures = new TilePictures(state, this::repaint);
    setName("gallery");
    setBackground(Style.PANEL);
    setOpaque(true);
    setToolTipText("");
    addMouseListener(
        new MouseAdapter() {
          @Override
          public void mousePressed(MouseEvent event) {
            int index = indexAt(event);
            if (index >= 0) {
              state.attempt(() -> choose(index));
              if (event.isPopupTrigger() || SwingUtilities.isRightMouseButton(event)) {
                menu.show(ClusterGallery.this, event.getX(), event.getY());
              }
            }
          }
        });
    state.onChange(this::follow);
  }

  List<GroupSummary> shapes() {
    return shapes;
  }

  /** Returns whether a tile that was painted still waits for its picture. */
  boolean isLoading() {
    return pictures.isLoading();
  }

  private void follow() {
    if (beats != state.beats() || byLabel != state.byLabel()) {
      beats = state.beats();
      byLabel = state.byLabel();
      shapes = GroupSummary.of(beats, byLabel);
      revalidate();
    }
    pictures.follow(shapes);
    int beat = state.selection().beat(beats);
    Optional<Group> group =
        beat < 0 ? state.selection().group() : Optional.of(Group.of(beats.get(beat), byLabel));
    int before = current;
    current = -1;
    for (int i = 0; i < shapes.size(); i++) {
      current = group.equals(Optional.of(shapes.get(i).group())) ? i : current;
    }
    if (current >= 0 && current != before && state.selection().group().isPresent()) {
      scrollRectToVisible(cell(current));
    }
    repaint();
  }

  /** Selects the next tile or the one before; from a beat, its own tile comes first. */
  void step(int direction) {
    boolean onTile = state.selection().group().isPresent();
    if (!shapes.isEmpty()) {
      choose(current < 0 ? 0 : Math.floorMod(current + (onTile ? direction : 0), shapes.size()));
    }
  }

  /** Stays on this page if the tile has a beat here, and else goes to the tile's first beat. */
  private void choose(int index) {
    Group group = shapes.get(index).group();
    long start = state.layout().firstSample(state.page());
    long end = state.layout().firstSample(state.page() + 1);
    List<Beat> here = beats.asList().subList(beats.indexFrom(start), beats.indexFrom(end));
    (here.stream().anyMatch(group) ? here : beats.asList())
        .stream()
            .filter(group)
            .findFirst()
            .ifPresent(beat -> state.show(Selection.of(group, beat.sample())));
  }

  private int columns() {
    return Math.max(1, (getWidth() - GAP) / CELL_WIDTH);
  }

  Rectangle cell(int index) {
    int width = Math.max(CELL_WIDTH, (getWidth() - GAP) / columns());
    int left = GAP + index % columns() * width;
    return new Rectangle(left, index / columns() * CELL_HEIGHT + 1, width - GAP, CELL_HEIGHT - GAP);
  }

  private int indexAt(MouseEvent event) {
    for (int i = 0; i < shapes.size(); i++) {
      if (cell(i).contains(event.getPoint())) {
        return i;
      }
    }
    return -1;
  }

  @Override
  public String getToolTipText(MouseEvent event) {
    int index = indexAt(event);
    return index < 0 ? null : describe(shapes.get(index));
  }

  private static String describe(GroupSummary shape) {
    StringJoiner counts = new StringJoiner(", ");
    for (BeatClass label : BeatClass.values()) {
      if (shape.count(label) > 0) {
        counts.add(Style.count(shape.count(label)) + " " + label);
      }
    }
    int cluster = shape.group().cluster();
    return (cluster == Beat.NO_CLUSTER ? "No cluster: " : "Cluster " + cluster + ": ") + counts;
  }

  @Override
  protected void paintComponent(Graphics plain) {
    Rectangle clip = plain.getClipBounds();
    plain.setColor(Style.PANEL);
    plain.fillRect(clip.x, clip.y, clip.width, clip.height);
    for (int i = 0; i < shapes.size(); i++) {
      Rectangle cell = cell(i);
      if (cell.intersects(clip)) {
        Graphics2D g = Style.smooth(plain);
        g.translate(cell.x, cell.y);
        paintTile(g, shapes.get(i), cell.getSize(), i == current);
        g.dispose();
      }
    }
  }

  private void paintTile(Graphics2D g, GroupSummary shape, Dimension size, boolean isCurrent) {
    boolean selected = isCurrent && state.selection().group().isPresent();
    g.setColor(selected ? Style.CHOSEN : Style.PAPER);
    g.fillRoundRect(0, 0, size.width - 1, size.height - 1, 8, 8);
    pictures.paint(g, shape, new Rectangle(2, HEAD, size.width - 4, size.height - HEAD - FOOT - 3));
    g.setColor(BeatMarks.color(shape.label()));
    g.fillRoundRect(5, 4, 17, 17, 5, 5);
    g.setFont(Style.BOLD);
    g.setColor(Style.PAPER);
    String letter = shape.label().name();
    g.drawString(letter, 13.5f - g.getFontMetrics().stringWidth(letter) / 2f, 17);
    g.setColor(Style.INK);
    g.drawString(Style.count(shape.size()), 27, 17);
    g.setFont(Style.SMALL);
    g.setColor(Style.FAINT);
    int cluster = shape.group().cluster();
    String number = cluster == Beat.NO_CLUSTER ? "" : "#" + cluster;
    Style.rightAligned(g, (shape.isReviewed() ? "✓ " : "") + number, size.width - 7, 16);
    paintShares(g, shape, new Rectangle(5, size.height - FOOT - 2, size.width - 10, 3));
    g.setColor(isCurrent ? Style.ACCENT : Style.LINE);
    g.drawRoundRect(0, 0, size.width - 1, size.height - 1, 8, 8);
    if (selected) {
      g.drawRoundRect(1, 1, size.width - 3, size.height - 3, 6, 6);
    }
  }

  /** Draws the labels' shares as a bar, in which even one odd beat shows. */
  private static void paintShares(Graphics2D g, GroupSummary shape, Rectangle bar) {
    g.setColor(BeatMarks.color(shape.label()));
    g.fill(bar);
    int right = bar.x + bar.width;
    for (BeatClass label : BeatClass.values()) {
      if (label != shape.label() && shape.count(label) > 0) {
        int width = (int) Math.max(3, (long) bar.width * shape.count(label) / shape.size());
        right -= width;
        g.setColor(BeatMarks.color(label));
        g.fillRect(right, bar.y, width, bar.height);
      }
    }
  }

  @Override
  public void setBounds(int x, int y, int width, int height) {
    int before = columns();
    super.setBounds(x, y, width, height);
    if (columns() != before) {
      SwingUtilities.invokeLater(this::revalidate);
    }
  }

  @Override
  public Dimension getPreferredSize() {
    int rows = (shapes.size() + columns() - 1) / columns();
    return new Dimension(getPreferredScrollableViewportSize().width, rows * CELL_HEIGHT);
  }

  @Override
  public Dimension getPreferredScrollableViewportSize() {
    return new Dimension(3 * CELL_WIDTH + GAP, 3 * CELL_HEIGHT);
  }

  @Override
  public int getScrollableUnitIncrement(Rectangle visible, int orientation, int direction) {
    return CELL_HEIGHT / 4;
  }

  @Override
  public int getScrollableBlockIncrement(Rectangle visible, int orientation, int direction) {
    return visible.height;
  }

  @Override
  public boolean getScrollableTracksViewportWidth() {
    return true;
  }

  @Override
  public boolean getScrollableTracksViewportHeight() {
    return false;
  }
}
