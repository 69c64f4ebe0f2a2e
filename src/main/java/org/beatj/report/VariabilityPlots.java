package org.beatj.report;

import org.beatj.measure.NnIntervals;
import org.beatj.plot.PlotArea;
import org.beatj.plot.Svg;
import org.beatj.report.hrv.NnPlots;
import org.beatj.text.Html;

/** The histogram, the Poincaré plot and the spectrum of the NN intervals, side by side. */
final class VariabilityPlots {
  private static final int SIDE = 222;

  private VariabilityPlots() {}

  static void write(Html html, Subject subject) {
    NnIntervals nn = NnIntervals.of(subject.beats, subject.settings);
    if (nn.size() < 2) {
      return;
    }
    NnPlots plots = new NnPlots(nn, subject.settings, subject.measures);
    Svg svg = new Svg(html, Svg.WIDTH, SIDE - 4, "Histogram, Poincaré plot and spectrum");
    plots.histogram(svg, new PlotArea(0, 0, SIDE, SIDE - 4), 1000 / subject.beats.rate());
    plots.poincare(svg, new PlotArea(SIDE, 0, 2 * SIDE, SIDE - 4));
    plots.spectrum(svg, new PlotArea(2 * SIDE, 0, Svg.WIDTH, SIDE - 4));
    svg.end();
  }
}
