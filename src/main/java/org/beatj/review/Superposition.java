package org.beatj.review;

import java.util.Arrays;
import org.beatj.beat.Species;
import org.beatj.signal.Recording;

/** Beats of one lead laid over each other, aligned on their marks and each on its own baseline. */
public final class Superposition {
  /** The seconds before a human's mark that hold the P wave. */
  private static final double BEFORE = 0.28;

  /** The seconds after a human's mark that hold the T wave. */
  private static final double AFTER = 0.44;

  private final float[][] traces;
  private final float[] median;

  /** Reads the beats at some samples from a lead, counted from 0. */
  public Superposition(Recording recording, int lead, long[] samples, Species species) {
    double scale = species.rhythmScale() * recording.rate();
    int before = (int) Math.round(BEFORE * scale);
    int count = before + (int) Math.ceil(AFTER * scale) + 1;
    traces = new float[samples.length][];
    for (int i = 0; i < samples.length; i++) {
      traces[i] = PeakSnap.aboutMedian(recording.read(lead, samples[i] - before, count));
    }
    median = new float[count];
    float[] column = new float[samples.length];
    for (int at = 0; at < count; at++) {
      int present = 0;
      for (float[] trace : traces) {
        if (!Float.isNaN(trace[at])) {
          column[present++] = trace[at];
        }
      }
      Arrays.sort(column, 0, present);
      median[at] = present == 0 ? Float.NaN : (column[(present - 1) / 2] + column[present / 2]) / 2;
    }
  }

  /** Returns the beats, all of one length, with NaN where a sample is missing. */
  public float[][] traces() {
    return traces;
  }

  /** Returns the median of the beats, sample by sample. */
  public float[] median() {
    return median;
  }

  /** Returns the median beat's height from its lowest to its highest point. */
  public double span() {
    return extreme(1) + extreme(-1);
  }

  /** Returns the level halfway between the median beat's lowest and highest point. */
  public double middle() {
    return (extreme(1) - extreme(-1)) / 2;
  }

  private double extreme(int sign) {
    double most = 0;
    for (float value : median) {
      most = sign * value > most ? sign * value : most;
    }
    return most;
  }
}
