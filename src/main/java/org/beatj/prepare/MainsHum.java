package org.beatj.prepare;

/**
 * Takes mains hum out of a lead. A human's ECG rarely needs this, since the methods' low-passes are
 * deaf at 50 and 60 Hz, but hum falls among the frequencies of a small animal's QRS complex, and a
 * low sampling rate folds it down among a human's.
 */
public final class MainsHum {
  private static final double[] MAINS_HZ = {50, 60, 100, 120, 150, 180};
  private static final int FUNDAMENTALS = 2;

  /** A notch below this frequency in Hz would take more of the ECG than it is worth. */
  private static final double LOWEST_NOTCH_HZ = 8;

  /** In cycles a sample. A low-pass leaves nothing above it. */
  private static final double HIGHEST_NOTCH = 0.385;

  private static final double NOTCH_WIDTH_HZ = 2;

  /** A low-pass leaves under 3% of what lies above this many cycles a sample. */
  private static final double AUDIBLE = 0.36;

  /** Slower waves are left alone: they can't be told from the ECG's own. */
  private static final double SLOWEST = 0.03;

  /** Whole cycles of every mains frequency fit in this window. */
  private static final double WINDOW_SECONDS = 0.5;

  private static final int PROBES = 16;

  /** Hum is removed where it has this share of the power of the signal's slope. */
  private static final double STRONG = 0.3;

  /** No window counts as having less than this share of the power of one that holds a beat. */
  private static final double QUIET = 0.05;

  private final double rate;
  private final double recordedRate;

  /** Creates the remover for leads that were recorded at one rate and read at another. */
  public MainsHum(double recordedRate, double rate) {
    this.recordedRate = recordedRate;
    this.rate = rate;
  }

  /**
   * Cleans the samples from start up to end where a low-pass won't, and returns whether they hum.
   */
  public boolean remove(float[] x, int start, int end) {
    boolean hums = false;
    int window = (int) Math.round(WINDOW_SECONDS * rate);
    for (double mains : MAINS_HZ) {
      double cycles = fold(fold(mains, recordedRate), rate) / rate;
      if (cycles > SLOWEST && end - start > window + 1 && isStrong(x, start, end, window, cycles)) {
        hums = true;
        if (cycles < AUDIBLE) {
          subtract(x, start, end, window, cycles);
        }
      }
    }
    return hums;
  }

  /** Notches out even weak hum, from samples whose low-pass left nothing to be folded down. */
  public void notch(float[] x) {
    for (int i = 0; i < FUNDAMENTALS; i++) {
      double heard = fold(MAINS_HZ[i], recordedRate);
      if (heard >= LOWEST_NOTCH_HZ && heard < HIGHEST_NOTCH * rate) {
        notch(x, heard / rate, 1 - Math.PI * NOTCH_WIDTH_HZ / rate);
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

  private static double fold(double frequency, double samplingRate) {
    return Math.abs(frequency - samplingRate * Math.rint(frequency / samplingRate));
  }

  /** Probes a few windows. Hum that shows only in the quiet between beats is too weak to matter. */
  private static boolean isStrong(float[] x, int start, int end, int window, double cycles) {
    double coefficient = 2 * StrictMath.cos(2 * Math.PI * cycles);
    float[] lines = new float[PROBES];
    float[] powers = new float[PROBES];
    for (int probe = 0; probe < PROBES; probe++) {
      int from = start + 1 + (int) ((end - start - window - 1L) * probe / PROBES);
      double[] both = goertzel(x, from, window, coefficient);
      lines[probe] = (float) (2 * both[0] / window);
      powers[probe] = (float) both[1];
    }
    float[] sorted = powers.clone();
    OrderStatistics.sort(sorted, PROBES);
    double floor = QUIET * OrderStatistics.quantile(sorted, PROBES, 0.8f);
    int strong = 0;
    for (int probe = 0; probe < PROBES; probe++) {
      strong += lines[probe] > STRONG * Math.max(powers[probe], floor) ? 1 : 0;
    }
    return strong >= 2;
  }

  /** Returns the squared size of the slope's line at a frequency, and the energy of the slope. */
  private static double[] goertzel(float[] x, int from, int window, double coefficient) {
    double last = 0;
    double before = 0;
    double power = 0;
    for (int i = from; i < from + window; i++) {
      double slope = x[i] - x[i - 1];
      double next = slope + coefficient * last - before;
      before = last;
      last = next;
      power += slope * slope;
    }
    return new double[] {last * last + before * before - coefficient * last * before, power};
  }

  /**
   * Fits the hum to the slope in a window around each sample. Unlike a notch filter, that doesn't
   * ring at the ends of a short strip, and the slope has no baseline to leak into the fit.
   */
  private static void subtract(float[] x, int start, int end, int window, double cycles) {
    int count = end - start;
    double angle = 2 * Math.PI * cycles;
    double turnCos = StrictMath.cos(angle);
    double turnSin = StrictMath.sin(angle);
    double[] cos = new double[count];
    double[] sin = new double[count];
    double[] real = new double[count];
    double[] imaginary = new double[count];
    cos[0] = 1;
    for (int i = 1; i < count; i++) {
      cos[i] = cos[i - 1] * turnCos - sin[i - 1] * turnSin;
      sin[i] = sin[i - 1] * turnCos + cos[i - 1] * turnSin;
      double slope = x[start + i] - x[start + i - 1];
      real[i] = real[i - 1] + slope * cos[i];
      imaginary[i] = imaginary[i - 1] + slope * sin[i];
    }
    double cotangent = turnSin / (1 - turnCos);
    for (int i = 0; i < count; i++) {
      int from = Math.max(0, Math.min(i - window / 2, count - 1 - window));
      double a = (real[from + window] - real[from]) / window;
      double b = (imaginary[from + window] - imaginary[from]) / window;
      // The sinusoid whose slope is 2a cos + 2b sin.
      x[start + i] -= (float) ((a - b * cotangent) * cos[i] + (b + a * cotangent) * sin[i]);
    }
  }
}
