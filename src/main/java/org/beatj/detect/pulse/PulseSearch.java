package org.beatj.detect.pulse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.beatj.detect.pulse.PulseScale.Crest;

/** The beats of a trace that fits in memory, found at the scale that shows them best. */
public final class PulseSearch {
  /** Noise rarely reaches this significance at any of the scales. */
  private static final double SIGNIFICANT = 3.5;

  /** No heart is faster, in Hz. Hum is. */
  private static final double FASTEST = 15;

  /** The widest smoothing, in seconds and as a share of the trace. */
  private static final double WIDEST_SECONDS = 3;

  private static final double WIDEST_SHARE = 1 / 16.0;

  /**
   * A slower trace is interpolated towards this rate in Hz, so that no peak falls between samples.
   */
  private static final double DENSE_RATE = 60;

  private static final int MOST_INTERPOLATION = 4;
  private static final int LEAST_SAMPLES = 8;

  /**
   * A stretch of this many periods without a beat is searched by itself, for weaker or other ones.
   */
  private static final double SILENT_PERIODS = 4;

  /** What is found there must have this share of the other beats' height. */
  private static final double WEAKEST_SHARE = 0.1;

  /** The evidence of peaks is smoothed over this many, to find where noise takes over. */
  private static final double NOISE_PEAKS = 6;

  /** That is where it is under this share of the best that they have. */
  private static final double NOISE_SHARE = 0.2;

  /**
   * A clear beat's evidence counts up to this, so that it doesn't vouch for the noise beside it.
   */
  private static final double CLEAR_EVIDENCE = 1.5;

  /** The asymmetry in level and slope together from which beats are transients. A wave has none. */
  private static final double TRANSIENT = 0.3;

  private final double[] trace;
  private final int density;
  private final double rate;
  private final double resolution;
  private final PulseTrain train;

  /**
   * Searches a trace without gaps.
   *
   * @param rate in Hz
   * @param sign 1 if beats point up, -1 if they point down, or 0 if that isn't known
   */
  public PulseSearch(double[] samples, double rate, int sign) {
    density = (int) Math.min(MOST_INTERPOLATION, Math.ceil(DENSE_RATE / rate));
    this.rate = rate * density;
    trace = PulseFilters.upsample(samples, density);
    resolution = resolution(samples);
    train = best(trace, sign, SIGNIFICANT);
  }

  /** Returns the best of the significant trains, or null. */
  private PulseTrain best(double[] part, int sign, double threshold) {
    PulseTrain best = null;
    double widest = Math.min(WIDEST_SECONDS * rate, WIDEST_SHARE * part.length);
    if (part.length < LEAST_SAMPLES * density) {
      return null;
    }
    for (double sigma = 1; sigma <= widest; sigma *= Math.sqrt(2)) {
      PulseScale scale = new PulseScale(part, sigma, sign);
      for (int power = 1; power <= 2; power++) {
        List<Crest> crests = scale.crests(power);
        if (crests.size() >= 2) {
          PulseTrain next =
              new PulseTrain(scale, crests, isSmooth(part, scale, crests), resolution);
          if (next.period >= Math.max(rate / FASTEST, 2 * density)
              && PulseFilters.median(next.heights) > resolution
              && next.significance() >= threshold
              && (best == null || next.score() > best.score())) {
            best = next;
          }
        }
      }
    }
    return best;
  }

  /** Returns the height of the regular ripple that rounding leaves on a slope. */
  private static double resolution(double[] samples) {
    double[] sorted = Arrays.stream(samples).sorted().toArray();
    double step =
        Arrays.stream(PulseFilters.intervals(sorted))
            .filter(gap -> gap > 0)
            .min()
            .orElse(Double.POSITIVE_INFINITY);
    double largest = Math.max(-sorted[0], sorted[sorted.length - 1]);
    return Math.max(0.7 * step, 4 * Math.ulp((float) largest));
  }

  /** Returns whether most peaks last longer than one of the original samples. */
  private boolean isSmooth(double[] part, PulseScale scale, List<Crest> crests) {
    int spikes = 0;
    for (Crest crest : crests) {
      double at = Math.rint(crest.position / density) * density;
      double top = PulseFilters.at(part, at);
      double near = Double.POSITIVE_INFINITY;
      double far = 0;
      for (int side = -density; side <= density; side += 2 * density) {
        near = Math.min(near, scale.sign * (top - PulseFilters.at(part, at + side)));
        far += scale.sign * (top - PulseFilters.at(part, at + 3 * side)) / 2;
      }
      spikes += 2 * far > crest.height && near > 0.75 * far ? 1 : 0;
    }
    return 2 * spikes < crests.size();
  }

  /** Returns how far the beats are from noise, roughly in standard deviations, or 0 without any. */
  public double significance() {
    return train == null ? 0 : train.significance();
  }

  /** Returns whether the beats are so brief that most show in one sample only. */
  boolean isUndersampled() {
    return train != null && !train.smooth;
  }

  /** Returns whether there are beats that point up, and rise faster or last less than a wave's. */
  public boolean showsTransients() {
    if (sign() <= 0 || isUndersampled()) {
      return false;
    }
    double[] fast = PulseFilters.minus(trace, PulseFilters.smooth(trace, train.period));
    return PulseFilters.asymmetry(fast, 0) + PulseFilters.asymmetry(PulseFilters.slope(fast), 0)
        > TRANSIENT;
  }

  /** Returns 1 if the beats point up, -1 if they point down, and 0 if there are none. */
  public int sign() {
    return train == null ? 0 : train.scale.sign;
  }

  /**
   * Returns the positions of the beats in order.
   *
   * @param noise gets the first and last position of each stretch whose peaks are noise
   */
  List<Double> positions(List<double[]> noise) {
    List<Double> positions = new ArrayList<>();
    if (train != null) {
      collect(trace, 0, train, positions, noise);
      searchSilences(positions, noise);
    }
    Collections.sort(positions);
    return positions;
  }

  private void collect(
      double[] part, int start, PulseTrain found, List<Double> positions, List<double[]> noise) {
    double[] peaks = PulseTiming.peaks(part, found, density);
    double[] evidence =
        PulseFilters.smooth(
            Arrays.stream(found.evidence()).map(each -> Math.min(CLEAR_EVIDENCE, each)).toArray(),
            NOISE_PEAKS);
    double least = NOISE_SHARE * Arrays.stream(evidence).max().orElse(0);
    for (int i = 0; i < peaks.length; i++) {
      double position = (start + peaks[i]) / density;
      if (evidence[i] > least) {
        positions.add(position);
      } else if (i > 0 && evidence[i - 1] <= least) {
        noise.get(noise.size() - 1)[1] = position;
      } else {
        noise.add(new double[] {position, position});
      }
    }
  }

  private void searchSilences(List<Double> positions, List<double[]> noise) {
    double[] found = train.positions;
    double weakest = WEAKEST_SHARE * PulseFilters.median(train.heights);
    for (int i = 0; i <= found.length; i++) {
      int from = i == 0 ? 0 : (int) (found[i - 1] + train.reach);
      int to = i == found.length ? trace.length : (int) (found[i] - train.reach);
      if (to - from >= SILENT_PERIODS * train.period) {
        double[] part = Arrays.copyOfRange(trace, from - from % density, to);
        PulseTrain weaker = best(part, sign(), 1.5 * SIGNIFICANT);
        if (weaker != null && PulseFilters.median(weaker.heights) >= weakest) {
          collect(part, from - from % density, weaker, positions, noise);
        }
      }
    }
  }
}
