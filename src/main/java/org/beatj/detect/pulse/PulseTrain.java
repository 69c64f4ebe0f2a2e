package org.beatj.detect.pulse;

import java.util.Arrays;
import java.util.List;
import org.beatj.detect.pulse.PulseScale.Crest;

/**
 * The peaks of one scale, and the evidence that they are beats. A peak earns it by being like the
 * one before, by coming on time, by rising faster than it falls, and by standing out. Each part
 * says how much better the peak does than those of noise, so noise of any colour earns less than
 * nothing on average.
 */
final class PulseTrain {
  /** The relative difference in shape between successive peaks of noise. */
  private static final double NOISE_SHAPE = 0.4;

  /** With little smoothing they hardly ever differ less than this, so a few clean beats suffice. */
  private static final double NOISE_TEXTURE = 0.27;

  /** Many peaks have evidence enough, so this part is weighed to count for no more than these. */
  private static final double TEXTURE_PEAKS = 6;

  /** The relative difference between its successive intervals. */
  private static final double NOISE_TIMING = 0.18;

  /** No part of a peak's evidence is beyond these, so no pause or odd beat decides. */
  private static final double LEAST = -1;

  private static final double MOST = 2.3;

  /** Smoothing makes any peaks more alike, so among scales no part counts for more than this. */
  private static final double ENOUGH = 1.2;

  /** No peak of noise rises by this many standard deviations. */
  private static final double NOISE_HEIGHT = 5;

  /** Shapes are compared within this many widths of the smoothing. */
  private static final double SHAPE_WIDTHS = 8;

  final PulseScale scale;
  final double[] positions;
  final double[] heights;

  /** The median interval. */
  final double period;

  /** How far a beat extends to each side. */
  final double reach;

  /** The parts of each peak's evidence. */
  private final double[] shape;

  private final double[] timing;
  private final double[] salience;
  private final double[] texture;
  private final double[] asymmetry;

  /** Whether most peaks last longer than a sample. Those that don't are alike even in noise. */
  final boolean smooth;

  /** Weighs two or more peaks of a trace that was rounded to a resolution. */
  PulseTrain(PulseScale scale, List<Crest> crests, boolean smooth, double resolution) {
    this.scale = scale;
    positions = crests.stream().mapToDouble(crest -> crest.position).toArray();
    heights = crests.stream().mapToDouble(crest -> crest.height).toArray();
    double[] intervals = PulseFilters.intervals(positions);
    period = PulseFilters.median(intervals);
    reach = Math.min(period / 2, SHAPE_WIDTHS * scale.sigma);
    this.smooth = smooth;
    shape = new double[positions.length];
    timing = new double[positions.length];
    texture = new double[positions.length];
    asymmetry = new double[positions.length];
    salience = new double[positions.length];
    for (int i = 1; i < intervals.length; i++) {
      timing[i] = evidence(NOISE_TIMING, Math.abs(StrictMath.log(intervals[i] / intervals[i - 1])));
    }
    double textureWeight = Math.min(2, TEXTURE_PEAKS / intervals.length);
    double noise = NOISE_HEIGHT * Math.max(scale.background(), resolution);
    for (int i = 0; smooth && i < positions.length; i++) {
      shape[i] =
          i == 0
              ? 0
              : evidence(NOISE_SHAPE, difference(scale.detail, positions[i - 1], positions[i]));
      texture[i] =
          i == 0
              ? 0
              : textureWeight
                  * Math.max(
                      0,
                      evidence(
                          NOISE_TEXTURE,
                          difference(scale.texture, positions[i - 1], positions[i])));
      asymmetry[i] = crests.get(i).fall > heights[i] / 3 ? asymmetry(positions[i]) : 0;
      salience[i] = Math.max(0, Math.min(MOST, crests.get(i).fall / noise - 1));
    }
  }

  private static double evidence(double larger, double smaller) {
    return Math.max(LEAST, Math.min(MOST, StrictMath.log(larger / smaller)));
  }

  /** Compares a peak's steepest rise with its steepest fall. Noise looks the same backwards. */
  private double asymmetry(double position) {
    double rise = Double.MIN_NORMAL;
    double fall = Double.MIN_NORMAL;
    for (int i = 0; i < reach; i++) {
      rise =
          Math.max(
              rise,
              PulseFilters.at(scale.detail, position - i)
                  - PulseFilters.at(scale.detail, position - i - 1));
      fall =
          Math.max(
              fall,
              PulseFilters.at(scale.detail, position + i)
                  - PulseFilters.at(scale.detail, position + i + 1));
    }
    return Math.min(-LEAST, evidence(rise, fall));
  }

  /** Returns 0 for two equal peaks, and about 1 for unrelated stretches. */
  private double difference(double[] trace, double first, double second) {
    int steps = (int) Math.ceil(Math.min(reach, 4 * reach / scale.sigma));
    double sumA = 0;
    double sumB = 0;
    double squares = 0;
    double differences = 0;
    for (int step = -steps; step <= steps; step++) {
      double a = PulseFilters.at(trace, first + reach * step / steps);
      double b = PulseFilters.at(trace, second + reach * step / steps);
      sumA += a;
      sumB += b;
      squares += a * a + b * b;
      differences += (a - b) * (a - b);
    }
    int count = 2 * steps + 1;
    double variance = squares - (sumA * sumA + sumB * sumB) / count;
    double rest = Math.max(0, differences - (sumA - sumB) * (sumA - sumB) / count);
    return variance > 0 ? Math.sqrt(rest / variance) : 1;
  }

  /**
   * Returns how well these peaks do as the beats. Counting contraction and relaxation apart doubles
   * the peaks, but makes each unlike the one before in shape or timing, and so does worse.
   */
  double score() {
    double sum = 0;
    for (int i = 0; i < positions.length; i++) {
      sum += Math.min(ENOUGH, shape[i]) + Math.min(ENOUGH, timing[i]);
    }
    return sum / Math.sqrt(positions.length);
  }

  /** Returns how far the peaks are from those of noise, roughly in standard deviations. */
  double significance() {
    return Arrays.stream(evidence()).sum() / Math.sqrt(positions.length);
  }

  /** Returns the evidence of each peak. One that stands out needn't come on time. */
  double[] evidence() {
    double[] all = new double[positions.length];
    Arrays.setAll(
        all,
        i ->
            shape[i]
                + texture[i]
                + asymmetry[i]
                + salience[i]
                + (salience[i] > 0 ? Math.max(0, timing[i]) : timing[i]));
    return all;
  }
}
