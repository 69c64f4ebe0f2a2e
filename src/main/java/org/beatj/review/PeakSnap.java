package org.beatj.review;

import java.util.Arrays;
import org.beatj.average.AverageBeat;
import org.beatj.beat.Species;
import org.beatj.signal.Recording;

/** Finds the main peak of the QRS complex near a place that a user pointed at. */
public final class PeakSnap {
  /** How far from the place a complex may be, in a human's seconds like the times below. */
  private static final double REACH = 0.12;

  /** A moving mean over twice this time keeps the P and T waves and loses the QRS complex. */
  private static final double HALF_SMOOTHING = 0.04;

  /** How far the main peak may be from the complex's sharpest point. */
  private static final double HALF_QRS = 0.05;

  /** The baseline is the median of this much signal beyond the reach. */
  private static final double MARGIN = 0.25;

  /** A lead that shows less than this share of the complex's height in the best lead is off. */
  private static final double USABLE_HEIGHT = 0.15;

  private final Recording leads;
  private final Species species;

  /** Creates the search in the analysed leads. The first that shows the complex gives its peak. */
  public PeakSnap(Recording leads, Species species) {
    this.leads = leads;
    this.species = species;
  }

  /** Returns the sample of the peak, or the given one if the signal there is flat or missing. */
  public long snap(long sample) {
    int reach = samples(REACH);
    int centre = reach + samples(MARGIN);
    float[][] windows = new float[leads.leads().size()][];
    double[] sharpness = new double[2 * centre + 1];
    for (int lead = 0; lead < windows.length; lead++) {
      windows[lead] = AverageBeat.aboutMedian(leads.read(lead, sample - centre, sharpness.length));
      addSharpness(windows[lead], sharpness, centre - reach, centre + reach);
    }
    int complex = centre;
    for (int i = centre - reach; i <= centre + reach; i++) {
      complex = sharpness[i] > sharpness[complex] ? i : complex;
    }
    return sharpness[complex] > 0 ? sample - centre + mainPeak(windows, complex) : sample;
  }

  /** Returns the distance in samples below which two marks are on the same complex. */
  public int sameComplex() {
    return samples(2 * HALF_QRS);
  }

  private void addSharpness(float[] window, double[] sharpness, int from, int to) {
    int half = samples(HALF_SMOOTHING);
    for (int i = from; i <= to; i++) {
      double sum = 0;
      int count = 0;
      for (int j = i - half; j <= i + half; j++) {
        if (!Float.isNaN(window[j])) {
          sum += window[j];
          count++;
        }
      }
      sharpness[i] += Float.isNaN(window[i]) ? 0 : Math.abs(window[i] - sum / count);
    }
  }

  private int mainPeak(float[][] windows, int complex) {
    int half = samples(HALF_QRS);
    int[] peaks = new int[windows.length];
    double[] heights = new double[windows.length];
    for (int lead = 0; lead < windows.length; lead++) {
      for (int i = complex - half; i <= complex + half; i++) {
        if (Math.abs(windows[lead][i]) > heights[lead]) {
          heights[lead] = Math.abs(windows[lead][i]);
          peaks[lead] = i;
        }
      }
    }
    double usable = USABLE_HEIGHT * Arrays.stream(heights).max().orElse(0);
    for (int lead = 0; lead < windows.length; lead++) {
      if (heights[lead] > usable) {
        return peaks[lead];
      }
    }
    return complex;
  }

  private int samples(double humanSeconds) {
    return (int) Math.max(1, Math.round(humanSeconds * species.waveScale() * leads.rate()));
  }
}
