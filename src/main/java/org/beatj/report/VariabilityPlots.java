package org.beatj.report;

import java.util.Arrays;
import org.beatj.beat.BeatClass;
import org.beatj.measure.Limits;
import org.beatj.measure.Limits.Band;
import org.beatj.measure.Measure;
import org.beatj.measure.NnIntervals;
import org.beatj.measure.Spectrum;
import org.beatj.plot.AxisScale;
import org.beatj.plot.Palette;
import org.beatj.plot.Panel;
import org.beatj.plot.PlotPath;
import org.beatj.plot.Range;
import org.beatj.plot.Svg;
import org.beatj.text.Html;

/** The histogram, the Poincaré plot and the spectrum of the NN intervals, side by side. */
final class VariabilityPlots {
  private static final int TOP = 20;
  private static final int SIDE = 170;
  private static final int BOTTOM = TOP + SIDE;
  private static final int COLUMN = 226;
  private static final int BARS = 50;
  private static final int FREQUENCIES = 200;
  private static final int DECADES = 5;

  private VariabilityPlots() {}

  static void write(Html html, Subject subject) {
    NnIntervals nn = NnIntervals.of(subject.beats, subject.settings);
    if (nn.size() < 2) {
      return;
    }
    Range range = new Range();
    for (int i = 0; i < nn.size(); i++) {
      range.add(nn.ms(i));
    }
    Svg svg = new Svg(html, Svg.WIDTH, BOTTOM + 18, "Histogram, Poincaré plot and spectrum");
    histogram(svg, nn, range, 1000 / subject.beats.rate());
    poincare(svg, nn, range);
    if (!Double.isNaN(subject.measures.get(Measure.HF))) {
      spectrum(svg, Spectrum.of(nn, subject.settings), subject.settings.limits());
    }
    svg.end();
  }

  private static void histogram(Svg svg, NnIntervals nn, Range range, double sampleMs) {
    // A bar holds a whole number of samples, or else the bars would form a comb.
    double width = sampleMs * Math.max(1, Math.ceil(range.width() / BARS / sampleMs));
    double start = range.min() - sampleMs / 2;
    int[] counts = new int[(int) ((range.max() - start) / width) + 1];
    int most = 0;
    for (int i = 0; i < nn.size(); i++) {
      most = Math.max(most, ++counts[(int) ((nn.ms(i) - start) / width)]);
    }
    AxisScale x = range.padded(Panel.MARGIN, Panel.MARGIN + SIDE);
    AxisScale y = new AxisScale(0, 100.0 * most / nn.size(), BOTTOM, TOP);
    new Panel(svg, "Share (%) by NN interval (ms)", x, y).yAxis(0).xAxis();
    PlotPath bars = new PlotPath();
    for (int i = 0; i < counts.length; i++) {
      double top = y.place(100.0 * counts[i] / nn.size());
      bars.box(x.place(start + i * width), BOTTOM, x.place(start + (i + 1) * width), top);
    }
    svg.draw("area N", bars);
  }

  private static void poincare(Svg svg, NnIntervals nn, Range range) {
    double left = COLUMN + Panel.MARGIN;
    AxisScale x = range.padded(left, left + SIDE);
    Panel panel = new Panel(svg, "Poincaré: next NN by NN (ms)", x, range.padded(BOTTOM, TOP));
    panel.yAxis(x.span(36)).xAxis();
    svg.draw("rule", new PlotPath().line(left, BOTTOM, left + SIDE, TOP));
    Panel.Dots dots = panel.new Dots(2.1);
    for (int i = 1; i < nn.size(); i++) {
      if (nn.follows(i)) {
        dots.add(nn.ms(i - 1), nn.ms(i));
      }
    }
    dots.draw(Palette.of(BeatClass.N));
  }

  private static void spectrum(Svg svg, Spectrum spectrum, Limits limits) {
    double step = limits.to(Band.HF) / FREQUENCIES;
    double[] levels = new double[FREQUENCIES];
    Arrays.setAll(levels, i -> Math.log10(spectrum.power(i * step, (i + 1) * step) / step));
    Range range = new Range();
    Arrays.stream(levels).forEach(range::add);
    double top = Math.ceil(range.max());
    AxisScale x =
        new AxisScale(0, limits.to(Band.HF), 2 * COLUMN + Panel.MARGIN + 8, Svg.WIDTH - 20);
    AxisScale y = new AxisScale(Math.max(top - DECADES, Math.floor(range.min())), top, BOTTOM, TOP);
    svg.draw(
        "band",
        new PlotPath()
            .box(x.place(limits.from(Band.LF)), TOP, x.place(limits.to(Band.LF)), BOTTOM));
    new Panel(svg, "Spectrum (ms²/Hz) by frequency (Hz)", x, y)
        .yAxis(1, VariabilityPlots::powerOfTen)
        .xAxis();
    for (Band band : Band.values()) {
      double middle = x.place((limits.from(band) + limits.to(band)) / 2);
      svg.text("middle", middle, BOTTOM - 4, band.name());
    }
    PlotPath line = new PlotPath();
    for (int i = 0; i < levels.length; i++) {
      // The spectrum ends at half the heart rate.
      line.to(
          x.place((i + 0.5) * step), Double.isFinite(levels[i]) ? y.place(levels[i]) : Double.NaN);
    }
    svg.draw("line N", line);
  }

  private static String powerOfTen(double exponent) {
    StringBuilder text = new StringBuilder("10");
    for (char sign : Long.toString(Math.round(exponent)).toCharArray()) {
      text.append("⁻⁰¹²³⁴⁵⁶⁷⁸⁹".charAt("-0123456789".indexOf(sign)));
    }
    return text.toString();
  }
}
