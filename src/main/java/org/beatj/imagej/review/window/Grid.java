package org.beatj.imagej.review.window;

import java.awt.Color;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.function.IntConsumer;
import javax.swing.BorderFactory;
import javax.swing.JLabel;
import javax.swing.JTable;
import javax.swing.ListSelectionModel;
import javax.swing.SwingConstants;
import javax.swing.table.AbstractTableModel;
import javax.swing.table.TableCellRenderer;

/** A read-only table that asks for a cell when it draws it, so a day's rows cost nothing. */
@SuppressWarnings("serial")
final class Grid extends JTable {
  /** What a grid shows. */
  interface Rows {
    int count();

    String text(int row, int column);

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
    setSelectionMode(ListSelectionModel.SINGLE_INTERVAL_SELECTION);
    getTableHeader().setReorderingAllowed(false);
    JLabel cell = Style.label("", Style.INK);
    cell.setOpaque(true);
    cell.setBorder(BorderFactory.createEmptyBorder(2, 6, 2, 6));
    TableCellRenderer renderer =
        (table, value, selected, focused, row, column) -> {
          cell.setText(String.valueOf(value));
          cell.setHorizontalAlignment(column == wide ? SwingConstants.LEFT : SwingConstants.RIGHT);
          cell.setForeground(row < 0 ? Style.FAINT : rows.color(row, column));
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
              action.accept(getSelectedRow());
            }
          }
        });
  }

  void rowsChanged() {
    ((Model) getModel()).fireTableDataChanged();
  }

  private static final class Model extends AbstractTableModel {
    private final transient Rows rows;
    private final String[] headings;

    Model(Rows rows, String[] headings) {
      this.rows = rows;
      this.headings = headings.clone();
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
      return rows.text(row, column);
    }
  }
}
