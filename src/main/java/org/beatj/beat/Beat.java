package org.beatj.beat;

import java.util.Objects;

/** One heartbeat. It is immutable. A measure that its method doesn't give is NaN. */
public final class Beat {
  /** The cluster of a beat that belongs to none. Clusters count from 1. */
  public static final int NO_CLUSTER = 0;

  private final long sample;
  private final BeatClass label;
  private final int cluster;
  private final float confidence;
  private final float widthMs;
  private final float amplitude;
  private final boolean edited;

  /** Creates a beat with no cluster and no measures. */
  public Beat(long sample, BeatClass label) {
    this(sample, label, NO_CLUSTER, Float.NaN, Float.NaN, Float.NaN, false);
  }

  private Beat(
      long sample,
      BeatClass label,
      int cluster,
      float confidence,
      float widthMs,
      float amplitude,
      boolean edited) {
    this.sample = sample;
    this.label = Objects.requireNonNull(label);
    this.cluster = cluster;
    this.confidence = confidence;
    this.widthMs = widthMs;
    this.amplitude = amplitude;
    this.edited = edited;
  }

  /** Returns the sample of the QRS complex's main peak, from 0, at the recording's own rate. */
  public long sample() {
    return sample;
  }

  /** Returns the class. */
  public BeatClass label() {
    return label;
  }

  /** Returns the number that beats of one shape share, or {@link #NO_CLUSTER}. */
  public int cluster() {
    return cluster;
  }

  /** Returns how sure the classifier is of the label, from 0 to 1. */
  public float confidence() {
    return confidence;
  }

  /** Returns the width of the QRS complex in milliseconds. */
  public float widthMs() {
    return widthMs;
  }

  /**
   * Returns the peak-to-peak height of the QRS complex in the first analysed lead: in millivolts if
   * that lead's unit is a voltage, and else in its own unit.
   */
  public float amplitude() {
    return amplitude;
  }

  /** Returns whether a user added, moved or relabelled this beat. */
  public boolean edited() {
    return edited;
  }

  /** Returns this beat at another sample. */
  public Beat withSample(long newSample) {
    return new Beat(newSample, label, cluster, confidence, widthMs, amplitude, edited);
  }

  /** Returns this beat with another label. */
  public Beat withLabel(BeatClass newLabel) {
    return new Beat(sample, newLabel, cluster, confidence, widthMs, amplitude, edited);
  }

  /** Returns this beat in another cluster. */
  public Beat withCluster(int newCluster) {
    return new Beat(sample, label, newCluster, confidence, widthMs, amplitude, edited);
  }

  /** Returns this beat with another confidence. */
  public Beat withConfidence(double newConfidence) {
    return new Beat(sample, label, cluster, (float) newConfidence, widthMs, amplitude, edited);
  }

  /** Returns this beat with another QRS width and amplitude. */
  public Beat withSize(double newWidthMs, double newAmplitude) {
    return new Beat(
        sample, label, cluster, confidence, (float) newWidthMs, (float) newAmplitude, edited);
  }

  /** Returns this beat flagged as a user's work, or not. */
  public Beat withEdited(boolean newEdited) {
    return new Beat(sample, label, cluster, confidence, widthMs, amplitude, newEdited);
  }

  @Override
  public boolean equals(Object other) {
    if (other == this) {
      return true;
    }
    if (!(other instanceof Beat)) {
      return false;
    }
    Beat that = (Beat) other;
    return sample == that.sample
        && label == that.label
        && cluster == that.cluster
        && Float.compare(confidence, that.confidence) == 0
        && Float.compare(widthMs, that.widthMs) == 0
        && Float.compare(amplitude, that.amplitude) == 0
        && edited == that.edited;
  }

  @Override
  public int hashCode() {
    return Objects.hash(sample, label, cluster, confidence, widthMs, amplitude, edited);
  }

  @Override
  public String toString() {
    return label + "@" + sample;
  }
}
