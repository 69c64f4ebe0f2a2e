package org.beatj.imagej.review.window;

import ij.IJ;
import ij.ImageListener;
import ij.ImagePlus;
import ij.gui.ImageCanvas;
import ij.gui.Roi;
import ij.text.TextPanel;
import java.awt.AWTEvent;
import java.awt.Component;
import java.awt.Rectangle;
import java.awt.Toolkit;
import java.awt.event.AWTEventListener;
import java.awt.event.MouseEvent;
import java.util.OptionalLong;
import javax.swing.SwingUtilities;
import javax.swing.Timer;
import org.beatj.beat.Beats;
import org.beatj.imagej.EcgDocument;
import org.beatj.imagej.chart.PageLayout;
import org.beatj.imagej.movie.MovieLink;
import org.beatj.imagej.review.PageNotes;

/**
 * Ties ImageJ's own windows to the state, both ways: the image's page and selected beat, and the
 * selected row of Results. It listens to the whole toolkit's mouse, because ImageJ replaces those
 * windows whenever it sees fit.
 */
final class ChartLink implements ImageListener, AWTEventListener {
  /** ImageJ's windows follow once the user rests this many milliseconds, and so slow no key. */
  private static final int REST = 120;

  private final ReviewState state;
  private final Editor editor;
  private final Runnable onClose;
  private final EcgDocument document;
  private final ImagePlus image;
  private final Timer timer = new Timer(REST, event -> push());
  private Roi marker;
  private int slice;
  private PageLayout layout;

  ChartLink(ReviewState state, Editor editor, Runnable onClose) {
    this.state = state;
    this.editor = editor;
    this.onClose = onClose;
    document = state.review.document();
    image = document.image();
    timer.setRepeats(false);
    state.onChange(timer::restart);
  }

  void connect() {
    ImagePlus.addImageListener(this);
    long events = AWTEvent.MOUSE_EVENT_MASK | AWTEvent.MOUSE_MOTION_EVENT_MASK;
    Toolkit.getDefaultToolkit().addAWTEventListener(this, events);
  }

  void disconnect() {
    ImagePlus.removeImageListener(this);
    Toolkit.getDefaultToolkit().removeAWTEventListener(this);
    timer.stop();
    marker = mark(null);
    layout = null;
  }

  private boolean isChart() {
    return state.chart.image() == image;
  }

  /** Shows the state's place in ImageJ's windows. */
  void push() {
    if (image.getProcessor() == null) {
      return;
    }
    Beats beats = state.beats();
    Selection selection = state.selection();
    int index = selection.beat(beats);
    MovieLink.showFrame(document, selection.start);
    if (isChart()) {
      layout = state.chart.layout();
      slice = layout.pageOf(state.inView());
      state.chart.goTo(state.inView());
      marker =
          mark(index < 0 ? null : new Roi(PageNotes.band(selection.start, layout).getBounds()));
    }
    if (index >= 0 && IJ.isResultsWindow() && document.ownsResults()) {
      TextPanel results = IJ.getTextPanel();
      if (results.getSelectionStart() != index && results.getLineCount() == beats.size()) {
        results.setSelection(index, index);
      }
    }
  }

  /** Puts a marker on the image or takes it off, but leaves a selection that the user drew. */
  private Roi mark(Roi next) {
    if (image.getRoi() != null && image.getRoi() != marker) {
      return null;
    }
    if (next != null) {
      image.setRoi(next);
    } else if (marker != null) {
      image.deleteRoi();
    }
    return next;
  }

  @Override
  public void eventDispatched(AWTEvent event) {
    MouseEvent mouse = (MouseEvent) event;
    boolean released = mouse.getID() == MouseEvent.MOUSE_RELEASED;
    Component source = mouse.getComponent();
    if (source == image.getCanvas() && (released || mouse.getID() == MouseEvent.MOUSE_MOVED)) {
      ImageCanvas canvas = (ImageCanvas) source;
      OptionalLong sample =
          sampleAt(canvas.offScreenXD(mouse.getX()), canvas.offScreenYD(mouse.getY()));
      editor.pointAt(sample);
      if (released && sample.isPresent()) {
        SwingUtilities.invokeLater(() -> takeClick(sample.getAsLong()));
      }
    } else if (released && IJ.isResultsWindow() && source.getParent() == IJ.getTextPanel()) {
      SwingUtilities.invokeLater(this::takeRows);
    }
  }

  private OptionalLong sampleAt(double x, double y) {
    if (isChart()) {
      return state.chart.layout().sampleAt(image.getCurrentSlice(), x, y);
    }
    return x >= 0 && x < state.beats().length() ? OptionalLong.of((long) x) : OptionalLong.empty();
  }

  /** A rectangle that the user drew selects its stretch, and a plain click a beat. */
  private void takeClick(long sample) {
    Roi roi = image.getRoi();
    if (roi == null || roi == marker) {
      state.show(PageMouse.clicked(state, sample));
    } else if (roi.getType() == Roi.RECTANGLE) {
      Rectangle box = roi.getBounds();
      long from = sampleAt(box.getMinX(), box.getCenterY()).orElse(sample);
      state.show(Selection.between(from, sampleAt(box.getMaxX(), box.getCenterY()).orElse(sample)));
    }
  }

  private void takeRows() {
    TextPanel results = IJ.getTextPanel();
    int first = results.getSelectionStart();
    int last = results.getSelectionEnd();
    Beats beats = state.beats();
    if (first >= 0 && first <= last && last < beats.size() && document.ownsResults()) {
      state.show(Selection.between(beats.get(first).sample(), beats.get(last).sample()));
    }
  }

  @Override
  public void imageUpdated(ImagePlus updated) {
    if (updated == image && isChart()) {
      SwingUtilities.invokeLater(this::takePage);
    }
  }

  /** Follows a page that was turned on the chart, but not one that came with another layout. */
  private void takePage() {
    if (layout == state.chart.layout() && slice != image.getCurrentSlice()) {
      slice = image.getCurrentSlice();
      long first = layout.firstSample(slice);
      Beats beats = state.beats();
      int index = beats.indexFrom(first);
      boolean here = index < beats.size() && layout.pageOf(beats.get(index).sample()) == slice;
      state.show(Selection.at(here ? beats.get(index).sample() : first));
    }
  }

  @Override
  public void imageOpened(ImagePlus opened) {}

  @Override
  public void imageClosed(ImagePlus closed) {
    if (closed == image) {
      SwingUtilities.invokeLater(onClose);
    }
  }
}
