package org.beatj.imagej;

import ij.IJ;
import ij.Prefs;
import ij.WindowManager;
import ij.gui.GUI;
import ij.measure.ResultsTable;
import ij.plugin.filter.Analyzer;
import ij.text.TextPanel;
import ij.text.TextWindow;
import java.awt.Rectangle;
import java.awt.Window;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beatj.beat.BeatSource;
import org.beatj.beat.Beats;
import org.beatj.beat.WaveMarks;
import org.beatj.io.BeatColumn;
import org.beatj.measure.MeasureSettings;
import org.beatj.measure.table.WaveColumns;
import org.beatj.text.Decimals;

/**
 * Keeps a document's beats in ImageJ's Results. It writes the window's lines itself, because {@code
 * ResultsTable.show} takes seconds for a day's beats, and an edit must show at once.
 */
final class BeatTable {
  private static final int WINDOW_WIDTH = 940;

  private ResultsTable table;
  private Beats beats;
  private BeatColumn[] columns = {};

  /** How the waves in the further columns are measured, or null while the beats have none. */
  private MeasureSettings waves;

  /** The text of each row without its number, or null until the window needs it. */
  private String[] lines = {};

  synchronized void update(BeatsChange change, MeasureSettings settings) {
    MeasureSettings wanted = WaveMarks.areMeasured(change.beats()) ? settings : null;
    boolean incremental = change.isEdit() && Objects.equals(wanted, waves) && isIntact();
    waves = wanted;
    Beats before = beats;
    beats = change.beats();
    columns = BeatColumn.of(beats.source());
    int[] oldRows = change.oldIndices();
    String[] oldLines = lines;
    lines = new String[oldRows.length];
    if (!incremental) {
      keepForeignResults();
      table = emptyTable();
    }
    for (int row = 0; row < lines.length; row++) {
      int old = oldRows[row];
      boolean same = incremental && isSameRow(before, old, row);
      lines[row] = same ? oldLines[old] : null;
      if (!same || old != row) {
        writeRow(row);
      }
    }
    while (table.size() > beats.size()) {
      table.deleteRow(table.size() - 1);
    }
    if (!incremental) {
      makeResults(table);
    }
    setDecimals();
    if (Host.hasWindows() && (!change.isEdit() || IJ.isResultsWindow())) {
      showWindow(change, incremental ? oldLines : null);
    }
  }

  /** Intervals and waves also change with the beat before, and with stretches and episodes. */
  private boolean isSameRow(Beats before, int old, int row) {
    return old >= 0
        && Double.compare(before.rrMs(old), beats.rrMs(row)) == 0
        && (waves == null || WaveMarks.of(before, old).equals(WaveMarks.of(beats, row)));
  }

  private void setDecimals() {
    for (BeatColumn column : columns) {
      table.setDecimalPlaces(column.ordinal(), column.decimals());
    }
    for (int i = 0; waves != null && i < WaveColumns.HEADINGS.size(); i++) {
      table.setDecimalPlaces(columns.length + i, WaveColumns.decimals(i));
    }
  }

  /** Returns whether Results still holds the rows as they were written: not cleared or sorted. */
  synchronized boolean isIntact() {
    if (table != Analyzer.getResultsTable()
        || table.size() != beats.size()
        || !Arrays.equals(table.getHeadings(), headings(beats.source(), waves != null))) {
      return false;
    }
    for (int row = 0; row < beats.size(); row++) {
      if ((long) table.getValueAsDouble(0, row) != beats.get(row).sample()) {
        return false;
      }
    }
    return true;
  }

  /** Makes a table the one that {@code nResults} and {@code getResult} read. */
  static void makeResults(ResultsTable table) {
    int[] decimals =
        IntStream.rangeClosed(0, table.getLastColumn()).map(i -> decimals(table, i)).toArray();
    Analyzer.setResultsTable(table);
    // ImageJ has just put its own defaults in: 3 decimals, and 0 for an empty cell.
    for (int column = 0; column < decimals.length; column++) {
      table.setDecimalPlaces(column, decimals[column]);
    }
    table.setNaNEmptyCells(true);
  }

