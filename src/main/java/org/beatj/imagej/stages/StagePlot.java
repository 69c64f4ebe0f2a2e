package org.beatj.imagej.stages;

import ij.ImagePlus;
import ij.gui.Plot;
import ij.process.ColorProcessor;
import ij.process.ImageProcessor;
import java.awt.Color;
import java.awt.Font;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import org.beatj.analysis.Settings;
import org.beatj.analysis.stages.Curve;
import org.beatj.analysis.stages.Stages;
import org.beatj.beat.Beats;
import org.beatj.imagej.chart.BeatMarks;
import org.beatj.method.Stage;

/** The figure of a method's stages: panels on one time axis, the ECG and its beats on top. */
public final class StagePlot {
  private static final int WIDTH = 960;
  private static final int PANEL_HEIGHT = 96;
  private static final int GAP = 5;
  private static final Color WAVE = new Color(0x222222);
  private static final Color THRESHOLD = new Color(0xD55E00);
  private static final Color POINT = new Color(0x0072B2);
  private static final Font FONT = new Font(Font.SANS_SERIF, Font.PLAIN, 12);

  private final Stages stages;
  private final List<Plot> panels = new ArrayList<>();

  private StagePlot(Stages stages) {
    this.stages = stages;
  }

  /** Returns the figure of the stages that some settings gave. */
  public static ImagePlus of(String title, Stages stages, Settings settings) {
    StagePlot figure = new StagePlot(stages);
    figure.addSignal();
    figure.addMethod("Detector " + settings.detector().key(), stages.ofDetector());
    figure.addMethod("Classifier " + settings.classifier().key(), stages.ofClassifier());
    return new ImagePlus(title, figure.stacked());
  }

  private void addSignal() {
    Plot panel = panel(stages.lead() + ", and the beats", stages.signal().values(), 0.3);
    draw(panel, stages.signal(), WAVE, Plot.LINE);
    Beats beats = stages.beats();
    panel.setJustification(Plot.CENTER);
    panel.setFont(FONT.deriveFont(Font.BOLD));
    int first = beats.indexFrom((long) Math.ceil(stages.from() * beats.rate()));
    for (int i = first; i < beats.size() && beats.time(i) <= stages.to(); i++) {
      double across = (beats.time(i) - stages.from()) / (stages.to() - stages.from());
      panel.setColor(BeatMarks.color(beats.get(i).label()));
      panel.addLabel(across, 0.19, beats.get(i).label().name());
    }
    panel.setFont(FONT);
  }

  private void addMethod(String method, Map<Stage, Curve> curves) {
    Curve threshold = curves.get(Stage.THRESHOLD);
    Curve peaks = curves.get(Stage.PEAK);
    curves.forEach(
        (stage, curve) -> {
          String caption = method + ": " + stage.title();
          if (stage == Stage.FEATURE && threshold != null) {
            double[] all = Arrays.copyOf(curve.values(), curve.values().length + 1);
            all[all.length - 1] = Arrays.stream(threshold.values()).max().orElse(0);
            Plot panel = panel(caption + ", and the threshold (orange)", all, 0);
            draw(panel, curve, WAVE, Plot.LINE);
            drawSteps(panel, threshold);
            if (peaks != null) {
              draw(panel, peaks, POINT, Plot.CIRCLE);
            }
          } else if (stage != Stage.THRESHOLD && stage != Stage.PEAK) {
            Plot panel = panel(caption, curve.values(), 0);
            boolean wave = stage.isWave();
            draw(panel, curve, wave ? WAVE : POINT, wave ? Plot.LINE : Plot.CONNECTED_CIRCLES);
          }
        });
  }

  /** Adds a panel that fits some values, with a share of their range left free above them. */
  private Plot panel(String caption, double[] values, double headroom) {
    DoubleSummaryStatistics range =
        Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
    double low = range.getCount() == 0 ? 0 : range.getMin();
    double high = range.getCount() == 0 ? 0 : range.getMax();
    double span = high > low ? high - low : Math.max(1, Math.abs(high));
    Plot panel = new Plot(caption, "Time (s)", "");
    panel.setFrameSize(WIDTH, PANEL_HEIGHT);
    panel.setFont(FONT);
    panel.setLimits(stages.from(), stages.to(), low - 0.08 * span, high + (0.08 + headroom) * span);
    panel.setOptions("yinterval=" + gridStep(span));
    panel.setColor(Color.BLACK);
    panel.addLabel(0, -0.02, caption);
    panels.add(panel);
    return panel;
  }

  /** Returns a round step that fits into a span two to five times. ImageJ's own would fit once. */
  private static double gridStep(double span) {
    double power = Math.pow(10, Math.floor(Math.log10(span / 2)));
    double most = span / 2 / power;
    return power * (most >= 5 ? 5 : most >= 2 ? 2 : 1);
  }

  private static void draw(Plot panel, Curve curve, Color color, int shape) {
    panel.setColor(color, color);
    panel.addPoints(curve.times(), curve.values(), shape);
  }

  /** Draws each threshold over the time up to the peak that was held against it. */
  private void drawSteps(Plot panel, Curve threshold) {
    double[] times = threshold.times();
    double[] values = threshold.values();
    double[] x = new double[2 * times.length];
    double[] y = new double[x.length];
    for (int i = 0; i < times.length; i++) {
      x[2 * i] = i == 0 ? stages.from() : times[i - 1];
      x[2 * i + 1] = times[i];
      Arrays.fill(y, 2 * i, 2 * i + 2, values[i]);
    }
    panel.setColor(THRESHOLD);
    panel.addPoints(x, y, Plot.LINE);
  }

  /** Puts the panels under each other. Only the last keeps the numbers of its time axis. */
  private ImageProcessor stacked() {
    List<ImageProcessor> strips = new ArrayList<>();
    for (Plot panel : panels) {
      ImageProcessor picture = panel.getProcessor().convertToRGB();
      Rectangle frame = panel.getDrawingFrame();
      boolean last = strips.size() == panels.size() - 1;
      int bottom = last ? picture.getHeight() : frame.y + frame.height + GAP;
      picture.setRoi(0, 0, picture.getWidth(), bottom);
      strips.add(picture.crop());
    }
    int height = strips.stream().mapToInt(strip -> GAP + strip.getHeight()).sum();
    ImageProcessor figure = new ColorProcessor(strips.get(0).getWidth(), height);
    figure.setColor(Color.WHITE);
    figure.fill();
    int y = GAP;
    for (ImageProcessor strip : strips) {
      figure.insert(strip, 0, y);
      y += strip.getHeight() + GAP;
    }
    return figure;
  }
}
