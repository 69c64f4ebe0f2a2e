package org.beatj.detect.published;

import java.util.Arrays;
import org.beatj.beat.Species;

/**
 * Keeps an adaptive threshold from being stranded above the beats by an artefact or a fall in gain.
 * It limits what one peak may add, and lowers the threshold while no beat is found.
 */
final class Recovery {
  private static final double PATIENCE_SECONDS = 2.5;
  private static final double HALVING_SECONDS = 0.5;

  /** Time without any peak is a gap or a flat line, and counts for no more than this. */
  private static final double LONGEST_STEP_SECONDS = 1;

  /** The share of a small beat's height under which a peak is the noise of an idle amplifier. */
  private static final double NOISE_SHARE = 1e-3;

  /** The number of beats whose heights are kept, a power of two. */
  private static final int KEPT = 256;

  private static final int RECENT = 8;
  private static final double LARGEST_RISE = 4;

  private final double rhythm;
  private final double[] heights = new double[KEPT];
  private long count;
  private double lastTime;
  private double silence;
  private double noise = Double.NaN;

  Recovery(Species species) {
    rhythm = species.rhythmScale();
  }

  /** Returns whether a peak that failed a threshold passes it as lowered by the silence so far. */
  boolean rescues(Peak peak, double threshold) {
    silence += Math.min((peak.time - lastTime) / rhythm, LONGEST_STEP_SECONDS);
    lastTime = peak.time;
    return silence > PATIENCE_SECONDS
        && peak.height > noise()
        && peak.height > threshold * Math.pow(2, (PATIENCE_SECONDS - silence) / HALVING_SECONDS);
  }

  /** Notes a beat, and returns the height with which it may move a threshold. */
  double beat(Peak peak) {
    double largest = count == 0 ? peak.height : 0;
    long first = Math.max(0, count - RECENT);
    for (long i = count - 1; i >= first && LARGEST_RISE * largest < peak.height; i--) {
      largest = Math.max(largest, heights[(int) (i & KEPT - 1)]);
    }
    heights[(int) (count++ & KEPT - 1)] = peak.height;
    lastTime = peak.time;
    silence = 0;
    noise = Double.NaN;
    return Math.min(peak.height, LARGEST_RISE * largest);
  }

  private double noise() {
    if (Double.isNaN(noise)) {
      double[] sorted = Arrays.copyOf(heights, (int) Math.min(count, heights.length));
      Arrays.sort(sorted);
      noise = count < RECENT ? 0 : NOISE_SHARE * sorted[sorted.length / 10];
    }
    return noise;
  }
}
