package org.beatj.imagej.measure;

import ij.gui.Plot;
import java.awt.Color;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.beatj.average.AverageBeat;
import org.beatj.beat.BeatClass;
import org.beatj.beat.Beats;
import org.beatj.beat.Species;
import org.beatj.imagej.chart.BeatMarks;
import org.beatj.measure.Limits;
import org.beatj.measure.Limits.Band;
import org.beatj.measure.MeasureSettings;
import org.beatj.measure.NnIntervals;
import org.beatj.measure.Spectrum;
import org.beatj.review.GroupSummary;
import org.beatj.signal.Lead;
import org.beatj.signal.Recording;
import org.beatj.text.Words;

/** The plots of a recording's beats. */
final class MeasurePlots {
  private static final int HEIGHT = 260;
  private static final int WIDTH = 480;
  private static final int DECADES = 6;
  private static final int FREQUENCIES = 240;

  /** The share of the data's height that stays free below and above it. */
  private static final double MARGIN = 0.06;

  /** A smaller cluster's average is mostly noise, and is drawn only to show its label at all. */
  private static final int LEAST_BEATS = 5;

  /** Paul Tol's muted palette and black, which colour-blind users can tell apart. */
  private static final int[] CURVES = {
    0x000000, 0xCC6677, 0x332288, 0x117733, 0x88CCEE, 0x882255, 0x44AA99, 0x999933, 0xAA4499,
    0xDDCC77
  };

  private final String name;
  private final Beats beats;
  private final Species species;
  private final MeasureSettings settings;
  private final NnIntervals nn;

  MeasurePlots(String name, Beats beats, MeasureSettings settings) {
    this.name = name;
    this.beats = beats;
    this.settings = settings;
    species = settings.species();
    nn = NnIntervals.of(beats, settings);
  }

  /** Returns each RR interval by time, in the colour of the beat that ends it. */
  Plot tachogram() {
    Plot plot = plot("Tachogram", "Time (s)", "RR interval (ms)", WIDTH);
    List<String> labels = new ArrayList<>();
    for (BeatClass label : BeatClass.values()) {
      int[] chosen =
          IntStream.range(0, beats.size())
              .filter(i -> beats.get(i).label() == label && !Double.isNaN(beats.rrMs(i)))
              .toArray();
      if (chosen.length > 0) {
        addDots(plot, BeatMarks.color(label), chosen, beats::time, beats::rrMs);
        labels.add(label.name());
      }
    }
    return withLegend(plot, labels);
  }

  Plot poincare() {
    Plot plot = plot("Poincare plot", "NN interval (ms)", "Next NN interval (ms)", HEIGHT);
    int[] pairs = IntStream.range(0, nn.size()).filter(nn::follows).toArray();
    if (pairs.length > 0) {
      addDots(plot, BeatMarks.color(BeatClass.N), pairs, i -> nn.ms(i - 1), nn::ms);
      double low = 0.97 * IntStream.range(0, nn.size()).mapToDouble(nn::ms).min().orElse(0);
      double high = 1.03 * IntStream.range(0, nn.size()).mapToDouble(nn::ms).max().orElse(0);
      plot.setLimits(low, high, low, high);
      plot.setColor(Color.GRAY);
      plot.drawLine(low, low, high, high);
    }
    return plot;
  }

