package org.beatj.imagej;

import ij.ImagePlus;
import java.awt.EventQueue;
import java.util.concurrent.Executor;
import java.util.function.Supplier;
import org.beatj.beat.Beats;
import org.beatj.imagej.chart.Chart;
import org.beatj.measure.MeasureSettings;
import org.beatj.runtime.Parallel;

/**
 * The overlay and the table of a document. A macro finds them up to date when its command returns.
 * After an edit on the event thread they catch up on a thread of their own, since a day's rows
 * would hold up the next key.
 */
final class Followers {
  private final BeatOverlay overlay;
  private final BeatTable table = new BeatTable();
  private final Supplier<MeasureSettings> settings;
  private final Executor background = Parallel.refresher();
  private volatile Beats latest;
  private volatile Beats shown;

  /** Creates those of a chart or, if that is null, of an image of samples by leads. */
  Followers(ImagePlus image, Chart chart, Supplier<MeasureSettings> settings) {
    this.settings = settings;
    overlay = new BeatOverlay(image, chart);
  }

  /** Takes each change of the document, in order. */
  void follow(BeatsChange change) {
    if (!change.isEdit()) {
      startAnew(change);
      return;
    }
    latest = change.beats();
    if (EventQueue.isDispatchThread()) {
      background.execute(this::catchUp);
    } else {
      catchUp();
    }
  }

  /** Puts the beats into Results again. */
  synchronized void showTable() {
    catchUp();
    table.update(BeatsChange.fresh(shown), settings.get());
  }

  /** Returns whether Results holds the latest beats. It doesn't wait for it to catch up. */
  boolean ownResults() {
    return shown == latest && table.isIntact();
  }

  private synchronized void startAnew(BeatsChange change) {
    latest = change.beats();
    show(change);
  }

  private synchronized void catchUp() {
    Beats beats = latest;
    if (beats != shown) {
      show(BeatsChange.edit(shown, beats));
    }
  }

  private void show(BeatsChange change) {
    overlay.update(change);
    table.update(change, settings.get());
    shown = change.beats();
  }
}
