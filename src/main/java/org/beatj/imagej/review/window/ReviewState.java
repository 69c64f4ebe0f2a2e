package org.beatj.imagej.review.window;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.function.Consumer;
import javax.swing.SwingWorker;
import org.beatj.BeatJException;
import org.beatj.beat.Beats;
import org.beatj.beat.Species;
import org.beatj.imagej.chart.Captions;
import org.beatj.imagej.chart.Chart;
import org.beatj.imagej.chart.PageLayout;
import org.beatj.imagej.chart.PagePainter;
import org.beatj.imagej.review.Review;

/**
 * What the parts of one window share: the beats, the page, the selection and the last message. A
 * part changes the state, and every part then redraws from it; no part knows another.
 */
final class ReviewState {
  final Review review;
  final Chart chart;

  private final List<Runnable> listeners = new ArrayList<>();
  private Beats beats;
  private Selection selection = Selection.at(0);
  private long inView;
  private int pageHeight;
  private PagePainter fitted;
  private PagePainter painter;
  private boolean byLabel;
  private String message = "";
  private boolean problem;

  ReviewState(Review review) {
    this.review = review;
    chart = review.chart();
    beats = review.history().beats();
  }

  /** Returns the beats on display, which another thread's edit replaces only at a refresh. */
  Beats beats() {
    return beats;
  }

  Species species() {
    return review.document().settings().species();
  }

  /** Returns what draws the pages here. They are the chart's, but with the rows that fit. */
  PagePainter painter() {
    PagePainter charts = chart.painter();
    if (charts != fitted) {
      fitted = charts;
      // Rows may shrink a little, if that makes room for one more.
      painter = pageHeight > 0 ? charts.fitting((int) (1.1 * pageHeight)) : charts;
    }
    return painter;
  }

  PageLayout layout() {
    return painter().layout();
  }

  /** Takes the height that there is for a page, in the page's own pixels. */
  void setPageHeight(int height) {
    pageHeight = height;
    fitted = null;
    refresh();
  }

  int page() {
    return layout().pageOf(inView);
  }

  /** Returns the sample that was last turned to or selected. */
  long inView() {
    return inView;
  }

  Selection selection() {
    return selection;
  }

  /** Selects something without turning the page. */
  void select(Selection newSelection) {
    selection = newSelection;
    inView = layout().pageOf(selection.start) == page() ? selection.start : inView;
    say("");
  }

  /** Selects something and turns to its page. */
  void show(Selection newSelection) {
    inView = newSelection.start;
    select(newSelection);
  }

  /** Returns whether the gallery splits clusters by label. */
  boolean byLabel() {
    return byLabel;
  }

  void setByLabel(boolean split) {
    byLabel = split;
    select(Selection.at(selection.start));
  }

  String message() {
    return message;
  }

  boolean hasProblem() {
    return problem;
  }

  /** Shows a message until the next selection. */
  void say(String text) {
    tell(text, false);
  }

  void complain(String text) {
    tell(text, true);
  }

  private void tell(String text, boolean isProblem) {
    message = text;
    problem = isProblem;
    refresh();
  }

  /** Does what a key or a click asks, and shows in the status bar why if it can't be done. */
  void attempt(Runnable action) {
    try {
      action.run();
    } catch (BeatJException e) {
      complain(e.getMessage());
    }
  }

  /** Works off the event thread, and hands the outcome, or null after a failure, back to it. */
  <T> void inBackground(Callable<T> work, Consumer<T> then) {
    new SwingWorker<T, Void>() {
      @Override
      protected T doInBackground() throws Exception {
        return work.call();
      }

      @Override
      protected void done() {
        try {
          then.accept(get());
        } catch (ExecutionException e) {
          then.accept(null);
          Throwable cause = e.getCause();
          complain(cause instanceof BeatJException ? cause.getMessage() : "Unexpected " + cause);
        } catch (InterruptedException e) {
          Thread.currentThread().interrupt();
        }
      }
    }.execute();
  }

  String clock(long sample) {
    return Captions.clock(sample / beats.rate(), 3);
  }

  /** Adds what a part does after any change. It must be quick if its own share is unchanged. */
  void onChange(Runnable listener) {
    listeners.add(listener);
  }

  void refresh() {
    beats = review.history().beats();
    listeners.forEach(Runnable::run);
  }
}
