package org.beatj.method;

/** A step inside a method that a {@link Trace} can watch. */
public enum Stage {
  /** The signal after a band-pass. */
  BAND_PASS("Band-pass"),
  /** The signal after a high-pass. */
  HIGH_PASS("High-pass"),
  /** The slope of the filtered signal. */
  DERIVATIVE("Derivative"),
  /** The Haar wavelet's detail at level 3. */
  HAAR_DETAIL("Haar detail"),
  /** The wave that is held against the threshold. */
  FEATURE("Feature wave"),
  /** The height of the feature wave at a beat. */
  PEAK("Peak"),
  /** The threshold against which a peak was held. */
  THRESHOLD("Threshold"),
  /** The width of a QRS complex. */
  QRS_WIDTH("Width (ms)"),
  /** The area between a QRS complex and the level of its onset. */
  QRS_AREA("Area"),
  /** The sum of the absolute steps between the samples of a QRS complex. */
  QRS_VARIATION("Variation"),
  /** The peak-to-peak height of a QRS complex. */
  QRS_AMPLITUDE("Amplitude");

  private final String title;

  Stage(String title) {
    this.title = title;
  }

  /** Returns whether it has a value at every sample, and not only at each peak or beat. */
  public boolean isWave() {
    return compareTo(FEATURE) <= 0;
  }

  /** Returns the name shown in a plot. */
  public String title() {
    return title;
  }
}
