package org.beatj.imagej;

import ij.ImagePlus;
import ij.gui.Overlay;
import ij.gui.PolygonRoi;
import ij.gui.Roi;
import java.util.Arrays;
import java.util.regex.Pattern;
import org.beatj.beat.Beat;
import org.beatj.beat.Beats;
import org.beatj.imagej.chart.BeatMarks;
import org.beatj.imagej.chart.Chart;
import org.beatj.text.Decimals;

/** Keeps one ROI per beat on an image, in the order of the table. A user's own ROIs come after. */
final class BeatOverlay {
  private static final Pattern BEAT_NAME = Pattern.compile("[NSVFQ] \\d+\\.\\d{3} s");

  private final ImagePlus image;
  private final Chart chart;
  private Beats beats;
  private Roi[] rois = {};

  /** Creates the overlay of a chart or, if that is null, of an image of samples by leads. */
  BeatOverlay(ImagePlus image, Chart chart) {
    this.image = image;
    this.chart = chart;
    if (chart != null) {
      chart.addViewListener(this::placeAnew);
    }
  }

  synchronized void update(BeatsChange change) {
    beats = change.beats();
    int[] oldIndices = change.oldIndices();
    Roi[] updated = new Roi[oldIndices.length];
    for (int i = 0; i < updated.length; i++) {
      updated[i] = oldIndices[i] < 0 ? roi(i) : rois[oldIndices[i]];
    }
    attach(updated);
  }

  private synchronized void placeAnew() {
    if (beats != null) {
      Roi[] placed = new Roi[rois.length];
      Arrays.setAll(placed, this::roi);
      attach(placed);
    }
  }

  private Roi roi(int index) {
    Beat beat = beats.get(index);
    Roi roi;
    if (chart == null) {
      int x = (int) beat.sample();
      roi = new PolygonRoi(new int[] {x, x}, new int[] {0, image.getHeight()}, 2, Roi.POLYLINE);
      roi.setStrokeColor(BeatMarks.color(beat.label()));
    } else {
      roi = BeatMarks.letter(beat, chart.layout());
    }
    roi.setName(beat.label() + " " + Decimals.format(beats.time(index), 3) + " s");
    return roi;
  }

  /** Swaps in a whole new overlay, so that the event thread never paints a half-changed one. */
  private void attach(Roi[] updated) {
    Overlay overlay = new Overlay();
    for (Roi roi : updated) {
      overlay.add(roi);
    }
    Overlay old = image.getOverlay();
    Roi[] present = old == null ? new Roi[0] : old.toArray();
    for (int i = 0; i < present.length; i++) {
      boolean known = i < rois.length && present[i] == rois[i];
      if (!known && !BEAT_NAME.matcher(String.valueOf(present[i].getName())).matches()) {
        overlay.add(present[i]);
      }
    }
    // A letter that was dragged away would no longer show where its beat is.
    overlay.selectable(false);
    rois = updated;
    image.setOverlay(overlay);
  }
}