  /** Returns the decimals of a column, which ImageJ tells only by the text of a cell. */
  private static int decimals(ResultsTable table, int column) {
    for (int row = 0; table.columnExists(column) && row < table.size(); row++) {
      if (Double.isFinite(table.getValueAsDouble(column, row))) {
        return table.getStringValue(column, row).replaceFirst("^[^.]*\\.?", "").length();
      }
    }
    return 0;
  }

  /** Moves a user's own measurements to a window of their own. A macro expects to lose them. */
  private static void keepForeignResults() {
    ResultsTable present = Analyzer.getResultsTable();
    boolean foreign =
        present.size() > 0
            && !Arrays.equals(present.getHeadings(), headings(BeatSource.ECG, true))
            && Arrays.stream(BeatSource.values())
                .noneMatch(source -> Arrays.equals(present.getHeadings(), headings(source, false)));
    if (foreign && Host.hasWindows() && !Host.inMacro()) {
      int number = 1;
      while (WindowManager.getWindow("Earlier Results " + number) != null) {
        number++;
      }
      ((ResultsTable) present.clone()).show("Earlier Results " + number);
    }
  }

  private static String[] headings(BeatSource source, boolean withWaves) {
    return Stream.concat(
            Arrays.stream(BeatColumn.of(source)).map(BeatColumn::heading),
            withWaves ? WaveColumns.HEADINGS.stream() : Stream.empty())
        .toArray(String[]::new);
  }

  private ResultsTable emptyTable() {
    ResultsTable table = new ResultsTable();
    for (String heading : headings(beats.source(), waves != null)) {
      table.getFreeColumn(heading);
    }
    return table;
  }

  private void writeRow(int row) {
    for (BeatColumn column : columns) {
      if (column.isText()) {
        table.setValue(column.ordinal(), row, beats.get(row).label().name());
      } else {
        table.setValue(column.ordinal(), row, column.value(beats, row));
      }
    }
    double[] values = waveValues(row);
    for (int i = 0; i < values.length; i++) {
      table.setValue(columns.length + i, row, values[i]);
    }
  }

  private double[] waveValues(int row) {
    return waves == null ? new double[0] : WaveColumns.values(beats, row, waves);
  }

  private void showWindow(BeatsChange change, String[] shown) {
    boolean opens = !IJ.isResultsWindow();
    TextPanel panel = IJ.getTextPanel();
    table.showRowNumbers(true);
    if (shown != null && shown.length == lines.length && panel.getLineCount() == lines.length) {
      for (int row = 0; row < lines.length; row++) {
        if (lines[row] == null || !lines[row].equals(shown[row])) {
          panel.setLine(row, line(row));
        }
      }
      return;
    }
    // The panel can't insert a line, so it gets all again, most from the cache.
    panel.setColumnHeadings(table.getColumnHeadings());
    panel.setResultsTable(table);
    for (int row = 0; row < lines.length; row++) {
      panel.appendWithoutUpdate(line(row));
    }
    panel.updateDisplay();
    if (change.isEdit() && lines.length > 0) {
      int row = Math.min(change.from(), lines.length - 1);
      panel.setSelection(row, row);
    } else {
      panel.scrollToTop();
    }
    if (opens) {
      place(WindowManager.getWindow("Results"));
    }
  }

  /**
   * Widens a new window for the columns and, unless the user has a place for it, moves it aside.
   */
  private static void place(Window window) {
    int width = (int) (WINDOW_WIDTH * Prefs.getGuiScale());
    window.setSize(Math.max(width, window.getWidth()), window.getHeight());
    if (Prefs.getLocation(TextWindow.LOC_KEY) == null) {
      Rectangle screen = GUI.getMaxWindowBounds(window);
      window.setLocation(
          screen.x + screen.width - window.getWidth(),
          screen.y + screen.height - window.getHeight());
    }
  }

  private String line(int row) {
    if (lines[row] == null) {
      StringBuilder line = new StringBuilder();
      for (BeatColumn column : columns) {
        String cell = column.text(beats, row);
        line.append('\t').append(cell.isEmpty() ? "NaN" : cell);
      }
      double[] values = waveValues(row);
      for (int i = 0; i < values.length; i++) {
        String cell = Decimals.format(values[i], WaveColumns.decimals(i));
        line.append('\t').append(cell.isEmpty() ? "NaN" : cell);
      }
      lines[row] = line.toString();
    }
    return (row + 1) + lines[row];
  }
}
