package org.beatj.imagej.chart;

import ij.IJ;
import ij.ImagePlus;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.beatj.signal.Lead;
import org.beatj.signal.Recording;
import org.beatj.span.TimeOfDay;
import org.beatj.text.Words;

/** A chart's image. The status bar tells the time and value under the mouse, not a colour. */
final class ChartImage extends ImagePlus {
  private final Chart chart;

  ChartImage(Chart chart) {
    this.chart = chart;
  }

  @Override
  public void mouseMoved(int x, int y) {
    OptionalLong sample = chart.layout().sampleAt(getCurrentSlice(), x, y);
    if (!sample.isPresent() || getRoi() != null) {
      super.mouseMoved(x, y);
      return;
    }
    Recording recording = chart.recording();
    long at = sample.getAsLong();
    String status =
        Captions.clock(at / recording.rate(), 3)
            + TimeOfDay.at(recording, at).map(time -> " (at " + time + ")").orElse("")
            + ", sample "
            + at;
    OptionalInt index = chart.layout().leadAt(y);
    if (index.isPresent()) {
      Lead lead = recording.leads().get(index.getAsInt());
      float value = recording.read(index.getAsInt(), at, 1)[0];
      String text = Float.isFinite(value) ? Words.plain(value, 4) + " " + lead.unit() : "missing";
      status += ", " + lead.name() + " " + text;
    }
    IJ.showStatus(status);
  }
}
