package org.beatj.imagej.movie;

import ij.IJ;
import ij.ImageListener;
import ij.ImagePlus;
import ij.gui.ImageCanvas;
import java.awt.AWTEvent;
import java.awt.Component;
import java.awt.Toolkit;
import java.awt.event.AWTEventListener;
import java.awt.event.MouseEvent;
import javax.swing.SwingUtilities;
import org.beatj.beat.Beats;
import org.beatj.imagej.EcgDocument;
import org.beatj.imagej.Host;

/**
 * Turns a movie to the frame of what is chosen in its trace: by a click on the chart or on a row of
 * Results, or in the review window. It listens to the whole toolkit's mouse, because ImageJ
 * replaces those windows whenever it sees fit.
 */
public final class MovieLink implements AWTEventListener, ImageListener {
  /** A click this many pixels from a beat, or fewer, means the beat. */
  private static final double SNAP = 6;

  private final EcgDocument document;
  private final StackMovie movie;

  private MovieLink(EcgDocument document, StackMovie movie) {
    this.document = document;
    this.movie = movie;
  }

  /** Links the chart of a trace to its movie, until either is closed. */
  static void connect(EcgDocument document, StackMovie movie) {
    MovieLink link = document.attachment(MovieLink.class, own -> new MovieLink(own, movie));
    if (Host.hasWindows() && document.image().getWindow() != null) {
      Toolkit.getDefaultToolkit().addAWTEventListener(link, AWTEvent.MOUSE_EVENT_MASK);
      ImagePlus.addImageListener(link);
    }
  }

  /** Shows the frame of a sample, if the document is a trace whose movie is still open. */
  public static void showFrame(EcgDocument document, long sample) {
    document.attachment(MovieLink.class).ifPresent(link -> link.show(sample));
  }

  private void show(long sample) {
    if (movie.image().getProcessor() != null && movie.frames() == document.recording().length()) {
      movie.show((int) Math.min(sample, movie.frames() - 1));
    }
  }

  @Override
  public void eventDispatched(AWTEvent event) {
    MouseEvent mouse = (MouseEvent) event;
    Component source = mouse.getComponent();
    if (mouse.getID() != MouseEvent.MOUSE_RELEASED || source == null) {
      return;
    }
    if (source == document.image().getCanvas()) {
      ImageCanvas canvas = (ImageCanvas) source;
      takeClick(canvas.offScreenXD(mouse.getX()), canvas.offScreenYD(mouse.getY()));
    } else if (IJ.isResultsWindow() && source.getParent() == IJ.getTextPanel()) {
      SwingUtilities.invokeLater(this::takeRow);
    }
  }

  private void takeClick(double x, double y) {
    int page = document.image().getCurrentSlice();
    document
        .chart()
        .ifPresent(
            chart ->
                chart
                    .layout()
                    .sampleAt(page, x, y)
                    .ifPresent(
                        sample -> {
                          Beats beats = document.requireBeats();
                          long reach =
                              chart.layout().sampleAt(page, x + SNAP, y).orElse(sample) - sample;
                          int next = beats.indexFrom(sample - reach);
                          show(
                              next < beats.size() && beats.get(next).sample() <= sample + reach
                                  ? beats.get(next).sample()
                                  : sample);
                        }));
  }

  private void takeRow() {
    int row = IJ.getTextPanel().getSelectionStart();
    if (document.ownsResults() && row >= 0 && row < document.requireBeats().size()) {
      show(document.requireBeats().get(row).sample());
    }
  }

  @Override
  public void imageClosed(ImagePlus closed) {
    if (closed == document.image() || closed == movie.image()) {
      Toolkit.getDefaultToolkit().removeAWTEventListener(this);
      ImagePlus.removeImageListener(this);
    }
  }

  @Override
  public void imageOpened(ImagePlus opened) {}

  @Override
  public void imageUpdated(ImagePlus updated) {}
}
