package org.beatj.imagej;

import ij.IJ;
import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.Plot;
import ij.gui.PlotWindow;
import ij.macro.Interpreter;
import ij.measure.ResultsTable;
import java.awt.EventQueue;
import java.awt.GraphicsEnvironment;
import java.awt.HeadlessException;
import java.util.Collection;
import java.util.concurrent.CancellationException;
import org.beatj.BeatJException;
import org.beatj.Progress;

/** What ImageJ offers a command, in ways that work with and without a display. */
public final class Host {
  private static final String OWNER = "BeatJ.owner";

  private Host() {}

  /** Returns whether a user is there to see a window and to answer a dialog. */
  public static boolean hasWindows() {
    return !GraphicsEnvironment.isHeadless() && IJ.getInstance() != null;
  }

  /** Returns whether this thread runs a macro, or a script's call of {@code IJ.run}. */
  public static boolean inMacro() {
    String thread = Thread.currentThread().getName();
    // IJ.run renames its thread for good, and some plugins call it on the event thread.
    return (thread.startsWith("Run$_") || thread.endsWith("Macro$"))
        && !EventQueue.isDispatchThread();
  }

  /** Returns ImageJ's progress bar, which stops the work when the user presses Escape. */
  public static Progress progress(String status) {
    IJ.resetEscape();
    IJ.showStatus(status + " (Esc stops)");
    return fraction -> {
      if (IJ.escapePressed()) {
        IJ.showProgress(1.0);
        throw new CancellationException();
      }
      IJ.showProgress(fraction);
    };
  }

  /** Tells the user of doubts, in the Log window or else on standard error. */
  public static void warn(String subject, Collection<String> warnings) {
    for (String warning : warnings) {
      String line = "BeatJ: " + (warning.contains(subject) ? "" : subject + ": ") + warning;
      if (hasWindows()) {
        IJ.log(line);
      } else {
        System.err.println(line);
      }
    }
  }

  /** Shows an image, which makes it the active one. */
  public static void show(ImagePlus image) {
    try {
      image.show();
    } catch (HeadlessException e) {
      // Only an ImageJ that is used as a library, without Fiji's headless layer, comes here.
      WindowManager.setTempCurrentImage(image);
    }
  }

  /** Shows a figure about an ECG. While it is the active image, commands work on that ECG. */
  public static void showFigure(ImagePlus figure, ImagePlus owner) {
    figure.setProperty(OWNER, owner);
    show(figure);
  }

  /** Shows a plot as {@link #showFigure} does, and returns its window, or null if it has none. */
  public static PlotWindow showPlot(Plot plot, ImagePlus owner) {
    if (!hasWindows() && !Interpreter.isBatchMode()) {
      showFigure(plot.getImagePlus(), owner);
      return null;
    }
    PlotWindow window = plot.show();
    plot.getImagePlus().setProperty(OWNER, owner);
    return window;
  }

  /** Returns the image that a figure is about, or else the image itself. */
  public static ImagePlus subjectOf(ImagePlus image) {
    Object owner = image.getProperty(OWNER);
    if (!(owner instanceof ImagePlus)) {
      return image;
    }
    if (((ImagePlus) owner).getProcessor() == null) {
      throw new BeatJException("The ECG of '" + image.getTitle() + "' has been closed.");
    }
    return (ImagePlus) owner;
  }

  /**
   * Shows a table in a window of its own, beside the beats. In a macro it also takes their place in
   * Results, which is the only table that a macro can read both with and without a display.
   */
  public static void showTable(String title, ResultsTable table) {
    if (hasWindows()) {
      table.show(title);
    }
    handToMacro(table);
  }

  /** Puts a table into Results, if a macro is running or there is no display. */
  public static void handToMacro(ResultsTable table) {
    if (!hasWindows() || inMacro()) {
      ResultsTable copy = (ResultsTable) table.clone();
      BeatTable.makeResults(copy);
      if (hasWindows() && IJ.isResultsWindow()) {
        copy.show("Results");
      }
    }
  }
}
