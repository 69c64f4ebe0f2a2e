package org.beatj.imagej.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.beatj.signal.Lead;
import org.beatj.signal.Recording;

/**
 * How a lead's samples become heights on its strip. Leads in volts share one gain, the usual 10
 * mm/mV or a double or half of it. Any other lead is fitted to its strip on its own.
 */
final class LeadScale {
  private static final double USUAL_GAIN = 10;

  /** A trace may reach a little into the next strip, as it does on a recorder's paper. */
  private static final double OVERLAP = 1.15;

  final int index;
  final Lead lead;
  final double pixelsPerUnit;

  /** How far below the middle of the strip the baseline lies, in pixels. */
  final double drop;

  private LeadScale(int index, Lead lead, LeadRange range, double pixelsPerUnit, int height) {
    this.index = index;
    this.lead = lead;
    this.pixelsPerUnit = pixelsPerUnit;
    double centred = (range.above - range.below) / 2 * pixelsPerUnit;
    drop = Math.max(-0.35 * height, Math.min(0.35 * height, centred));
  }

  static List<LeadScale> of(Recording recording, PageLayout layout, double chosenGain) {
    int[] leads = layout.leads();
    int height = layout.stripHeight();
    LeadRange[] ranges = new LeadRange[leads.length];
    double[] millivolts = new double[leads.length];
    for (int i = 0; i < leads.length; i++) {
      ranges[i] = LeadRange.of(recording, leads[i]);
      Lead lead = recording.leads().get(leads[i]);
      millivolts[i] = ranges[i].span() * lead.millivoltsPerUnit().orElse(0);
    }
    boolean auto = chosenGain == ChartView.AUTO;
    double gain = auto ? fittingGain(millivolts, height) : chosenGain;
    List<LeadScale> scales = new ArrayList<>();
    for (int i = 0; i < leads.length; i++) {
      Lead lead = recording.leads().get(leads[i]);
      OptionalDouble toMillivolts = lead.millivoltsPerUnit();
      double pixelsPerUnit;
      if (toMillivolts.isPresent()) {
        pixelsPerUnit = gain * PageLayout.MM * toMillivolts.getAsDouble();
      } else {
        double span = ranges[i].span() > 0 ? ranges[i].span() : 1;
        pixelsPerUnit = 0.7 * height / span * (auto ? 1 : gain / USUAL_GAIN);
      }
      scales.add(new LeadScale(leads[i], lead, ranges[i], pixelsPerUnit, height));
    }
    return scales;
  }

  /** Fits the tallest lead or, of many, all but the few tallest. */
  private static double fittingGain(double[] millivolts, int height) {
    double[] spans = Arrays.stream(millivolts).filter(span -> span > 0).sorted().toArray();
    if (spans.length == 0) {
      return USUAL_GAIN;
    }
    double filled =
        spans[spans.length - 1 - spans.length / 5] * USUAL_GAIN * PageLayout.MM / height;
    double factor = 1;
    while (filled * factor > OVERLAP) {
      factor /= 2;
    }
    while (filled * factor < 0.28) {
      factor *= 2;
    }
    return USUAL_GAIN * factor;
  }

  /** Returns the gain in mm/mV, if the lead is a voltage. */
  OptionalDouble gain() {
    OptionalDouble toMillivolts = lead.millivoltsPerUnit();
    return toMillivolts.isPresent()
        ? OptionalDouble.of(pixelsPerUnit / toMillivolts.getAsDouble() / PageLayout.MM)
        : OptionalDouble.empty();
  }

  /** Returns the unit in which heights are told: mV for any voltage. */
  String unit() {
    if (gain().isPresent()) {
      return "mV";
    }
    return lead.unit().isEmpty() ? "a.u." : lead.unit();
  }

  /** Returns the height of a pixel in {@link #unit()}. */
  double pixelHeight() {
    return lead.millivoltsPerUnit().orElse(1) / pixelsPerUnit;
  }

  /** Returns the largest of 1, 2 or 5 times a power of ten, in {@link #unit()}, that fits. */
  double barValue(int pixels) {
    double most = pixels * pixelHeight() * (1 + 1e-9);
    double power = Math.pow(10, Math.floor(Math.log10(most)));
    return power * (most >= 5 * power ? 5 : most >= 2 * power ? 2 : 1);
  }
}
