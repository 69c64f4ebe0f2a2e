package org.beatj.classify.learned;

/** The steps that clean a lead for a {@link EcgSegment}. */
final class LeadFilters {
  /** The highest frequency, as a share of the internal rate, that {@link #halve} lets through. */
  private static final double PASSED = 0.385;

  private static final double[] MAINS_HZ = {50, 60};
  private static final double NOTCH_WIDTH_HZ = 2;

  /** A notch below this frequency in Hz would take more of the ECG than it is worth. */
  private static final double LOWEST_NOTCH_HZ = 8;

  private LeadFilters() {}

  /**
   * Low-passes and keeps every second sample. From 250 Hz, the filter is a least-squares fit that
   * is flat to 24 Hz, halves 34 Hz, and has zeros at 50, 60, 100 and 120 Hz.
   */
  static void halve(float[] in, int from, float[] out, int at, int count) {
    for (int i = 0; i < count; i++) {
      int k = from + 2 * i;
      out[at + i] =
          0.273352f * in[k]
              + 0.239367f * (in[k - 1] + in[k + 1])
              + 0.149123f * (in[k - 2] + in[k + 2])
              + 0.052773f * (in[k - 3] + in[k + 3])
              - 0.013575f * (in[k - 4] + in[k + 4])
              - 0.036676f * (in[k - 5] + in[k + 5])
              - 0.025791f * (in[k - 6] + in[k + 6])
              - 0.006370f * (in[k - 7] + in[k + 7])
              + 0.004473f * (in[k - 8] + in[k + 8]);
    }
  }

  /**
   * Removes mains hum that the low-pass lets through: that in an animal's wider band, and that
   * which a low sampling rate has folded down.
   */
  static void removeHum(float[] samples, double rate, double recordedRate) {
    for (double mains : MAINS_HZ) {
      double heard = Math.abs(mains - recordedRate * Math.rint(mains / recordedRate));
      if (heard >= LOWEST_NOTCH_HZ && heard < PASSED * rate) {
        notch(samples, heard / rate, 1 - Math.PI * NOTCH_WIDTH_HZ / rate);
      }
    }
  }

  private static void notch(float[] samples, double frequency, double radius) {
    double twoCos = 2 * StrictMath.cos(2 * Math.PI * frequency);
    double offset = samples[0];
    double last = 0;
    double beforeLast = 0;
    for (int i = 0; i < samples.length; i++) {
      double state = samples[i] - offset - radius * radius * beforeLast + radius * twoCos * last;
      samples[i] = (float) (state - twoCos * last + beforeLast);
      beforeLast = last;
      last = state;
    }
  }
}
