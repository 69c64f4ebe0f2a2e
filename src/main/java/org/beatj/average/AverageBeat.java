package org.beatj.average;

import java.util.Arrays;
import org.beatj.beat.Species;
import org.beatj.signal.Recording;

/**
 * Beats of one lead laid over each other, aligned on their main peaks and each on its own baseline.
 * Their average is the median, sample by sample, so that an artefact in a few leaves no trace.
 */
public final class AverageBeat {
  /** The seconds before a human's main peak that hold the P wave. */
  private static final double BEFORE = 0.3;

  /** The seconds after a human's main peak that hold the T wave. */
  private static final double AFTER = 0.5;

  /** A ventricular beat is seldom more than this many times as tall as a normal one. */
  private static final double TALLEST = 3;

  private final int peak;
  private final float[][] traces;
  private final float[] median;

  /**
   * Reads the beats at some samples from a lead, counted from 0.
   *
   * @param before the number of samples before each main peak
   * @param after the number of samples after it
   */
  public AverageBeat(Recording recording, int lead, long[] samples, int before, int after) {
    peak = before;
    median = new float[before + after + 1];
    traces = new float[samples.length][];
    for (int i = 0; i < samples.length; i++) {
      traces[i] = aboutMedian(recording.read(lead, samples[i] - before, median.length));
    }
    float[] column = new float[samples.length];
    for (int at = 0; at < median.length; at++) {
      for (int i = 0; i < column.length; i++) {
        column[i] = traces[i][at];
      }
      median[at] = sortForMedian(column);
    }
  }

  /** Reads the beats at some samples, with as much around each as a species' usual cycle holds. */
  public static AverageBeat of(Recording recording, int lead, long[] samples, Species species) {
    double scale = species.rhythmScale() * recording.rate();
    return new AverageBeat(
        recording, lead, samples, (int) Math.ceil(BEFORE * scale), (int) Math.ceil(AFTER * scale));
  }

  /** Subtracts the median from samples, in place. Missing samples stay missing. */
  public static float[] aboutMedian(float[] samples) {
    float baseline = sortForMedian(samples.clone());
    for (int i = 0; i < samples.length; i++) {
      samples[i] -= baseline;
    }
    return samples;
  }

  private static float sortForMedian(float[] values) {
    Arrays.sort(values);
    int present = values.length;
    while (present > 0 && Float.isNaN(values[present - 1])) {
      present--;
    }
    return present == 0 ? Float.NaN : (values[(present - 1) / 2] + values[present / 2]) / 2;
  }

  /** Returns the index of the main peak in each trace and in the median. */
  public int peak() {
    return peak;
  }

  /** Returns the single beats, all of one length, with NaN where a sample is missing. */
  public float[][] traces() {
    return traces;
  }

  /** Returns the median of the beats, which is NaN where all of them miss a sample. */
  public float[] median() {
    return median;
  }

  /** Returns the median's height from its lowest to its highest point. */
  public double height() {
    return extreme(1) + extreme(-1);
  }

  /** Returns the level halfway between the median's lowest and highest point. */
  public double middle() {
    return (extreme(1) - extreme(-1)) / 2;
  }

  /** Returns whether the usual beat would look flat on a scale that holds this one. */
  public boolean dwarfs(AverageBeat usual) {
    return usual.height() > 0 && height() > TALLEST * usual.height();
  }

  private double extreme(int sign) {
    double most = 0;
    for (float value : median) {
      most = sign * value > most ? sign * value : most;
    }
    return most;
  }
}
