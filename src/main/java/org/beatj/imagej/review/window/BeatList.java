package org.beatj.imagej.review.window;

import java.awt.Color;
import java.awt.Rectangle;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import javax.swing.table.TableColumn;
import org.beatj.beat.Beat;
import org.beatj.beat.Beats;
import org.beatj.imagej.chart.BeatMarks;
import org.beatj.io.BeatColumn;
import org.beatj.text.Decimals;

/** The beats as a table. Its rows and the beats on the chart select each other. */
final class BeatList implements Grid.Rows {
  private static final String[] HEADINGS = {"Beat", "Time", "Label", "RR ms", "Cluster", "Sure"};
  private static final int[] WIDTHS = {62, 94, 50, 56, 58, 68};
  private static final int LABEL = 2;

  final Grid grid;
  private final ReviewState state;
  private Beats beats;
  private Selection shown;

  BeatList(ReviewState state) {
    this.state = state;
    beats = state.beats();
    grid = new Grid(this, -1, HEADINGS);
    grid.setName("beats");
    grid.addComponentListener(
        new ComponentAdapter() {
          @Override
          public void componentResized(ComponentEvent event) {
            fitColumns();
          }
        });
    grid.onClick(
        row -> {
          int more = grid.isSorted() ? 0 : grid.getSelectedRowCount() - 1;
          long last = beats.get(row + more).sample();
          state.show(Selection.between(beats.get(row).sample(), last));
        });
    state.onChange(this::follow);
  }

  /** Hides the last columns where there is no room, which is better than cutting every cell. */
  private void fitColumns() {
    int room = grid.getWidth();
    for (int i = 0; i < WIDTHS.length; i++) {
      room -= WIDTHS[i];
      TableColumn column = grid.getColumnModel().getColumn(i);
      column.setMinWidth(0);
      column.setMaxWidth(room < 0 ? 0 : Integer.MAX_VALUE);
      column.setPreferredWidth(WIDTHS[i]);
    }
  }

  private void follow() {
    if (beats != state.beats()) {
      beats = state.beats();
      grid.rowsChanged();
    } else if (state.selection().equals(shown)) {
      return;
    }
    shown = state.selection();
    int first = beats.indexFrom(shown.start);
    int last = beats.indexFrom(shown.end) - 1;
    int place = grid.placeOf(first);
    if (first <= last) {
      grid.setRowSelectionInterval(place, grid.isSorted() ? place : last);
    } else {
      grid.clearSelection();
    }
    Rectangle row = grid.getCellRect(place, 0, true);
    if (!grid.getVisibleRect().contains(row)) {
      row.grow(0, Math.max(0, grid.getVisibleRect().height / 2 - row.height));
      grid.scrollRectToVisible(row);
    }
  }

  @Override
  public int count() {
    return beats.size();
  }

  @Override
  public String text(int row, int column) {
    Beat beat = beats.get(row);
    switch (column) {
      case 0:
        return Integer.toString(row + 1);
      case 1:
        return state.clock(beat.sample());
      case LABEL:
        return beat.label().name();
      case 3:
        return Decimals.format(beats.rrMs(row), 0);
      case 4:
        return BeatColumn.CLUSTER.text(beats, row);
      default:
        String sure = beat.inferred() ? "inferred" : Decimals.format(beat.confidence(), 2);
        return beat.edited() ? "edited" : sure;
    }
  }

  @Override
  public double number(int row, int column) {
    Beat beat = beats.get(row);
    double[] numbers = {
      row, row, beat.label().ordinal(), beats.rrMs(row), beat.cluster(), beat.confidence()
    };
    return numbers[column];
  }

  @Override
  public Color color(int row, int column) {
    return column == LABEL ? BeatMarks.color(beats.get(row).label()) : Style.INK;
  }
}
