package org.beatj.imagej.review;

import ij.ImagePlus;
import ij.gui.Roi;
import ij.plugin.frame.RoiManager;
import java.awt.GraphicsEnvironment;
import java.util.EnumSet;
import java.util.Set;
import org.beatj.BeatJException;
import org.beatj.Progress;
import org.beatj.beat.Beat;
import org.beatj.beat.BeatClass;
import org.beatj.beat.Beats;
import org.beatj.imagej.EcgDocument;
import org.beatj.imagej.Host;
import org.beatj.imagej.chart.BeatMarks;
import org.beatj.imagej.chart.Chart;
import org.beatj.imagej.chart.PageLayout;
import org.beatj.text.Decimals;

/** Hands beats to ImageJ's ROI Manager, each as a rectangle over its complex. */
public final class BeatRois {
  private BeatRois() {}

  /**
   * Adds beats to the manager, and returns how many.
   *
   * @param letters the labels wanted, such as {@code SV}
   * @param thisPage whether to leave out the beats on a chart's other pages
   */
  public static int toManager(EcgDocument document, String letters, boolean thisPage) {
    Set<BeatClass> labels = EnumSet.noneOf(BeatClass.class);
    for (char letter : letters.replaceAll("[ ,]", "").toCharArray()) {
      labels.add(BeatClass.parse(String.valueOf(letter)));
    }
    Beats beats = document.requireBeats();
    if (GraphicsEnvironment.isHeadless()) {
      throw new BeatJException("The ROI Manager needs a display. The overlay has a ROI per beat.");
    }
    ImagePlus image = document.image();
    PageLayout layout = document.chart().map(Chart::layout).orElse(null);
    RoiManager manager = RoiManager.getRoiManager();
    Progress progress = Host.progress("Adding beats to the ROI Manager");
    int count = 0;
    for (int i = 0; i < beats.size(); i++) {
      Beat beat = beats.get(i);
      boolean elsewhere = layout != null && layout.pageOf(beat.sample()) != image.getCurrentSlice();
      if (labels.contains(beat.label()) && !(thisPage && elsewhere)) {
        progress.report((double) i / beats.size());
        Roi roi = roi(beat.sample(), layout, image.getHeight());
        roi.setName(beat.label() + " " + Decimals.format(beats.time(i), 3) + " s");
        roi.setStrokeColor(BeatMarks.color(beat.label()));
        // Without an image, the manager keeps the ROI's own page and doesn't record a line.
        manager.add((ImagePlus) null, roi, -1);
        count++;
      }
    }
    return count;
  }

  private static Roi roi(long sample, PageLayout layout, int height) {
    if (layout == null) {
      return new Roi((int) sample, 0, 1, height);
    }
    Roi roi = new Roi(PageNotes.band(sample, layout).getBounds());
    roi.setPosition(layout.pageOf(sample));
    return roi;
  }
}
