package org.beatj.imagej.measure;

import ij.IJ;
import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.GUI;
import ij.gui.Plot;
import ij.gui.PlotWindow;
import ij.measure.ResultsTable;
import ij.text.TextPanel;
import ij.text.TextWindow;
import java.awt.EventQueue;
import java.awt.Rectangle;
import java.awt.Window;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import org.beatj.BeatJException;
import org.beatj.imagej.EcgDocument;
import org.beatj.imagej.Host;
import org.beatj.runtime.Parallel;

/** The open tables and plots of a document's measures, which follow each change of its beats. */
public final class MeasureWindows {
  private static final int TABLE_WIDTH = 560;
  private static final int TABLE_HEIGHT = 640;
  private static final int CASCADE = 30;

  /** The windows that were opened, by the title of what they show. */
  private final Map<String, Window> windows = new ConcurrentHashMap<>();

  private final Executor refresher = Parallel.refresher();

  private volatile Snapshot shown;

  private MeasureWindows(EcgDocument document) {
    document.addListener(change -> refresher.execute(this::refresh));
  }

  /** Shows the table of the windows alone, if there are any, beside the HRV view. */
  public static void showWindows(Snapshot snapshot) {
    MeasureWindows own = of(snapshot);
    snapshot.windowTables().forEach(own::showTable);
  }

  private static MeasureWindows of(Snapshot snapshot) {
    MeasureWindows own = snapshot.document.attachment(MeasureWindows.class, MeasureWindows::new);
    own.shown = snapshot;
    own.windows.values().removeIf(window -> !window.isDisplayable());
    return own;
  }

  /** Shows the tables if there is a display, and the plots on request. Open ones are reused. */
  public static void show(Snapshot snapshot, boolean plots) {
    MeasureWindows own = of(snapshot);
    if (plots) {
      own.showPlots(snapshot.plots(), snapshot.document.image());
    }
    if (Host.hasWindows()) {
      snapshot.tables().forEach(own::showTable);
    }
  }

  private void showPlots(List<Plot> plots, ImagePlus owner) {
    for (int i = 0; i < plots.size(); i++) {
      Plot plot = plots.get(i);
      Window open = windows.get(plot.getTitle());
      if (open instanceof PlotWindow) {
        ((PlotWindow) open).drawPlot(plot);
        continue;
      }
      PlotWindow window = Host.showPlot(plot, owner);
      if (window != null) {
        windows.put(plot.getTitle(), window);
        placeInQuarter(window, i);
      }
    }
  }

  /** Puts a plot in one of the four quarters around the middle of the room beside the tables. */
  private static void placeInQuarter(Window window, int quarter) {
    Rectangle screen = GUI.getMaxWindowBounds(IJ.getInstance());
    int x =
        (int) screen.getCenterX() + TABLE_WIDTH / 2 - (quarter % 2 == 0 ? window.getWidth() : 0);
    int y = (int) screen.getCenterY() - (quarter < 2 ? window.getHeight() : 0);
    x = Math.min(x, screen.x + screen.width - window.getWidth());
    window.setLocation(Math.max(screen.x, x), Math.max(screen.y, y));
  }

  private void showTable(String title, ResultsTable table) {
    Window window = windows.get(title);
    if (window instanceof TextWindow) {
      fill((TextWindow) window, table);
      window.toFront();
      return;
    }
    // Another recording may have the same name, and must keep its own window.
    String unique = title;
    for (int number = 1; WindowManager.getWindow(unique) != null; number++) {
      unique = title + "-" + number;
    }
    TextWindow opened = new TextWindow(unique, "", "", TABLE_WIDTH, TABLE_HEIGHT);
    Rectangle screen = GUI.getMaxWindowBounds(IJ.getInstance());
    long earlier = windows.values().stream().filter(TextWindow.class::isInstance).count();
    opened.setLocation(screen.x, screen.y + CASCADE * (int) (earlier + 1));
    fill(opened, table);
    windows.put(title, opened);
  }

  /** Does what {@code ResultsTable.show} does, but leaves the focus with the user who edits. */
  private static void fill(TextWindow window, ResultsTable table) {
    TextPanel panel = window.getTextPanel();
    panel.setColumnHeadings(table.getColumnHeadings());
    panel.setResultsTable(table);
    for (int row = 0; row < table.size(); row++) {
      panel.appendWithoutUpdate(table.getRowAsString(row));
    }
    panel.updateDisplay();
    panel.scrollToTop();
  }

  private void refresh() {
    windows.values().removeIf(window -> !window.isDisplayable());
    if (windows.isEmpty()) {
      return;
    }
    try {
      Snapshot snapshot = shown.renewed();
      Map<String, ResultsTable> tables = snapshot.tables();
      boolean plotted = windows.values().stream().anyMatch(PlotWindow.class::isInstance);
      List<Plot> plots = plotted ? snapshot.plots() : Collections.emptyList();
      EventQueue.invokeLater(() -> update(tables, plots));
    } catch (BeatJException e) {
      Host.warn("The measures", Collections.singletonList("They are outdated. " + e.getMessage()));
    }
  }

  private void update(Map<String, ResultsTable> tables, List<Plot> plots) {
    windows.values().removeIf(window -> !window.isDisplayable());
    tables.forEach(
        (title, table) -> {
          if (windows.containsKey(title)) {
            fill((TextWindow) windows.get(title), table);
          }
        });
    for (Plot plot : plots) {
      if (windows.containsKey(plot.getTitle())) {
        ((PlotWindow) windows.get(plot.getTitle())).drawPlot(plot);
      }
    }
  }
}
