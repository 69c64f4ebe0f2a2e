package org.beatj.report.hrv;

import java.util.Arrays;
import org.beatj.beat.BeatClass;
import org.beatj.measure.Limits;
import org.beatj.measure.Limits.Band;
import org.beatj.measure.Measure;
import org.beatj.measure.MeasureSettings;
import org.beatj.measure.Measures;
import org.beatj.measure.NnIntervals;
import org.beatj.measure.Spectrum;
import org.beatj.plot.AxisScale;
import org.beatj.plot.Lettering;
import org.beatj.plot.Palette;
import org.beatj.plot.Panel;
import org.beatj.plot.PlotArea;
import org.beatj.plot.PlotPath;
import org.beatj.plot.Range;
import org.beatj.plot.Surface;

/** The histogram, the Poincaré plot and the spectrum of NN intervals. It is immutable. */
public final class NnPlots {
  private static final int INK = Palette.of(BeatClass.N);
  private static final int GUIDE = Lettering.TITLE.color;
  private static final int BARS = 50;
  private static final int FREQUENCIES = 200;
  private static final int DECADES = 5;
  private static final int ELLIPSE_POINTS = 72;
  private static final String FEW = "The NN intervals are too few.";

  private final NnIntervals nn;
  private final Limits limits;
  private final Measures measures;
  private final Range range = new Range();

  /** The logarithms of the density, from 0 to the top of HF. A periodogram has too many to draw. */
  private final double[] levels = new double[FREQUENCIES];

  /** Creates the plots of intervals, with their measures. */
  public NnPlots(NnIntervals nn, MeasureSettings settings, Measures measures) {
    this.nn = nn;
    this.measures = measures;
    limits = settings.limits();
    for (int i = 0; i < nn.size(); i++) {
      range.add(nn.ms(i));
    }
    Spectrum spectrum = Spectrum.of(nn, settings);
    double step = limits.to(Band.HF) / FREQUENCIES;
    Arrays.setAll(levels, i -> Math.log10(spectrum.meanDensity((i + 0.5) * step, step)));
  }

  /** Draws the histogram, of intervals between samples that lie so many milliseconds apart. */
  public void histogram(Surface surface, PlotArea area, double sampleMs) {
    // A bar holds a whole number of samples, or else the bars might form a comb.
    double width = sampleMs * Math.max(1, Math.ceil(range.width() / BARS / sampleMs));
    double start = range.min() - sampleMs / 2;
    int[] counts = new int[(int) ((range.max() - start) / width) + 1];
    int most = 0;
    for (int i = 0; i < nn.size(); i++) {
      most = Math.max(most, ++counts[(int) ((nn.ms(i) - start) / width)]);
    }
    AxisScale x = range.padded(area.left, area.right);
    AxisScale y = new AxisScale(0, 100.0 * most / nn.size(), area.bottom, area.top);
    new Panel(surface, "Histogram", x, y).yAxis(0).xAxis().named("NN interval (ms)", "Share (%)");
    PlotPath bars = new PlotPath();
    for (int i = 0; i < counts.length; i++) {
      double top = y.place(100.0 * counts[i] / nn.size());
      bars.box(x.place(start + i * width), area.bottom, x.place(start + (i + 1) * width), top);
    }
    surface.fill(bars, INK, 1);
  }

