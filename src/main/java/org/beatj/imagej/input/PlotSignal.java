package org.beatj.imagej.input;

import ij.gui.Plot;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.beatj.BeatJException;
import org.beatj.signal.Lead;
import org.beatj.signal.Recording;

/** A plot's first curve as a signal, with any curve over the same x values as a further lead. */
final class PlotSignal {
  private PlotSignal() {}

  static Recording toRecording(Plot plot, OptionalDouble rate) {
    float[][] first = plot.getDataObjectArrays(0);
    if (first == null || first[0] == null || first[1] == null) {
      throw new BeatJException("The plot '" + plot.getTitle() + "' has no curve.");
    }
    List<float[]> curves = new ArrayList<>();
    for (int i = 0; i < plot.getDataObjectDesignations().length; i++) {
      float[][] curve = plot.getDataObjectArrays(i);
      if (curve != null && Arrays.equals(curve[0], first[0])) {
        curves.add(curve[1]);
      }
    }
    double[] times = IntStream.range(0, first[0].length).mapToDouble(i -> first[0][i]).toArray();
    String why =
        "The x axis of the plot '"
            + plot.getTitle()
            + "' has no even times in a unit, as Time (s) has";
    double hertz = Axes.choose(rate, Axes.rate(times, label(plot, 'x')), why);
    Lead axis = Axes.lead(label(plot, 'y'));
    List<Lead> leads = new ArrayList<>();
    for (int i = 1; i <= curves.size(); i++) {
      boolean sole = curves.size() == 1 && !axis.name().isEmpty();
      leads.add(sole ? axis : new Lead("Curve " + i, axis.unit()));
    }
    return Recording.of(hertz, curves.toArray(new float[0][])).withLeads(leads);
  }

  private static String label(Plot plot, char axis) {
    String label = plot.getLabel(axis);
    return label == null ? "" : label;
  }
}