  Plot spectrum() {
    Plot plot = plot("Spectrum", "Frequency (Hz)", "Power density (ms^^2^^/Hz)", WIDTH);
    Spectrum spectrum = Spectrum.of(nn, settings);
    Limits limits = settings.limits();
    // The periodogram's own frequencies are many to a pixel, and would draw a smear.
    double step = limits.to(Band.HF) / FREQUENCIES;
    IntToDoubleFunction density = i -> spectrum.power(i * step, (i + 1) * step) / step;
    int[] shown =
        IntStream.range(0, FREQUENCIES).filter(i -> density.applyAsDouble(i) > 0).toArray();
    if (shown.length == 0) {
      plot.addLabel(0.05, 0.5, "The NN intervals are too few, or don't vary.");
      return plot;
    }
    double top = 3 * IntStream.of(shown).mapToDouble(density).max().orElse(1);
    double bottom = top / Math.pow(10, DECADES);
    plot.setColor(BeatMarks.color(BeatClass.N));
    plot.add("line", values(shown, i -> (i + 0.5) * step), values(shown, density));
    plot.setAxisYLog(true);
    plot.setLimits(0, limits.to(Band.HF), bottom, top);
    plot.setColor(Color.DARK_GRAY);
    plot.setJustification(Plot.CENTER);
    for (Band band : Band.values()) {
      plot.drawLine(limits.to(band), bottom, limits.to(band), top);
      plot.addText(band.name(), (limits.from(band) + limits.to(band)) / 2, bottom * 1.3);
    }
    return plot;
  }

  /**
   * Returns the average beat of each large cluster, in a recording's first lead. One that would
   * flatten the others runs off the scale.
   */
  Plot templates(Recording recording) {
    Lead lead = recording.leads().get(0);
    Plot plot = plot("Average beats", "Time from the peak (ms)", lead.toString(), WIDTH);
    List<GroupSummary> templates = GroupSummary.largest(beats, CURVES.length);
    if (templates.isEmpty()) {
      return plot;
    }
    AverageBeat usual =
        AverageBeat.of(recording, 0, GroupSummary.usual(templates).examples(), species);
    List<String> labels = new ArrayList<>();
    Set<BeatClass> seen = EnumSet.noneOf(BeatClass.class);
    double low = 0;
    double high = 0;
    plot.setLineWidth(2);
    for (GroupSummary template : templates) {
      if (!seen.add(template.label()) && template.size() < LEAST_BEATS) {
        continue;
      }
      AverageBeat average = AverageBeat.of(recording, 0, template.examples(), species);
      int[] all = IntStream.range(0, average.median().length).toArray();
      plot.setColor(new Color(CURVES[labels.size()]));
      plot.add(
          "line",
          values(all, i -> 1000 * (i - average.peak()) / beats.rate()),
          values(all, i -> average.median()[i]));
      String size = Words.count(template.size(), "beat");
      labels.add(template.name() + " (" + size + (average.dwarfs(usual) ? ", off scale)" : ")"));
      if (!average.dwarfs(usual)) {
        low = Math.min(low, average.middle() - average.height() / 2);
        high = Math.max(high, average.middle() + average.height() / 2);
      }
    }
    double[] fitted = withLegend(plot, labels).getLimits();
    if (high > low) {
      double margin = MARGIN * (high - low);
      plot.setLimits(fitted[0], fitted[1], low - margin, high + margin);
    }
    return plot;
  }

  private Plot plot(String kind, String xLabel, String yLabel, int width) {
    Plot plot = new Plot(kind + " of " + name, xLabel, yLabel);
    plot.setFrameSize(width, HEIGHT);
    return plot;
  }

  private static void addDots(
      Plot plot, Color color, int[] indices, IntToDoubleFunction x, IntToDoubleFunction y) {
    plot.setColor(color);
    plot.setLineWidth(2);
    plot.add("dot", values(indices, x), values(indices, y));
    plot.setLineWidth(1);
  }

  private static Plot withLegend(Plot plot, List<String> labels) {
    if (!labels.isEmpty()) {
      plot.setColor(Color.BLACK);
      plot.setLineWidth(1);
      plot.setLegend(String.join("\n", labels), Plot.AUTO_POSITION);
      plot.setLimitsToFit(false);
      double[] fitted = plot.getLimits();
      double margin = MARGIN * (fitted[3] - fitted[2]);
      plot.setLimits(fitted[0], fitted[1], fitted[2] - margin, fitted[3] + margin);
    }
    return plot;
  }

  private static double[] values(int[] indices, IntToDoubleFunction value) {
    return IntStream.of(indices).mapToDouble(value).toArray();
  }
}
