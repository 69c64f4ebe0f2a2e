package org.beatj.imagej.measure;

import java.awt.Component;
import java.awt.Font;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.swing.BorderFactory;
import javax.swing.JTable;
import javax.swing.SwingConstants;
import javax.swing.table.DefaultTableCellRenderer;
import javax.swing.table.DefaultTableModel;
import org.beatj.measure.Measure;
import org.beatj.measure.MeasureSettings;
import org.beatj.measure.Measures;
import org.beatj.report.hrv.MeasureText;

/** The numbers beside the plots of the HRV view. An empty one says why under the mouse. */
final class HrvNumbers {
  private static final int ROW_HEIGHT = 18;

  private final DefaultTableModel cells = new DefaultTableModel(0, 2);
  private final List<String> tips = new ArrayList<>();
  final JTable table = new JTable(cells);

  HrvNumbers() {
    table.setName("numbers");
    table.setTableHeader(null);
    table.setShowGrid(false);
    table.setFillsViewportHeight(true);
    table.setRowHeight(Math.max(ROW_HEIGHT, table.getFontMetrics(table.getFont()).getHeight()));
    table.setDefaultEditor(Object.class, null);
    table.setDefaultRenderer(Object.class, new Cell(tips));
    table.getColumnModel().getColumn(0).setPreferredWidth(130);
  }

  void show(Measures measures, MeasureSettings settings) {
    Map<String, Set<Measure>> groups = new LinkedHashMap<>();
    groups.put(
        "Beats",
        EnumSet.of(
            Measure.BEATS, Measure.S_BEATS, Measure.V_BEATS, Measure.UNREADABLE, Measure.MEAN_HR));
    groups.putAll(MeasureText.groups(settings));
    cells.setRowCount(0);
    tips.clear();
    groups.forEach(
        (heading, group) -> {
          add(heading, "", null);
          for (Measure measure : group) {
            String tip =
                measure.heading() + measures.whyEmpty(measure).map(why -> ": " + why).orElse("");
            add(MeasureText.label(measure, settings), MeasureText.value(measures, measure), tip);
          }
        });
  }

  private void add(String label, String value, String tip) {
    tips.add(tip);
    cells.addRow(new String[] {label, value});
  }

  /** Draws a cell. A row without a tip is a heading. */
  @SuppressWarnings("serial")
  private static final class Cell extends DefaultTableCellRenderer {
    private final transient List<String> tips;

    Cell(List<String> tips) {
      this.tips = tips;
    }

    @Override
    public Component getTableCellRendererComponent(
        JTable table, Object value, boolean selected, boolean focused, int row, int column) {
      super.getTableCellRendererComponent(table, value, selected, false, row, column);
      boolean heading = tips.get(row) == null;
      setFont(table.getFont().deriveFont(heading ? Font.BOLD : Font.PLAIN));
      setBorder(BorderFactory.createEmptyBorder(0, heading || column > 0 ? 6 : 14, 0, 6 * column));
      setHorizontalAlignment(column == 0 ? SwingConstants.LEFT : SwingConstants.RIGHT);
      setToolTipText(tips.get(row));
      return this;
    }
  }
}
