package org.beatj.detect.sequence;

import org.beatj.detect.sequence.SlopeTemplates.Template;
import org.beatj.nn.FastMath;

/** Holds one candidate at a time against templates, each lead weighted by its quality there. */
final class TemplateMatch {
  private static final float TINY = 1e-30f;

  final float[] shares;

  private final DetectorSegment segment;
  private final int maxShift;
  private final float[][] slopes;

  /** By lead, the sum of the squared slopes before each. */
  private final double[][] squares;

  private int shift;

  /** Creates a match that moves a template by up to some samples each way. */
  TemplateMatch(DetectorSegment segment, int maxShift) {
    this.segment = segment;
    this.maxShift = maxShift;
    int leads = segment.envelopes.length;
    shares = new float[leads];
    slopes = new float[leads][SlopeTemplates.WIDTH + 2 * maxShift];
    squares = new double[leads][slopes[0].length + 1];
  }

  void load(Candidate candidate) {
    segment.shares(candidate.frame, shares);
    int first = candidate.sample - SlopeTemplates.REACH - maxShift;
    for (int lead = 0; lead < shares.length; lead++) {
      load(segment.envelopes[lead].smooth, first, slopes[lead], squares[lead]);
    }
  }

  private static void load(float[] smooth, int first, float[] slopes, double[] squares) {
    double sum = 0;
    for (int i = 0; i < slopes.length; i++) {
      float slope = SlopeTemplates.slope(smooth, first + i);
      slopes[i] = slope;
      sum += slope * slope;
      squares[i + 1] = sum;
    }
  }

  private double energy(int lead, int by) {
    return squares[lead][by + maxShift + SlopeTemplates.WIDTH] - squares[lead][by + maxShift];
  }

  /** Finds the shift at which a template fits best, and returns the leads' mean correlation. */
  float align(Template template) {
    float best = -2;
    for (int tried = -maxShift; tried <= maxShift; tried++) {
      float mean = 0;
      for (int lead = 0; lead < shares.length; lead++) {
        mean += shares[lead] * correlation(template, lead, tried);
      }
      if (mean > best) {
        best = mean;
        shift = tried;
      }
    }
    return best;
  }

  /** Returns the shift that {@link #align} found last. */
  int shift() {
    return shift;
  }

  float correlation(Template template, int lead, int by) {
    double norms = Math.sqrt(energy(lead, by) * template.energies[lead]);
    return FastMath.clamp(
        dot(template.slopes[lead], slopes[lead], by + maxShift) / ((float) norms + TINY), 1);
  }

  /** Returns by how many octaves the candidate's energy exceeds the template's. */
  float excess(Template template, int lead, int by) {
    return FastMath.log2((float) energy(lead, by)) - FastMath.log2(template.energies[lead]);
  }

  private static float dot(float[] template, float[] x, int from) {
    float even = template[SlopeTemplates.WIDTH - 1] * x[from + SlopeTemplates.WIDTH - 1];
    float odd = 0;
    for (int i = 0; i < SlopeTemplates.WIDTH - 1; i += 2) {
      even += template[i] * x[from + i];
      odd += template[i + 1] * x[from + i + 1];
    }
    return even + odd;
  }
}