  /** Draws each interval over the one before, with the ellipse of SD1 and SD2. */
  public void poincare(Surface surface, PlotArea area) {
    String title = "Poincaré plot";
    if (measures.whyEmpty(Measure.SD1).isPresent()) {
      area.leaveEmpty(surface, title, FEW);
      return;
    }
    double side = Math.min(area.right - area.left, area.bottom - area.top);
    AxisScale x = range.padded(area.left, area.left + side);
    AxisScale y = range.padded(area.top + side, area.top);
    Panel panel = new Panel(surface, title, x, y);
    panel.yAxis(x.span(36)).xAxis().named("NN interval (ms)", "Next NN interval (ms)");
    surface.stroke(new PlotPath().line(x.from, y.from, x.to, y.to), Panel.RULE, 0.6);
    Panel.Dots dots = panel.new Dots(2);
    for (int i = 1; i < nn.size(); i++) {
      if (nn.follows(i)) {
        dots.add(nn.ms(i - 1), nn.ms(i));
      }
    }
    dots.draw(INK);
    PlotPath ellipse = new PlotPath();
    double mean = measures.get(Measure.MEAN_NN);
    for (int i = 0; i <= ELLIPSE_POINTS; i++) {
      double angle = 2 * Math.PI * i / ELLIPSE_POINTS;
      double along = measures.get(Measure.SD2) * Math.cos(angle) / Math.sqrt(2);
      double across = measures.get(Measure.SD1) * Math.sin(angle) / Math.sqrt(2);
      ellipse.to(x.place(mean + along - across), y.place(mean + along + across));
    }
    surface.stroke(ellipse, GUIDE, 1);
    surface.write(fact(Measure.SD1), x.from + 4, y.to + 10, Lettering.PLAIN);
    surface.write(fact(Measure.SD2), x.from + 4, y.to + 21, Lettering.PLAIN);
  }

  private String fact(Measure measure) {
    return measure.label() + " " + MeasureText.value(measures, measure);
  }

  /** Draws the spectrum on a logarithmic scale, with its bands and the breathing rate. */
  public void spectrum(Surface surface, PlotArea area) {
    Range seen = new Range();
    Arrays.stream(levels).forEach(seen::add);
    if (seen.isEmpty() || measures.whyEmpty(Measure.HF).isPresent()) {
      String why =
          measures
              .whyEmpty(Measure.HF)
              .map(reason -> "It " + reason + ".")
              .orElse("The intervals don't vary.");
      area.leaveEmpty(surface, "Spectrum", why);
      return;
    }
    double top = Math.ceil(seen.max() + 0.3);
    AxisScale x = new AxisScale(0, limits.to(Band.HF), area.left, area.right);
    AxisScale y =
        new AxisScale(Math.max(top - DECADES, Math.floor(seen.min())), top, area.bottom, area.top);
    Panel panel = new Panel(surface, "Spectrum", x, y).yAxis(1, NnPlots::powerOfTen).xAxis();
    panel.named("Frequency (Hz)", "Power density (ms²/Hz)");
    for (Band band : Band.values()) {
      double left = x.place(limits.from(band));
      double right = x.place(limits.to(band));
      surface.fill(
          new PlotPath().box(left, area.top, right, area.bottom),
          INK,
          band == Band.LF ? 0.12 : 0.04);
      Lettering centred = Lettering.PLAIN.at(Lettering.Anchor.MIDDLE);
      surface.write(band.name(), Math.max(x.from + 9, (left + right) / 2), area.top + 10, centred);
    }
    PlotPath line = new PlotPath();
    for (int i = 0; i < levels.length; i++) {
      // The spectrum ends at half the heart rate.
      double height = Double.isFinite(levels[i]) ? y.place(levels[i]) : Double.NaN;
      line.to(x.place((i + 0.5) * x.max / FREQUENCIES), height);
    }
    surface.stroke(line, INK, 1);
    breathing(surface, x, area);
  }

  private void breathing(Surface surface, AxisScale x, PlotArea area) {
    double hz = measures.get(Measure.BREATHING) / 60;
    if (hz <= x.max) {
      double left = area.right - surface.width("breathing", Lettering.PLAIN);
      surface.write("breathing", left, area.top - 6, Lettering.PLAIN);
      arrow(surface, left - 6, area.top - 6);
      arrow(surface, x.place(hz), area.bottom);
    }
  }

  private static void arrow(Surface surface, double x, double foot) {
    surface.fill(new PlotPath().to(x - 3, foot).to(x, foot - 6).to(x + 3, foot), GUIDE, 1);
  }

  private static String powerOfTen(double exponent) {
    StringBuilder text = new StringBuilder("10");
    for (char sign : Long.toString(Math.round(exponent)).toCharArray()) {
      text.append("⁻⁰¹²³⁴⁵⁶⁷⁸⁹".charAt("-0123456789".indexOf(sign)));
    }
    return text.toString();
  }
}
