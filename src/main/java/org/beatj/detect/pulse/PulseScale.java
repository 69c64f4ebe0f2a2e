package org.beatj.detect.pulse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;

/** A trace at one width of smoothing, turned so that its beats point up, and its peaks. */
final class PulseScale {
  /** What is slower than this many widths is drift. */
  private static final double DRIFT_WIDTHS = 6;

  /** A peak's feet lie within this many widths. */
  private static final double FOOT_WIDTHS = 10;

  /** A beat has at least this share of the height of the beats around it. */
  private static final double LEAST_SHARE = 0.35;

  private static final int NEIGHBOURS = 3;

  /** A local maximum. */
  static final class Crest {
    final double position;

    /** Its height over the line between its feet, which drift doesn't change. */
    final double height;

    /** How far the trace falls on both sides of it, which is nothing for a step. */
    final double fall;

    private Crest(double position, double height, double fall) {
      this.position = position;
      this.height = height;
      this.fall = fall;
    }
  }

  final double sigma;

  /** 1 if the beats of the trace point up, and -1 if they point down. */
  final int sign;

  /** The trace without drift, with half and with a fifth of the smoothing. */
  final double[] detail;

  final double[] texture;

  private final double[] smooth;
  private final double[] band;
  private final List<Crest> byHeight = new ArrayList<>();

  /** Smooths a trace whose beats have a sign, or 0 if that is to be told from their shape. */
  PulseScale(double[] trace, double sigma, int givenSign) {
    this.sigma = sigma;
    double[] drift = PulseFilters.smooth(trace, DRIFT_WIDTHS * sigma);
    double[] fine = PulseFilters.minus(PulseFilters.smooth(trace, sigma / 2), drift);
    double[] finest = PulseFilters.minus(PulseFilters.smooth(trace, sigma / 5), drift);
    sign = givenSign != 0 ? givenSign : upwardness(finest) >= 0 ? 1 : -1;
    texture = PulseFilters.times(finest, sign);
    detail = PulseFilters.times(fine, sign);
    smooth = PulseFilters.times(PulseFilters.smooth(trace, sigma), sign);
    band = PulseFilters.minus(smooth, PulseFilters.times(drift, sign));
    for (int i = 1; i < band.length - 1; i++) {
      if (band[i] > band[i - 1] && band[i] >= band[i + 1]) {
        addCrest(i);
      }
    }
    byHeight.sort(Comparator.comparingDouble(crest -> -crest.height));
  }

  /** A beat leaves the level of rest, and does so faster than it returns. */
  private static double upwardness(double[] trace) {
    return PulseFilters.asymmetry(trace, PulseFilters.median(trace))
        + PulseFilters.asymmetry(PulseFilters.slope(trace), 0);
  }

  private void addCrest(int top) {
    int left = foot(top, -1);
    int right = foot(top, 1);
    double line = smooth[left] + (smooth[right] - smooth[left]) * (top - left) / (right - left);
    double height = Math.min(smooth[top] - line, band[top] - Math.max(band[left], band[right]));
    // The end of the trace may cut off a beat before it has reached its foot.
    if (left == 0 || right == band.length - 1) {
      double inner = band[top] - band[left == 0 ? right : left];
      height = Math.min(Math.max(height, inner), height / LEAST_SHARE);
    }
    if (height > 0) {
      byHeight.add(
          new Crest(
              top + PulseFilters.vertex(band[top - 1], band[top], band[top + 1]),
              height,
              smooth[top] - Math.max(smooth[left], smooth[right])));
    }
  }

  /** Returns the lowest place on one side of a peak before the trace rises above it. */
  private int foot(int top, int step) {
    int lowest = top + step;
    for (int i = lowest; i >= 0 && i < band.length && band[i] <= band[top]; i += step) {
      if (Math.abs(i - top) > FOOT_WIDTHS * sigma) {
        break;
      }
      lowest = band[i] < band[lowest] ? i : lowest;
    }
    return lowest;
  }

  /** Returns how much the smoothed trace varies where it is quiet. */
  double background() {
    return PulseFilters.spread(band);
  }

  /**
   * Returns the peaks that may be beats, in order. From the highest down, each is held against the
   * nearest ones that were taken. So a fading signal is followed, but a pause lowers no threshold.
   *
   * @param power of its height, by which a peak counts towards the typical height: 1 resists a few
   *     large artefacts, and 2 resists many small peaks between rare beats
   */
  List<Crest> crests(int power) {
    double typical = typicalHeight(power);
    NavigableMap<Double, Crest> taken = new TreeMap<>();
    for (Crest crest : byHeight) {
      if (crest.height >= typical || crest.height >= LEAST_SHARE * around(taken, crest, typical)) {
        taken.put(crest.position, crest);
      }
    }
    return new ArrayList<>(taken.values());
  }

  private double typicalHeight(int power) {
    double half = byHeight.stream().mapToDouble(crest -> Math.pow(crest.height, power)).sum() / 2;
    for (Crest crest : byHeight) {
      half -= Math.pow(crest.height, power);
      if (half <= 0) {
        return crest.height;
      }
    }
    return 0;
  }

  private static double around(NavigableMap<Double, Crest> taken, Crest crest, double typical) {
    DoubleStream before = nearest(taken.headMap(crest.position, false).descendingMap());
    DoubleStream after = nearest(taken.tailMap(crest.position, false));
    return Math.min(typical, PulseFilters.median(DoubleStream.concat(before, after).toArray()));
  }

  private static DoubleStream nearest(NavigableMap<Double, Crest> side) {
    DoubleStream.Builder heights = DoubleStream.builder();
    int count = 0;
    for (Crest crest : side.values()) {
      heights.add(crest.height);
      if (++count == NEIGHBOURS) {
        break;
      }
    }
    return heights.build();
  }
}
