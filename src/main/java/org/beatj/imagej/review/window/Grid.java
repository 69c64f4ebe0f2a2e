package org.beatj.imagej.review.window;

import java.awt.Color;
import java.awt.Rectangle;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntConsumer;
import javax.swing.BorderFactory;
import javax.swing.JLabel;
import javax.swing.JTable;
import javax.swing.ListSelectionModel;
import javax.swing.SwingConstants;
import javax.swing.table.AbstractTableModel;
import javax.swing.table.TableCellRenderer;

/**
 * A read-only table that asks for a cell when it draws it, so a day's rows cost nothing. A click on
 * a heading sorts it up, then down, then as it was.
 */
@SuppressWarnings("serial")
final class Grid extends JTable {
  /** What a grid shows. */
  interface Rows {
    int count();

    String text(int row, int column);

    /** Returns the number that a cell is sorted by, or NaN if it is sorted as text. */
    default double number(int row, int column) {
      return Double.NaN;
    }

    default Color color(int row, int column) {
      return Style.INK;
    }
  }

  /**
   * Creates a grid.
   *
   * @param wide the column of words, which gets more room and is aligned left, or -1
   */
  Grid(Rows rows, int wide, String... headings) {
    super(new Model(rows, headings));
    setFocusable(false);
    setShowGrid(false);
    setRowHeight(19);
    getColumnModel().setColumnMargin(0);
    setRowMargin(0);
    setBackground(Style.PAPER);
    getTableHeader().setBackground(Style.PANEL);
    getTableHeader()
        .addMouseListener(
            new MouseAdapter() {
              @Override
              public void mouseClicked(MouseEvent event) {
                sortBy(columnAtPoint(event.getPoint()));
              }
            });
    setSelectionMode(ListSelectionModel.SINGLE_INTERVAL_SELECTION);
    getTableHeader().setReorderingAllowed(false);
    JLabel cell = Style.label("", Style.INK);
    cell.setOpaque(true);
    cell.setBorder(BorderFactory.createEmptyBorder(2, 6, 2, 6));
    TableCellRenderer renderer =
        (table, value, selected, focused, row, column) -> {
          cell.setText((row < 0 ? model().arrow(column) : "") + value);
          cell.setHorizontalAlignment(column == wide ? SwingConstants.LEFT : SwingConstants.RIGHT);
          cell.setForeground(row < 0 ? Style.FAINT : rows.color(model().source(row), column));
          cell.setBackground(row < 0 ? Style.PANEL : selected ? Style.CHOSEN : Style.PAPER);
          return cell;
        };
    setDefaultRenderer(Object.class, renderer);
    getTableHeader().setDefaultRenderer(renderer);
    if (wide >= 0) {
      getColumnModel().getColumn(wide).setPreferredWidth(210);
    }
  }

  void onClick(IntConsumer action) {
    addMouseListener(
        new MouseAdapter() {
          @Override
          public void mouseReleased(MouseEvent event) {
            if (getSelectedRow() >= 0) {
              action.accept(model().source(getSelectedRow()));
            }
          }
        });
  }

  void rowsChanged() {
    model().sort();
  }

  /** Sorts by a column, or the other way round, or not at all, as a click on its heading does. */
  void sortBy(int column) {
    Model model = model();
    boolean again = column == model.sorted;
    model.sorted = again && model.descending ? -1 : column;
    model.descending = again && !model.descending;
    model.sort();
    getTableHeader().repaint();
    scrollRectToVisible(new Rectangle());
  }

  boolean isSorted() {
    return model().sorted >= 0;
  }

  /** Returns where a row is shown. */
  int placeOf(int row) {
    return isSorted() ? model().order.indexOf(row) : row;
  }

  private Model model() {
    return (Model) getModel();
  }

  private static final class Model extends AbstractTableModel {
    private final transient Rows rows;
    private final String[] headings;
    private final transient List<Integer> order = new ArrayList<>();
    private int sorted = -1;
    private boolean descending;

    Model(Rows rows, String[] headings) {
      this.rows = rows;
      this.headings = headings.clone();
    }

    void sort() {
      order.clear();
      if (sorted >= 0) {
        double[] numbers = new double[rows.count()];
        String[] texts = new String[numbers.length];
        for (int row = 0; row < numbers.length; row++) {
          order.add(row);
          numbers[row] = (descending ? -1 : 1) * rows.number(row, sorted);
          texts[row] = Double.isNaN(numbers[row]) ? rows.text(row, sorted) : "";
        }
        Comparator<Integer> byText = Comparator.comparing(row -> texts[row]);
        order.sort(
            Comparator.<Integer>comparingDouble(row -> numbers[row])
                .thenComparing(descending ? byText.reversed() : byText));
      }
      fireTableDataChanged();
    }

    int source(int place) {
      return sorted < 0 ? place : order.get(place);
    }

    String arrow(int column) {
      return column != sorted ? "" : descending ? "▾" : "▴";
    }

    @Override
    public int getRowCount() {
      return rows.count();
    }

    @Override
    public int getColumnCount() {
      return headings.length;
    }

    @Override
    public String getColumnName(int column) {
      return headings[column];
    }

    @Override
    public Object getValueAt(int row, int column) {
      return rows.text(source(row), column);
    }
  }
}
