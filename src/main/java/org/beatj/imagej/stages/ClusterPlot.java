package org.beatj.imagej.stages;

import ij.gui.Plot;
import java.awt.Color;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.StringJoiner;
import org.beatj.analysis.stages.ClusterMap.Cloud;
import org.beatj.beat.BeatClass;
import org.beatj.text.Words;

/** The plot of a Sammon map: a colour for each cluster, and a symbol for each label. */
public final class ClusterPlot {
  /** Okabe and Ito's palette, for the largest clusters. The others are grey. */
  private static final int[] COLORS = {
    0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x000000
  };

  private static final int WIDTH = 800;
  private static final int HEIGHT = 520;

  /** The share of the width, at the right, that is left to the legend. */
  private static final double LEGEND_SHARE = 0.28;

  private ClusterPlot() {}

  /** Returns the plot of clusters that come largest first. */
  public static Plot of(String title, List<Cloud> clouds) {
    Plot plot = new Plot(title, "Sammon axis 1 (SD)", "Sammon axis 2 (SD)");
    plot.setFrameSize(WIDTH, HEIGHT);
    StringJoiner legend = new StringJoiner("\n");
    for (Cloud cloud : clouds.subList(0, Math.min(COLORS.length, clouds.size()))) {
      plot.setColor(new Color(COLORS[clouds.indexOf(cloud)]));
      plot.addPoints(cloud.coordinates(0), cloud.coordinates(1), symbol(cloud.label()));
      legend.add("Cluster " + cloud.number() + ": " + cloud.label() + ", " + beats(cloud.size()));
    }
    for (BeatClass label : Arrays.asList(BeatClass.N, BeatClass.V)) {
      Cloud[] rest =
          clouds.stream()
              .skip(COLORS.length)
              .filter(cloud -> cloud.label() == label)
              .toArray(Cloud[]::new);
      if (rest.length > 0) {
        plot.setColor(Color.GRAY);
        plot.addPoints(coordinates(0, rest), coordinates(1, rest), symbol(label));
        legend.add(
            "Others: " + label + ", " + beats(Arrays.stream(rest).mapToInt(Cloud::size).sum()));
      }
    }
    setLimits(plot, clouds.toArray(new Cloud[0]));
    plot.setColor(Color.BLACK);
    plot.setLegend(legend.toString(), Plot.TOP_RIGHT);
    return plot;
  }

  private static String beats(int count) {
    return Words.count(count, "beat");
  }

  private static int symbol(BeatClass label) {
    return label == BeatClass.V ? Plot.X : Plot.CIRCLE;
  }

  private static double[] coordinates(int axis, Cloud... clouds) {
    return Arrays.stream(clouds)
        .flatMapToDouble(cloud -> Arrays.stream(cloud.coordinates(axis)))
        .toArray();
  }

  /** Gives both axes one scale, since the map is about distances. */
  private static void setLimits(Plot plot, Cloud... clouds) {
    DoubleSummaryStatistics x = Arrays.stream(coordinates(0, clouds)).summaryStatistics();
    DoubleSummaryStatistics y = Arrays.stream(coordinates(1, clouds)).summaryStatistics();
    double free = WIDTH * (1 - LEGEND_SHARE);
    double needed = Math.max((x.getMax() - x.getMin()) / free, (y.getMax() - y.getMin()) / HEIGHT);
    double perPixel = Math.max(1.1 * needed, 1.0 / HEIGHT);
    double left = (x.getMin() + x.getMax() - perPixel * free) / 2;
    double bottom = (y.getMin() + y.getMax() - perPixel * HEIGHT) / 2;
    plot.setLimits(left, left + perPixel * WIDTH, bottom, bottom + perPixel * HEIGHT);
  }
}
