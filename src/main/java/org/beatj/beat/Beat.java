package org.beatj.beat;

import java.util.Objects;
import java.util.Optional;

/** One heartbeat. It is immutable. A measure that its method doesn't give is NaN. */
public final class Beat {
  /** The cluster of a beat that belongs to none. Clusters count from 1. */
  public static final int NO_CLUSTER = 0;

  // Set only on a fresh copy, before anyone else sees it.
  private long sample;
  private float offset;
  private BeatClass label;
  private int cluster = NO_CLUSTER;
  private float confidence = Float.NaN;
  private float widthMs = Float.NaN;
  private float amplitude = Float.NaN;
  private boolean edited;
  private boolean inferred;
  private PulseShape pulse = PulseShape.NONE;
  private WaveMarks waves;

  /** Creates a beat with no cluster and no measures. */
  public Beat(long sample, BeatClass label) {
    this.sample = sample;
    this.label = Objects.requireNonNull(label);
  }

  private Beat copy() {
    Beat copy = new Beat(sample, label);
    copy.offset = offset;
    copy.cluster = cluster;
    copy.confidence = confidence;
    copy.widthMs = widthMs;
    copy.amplitude = amplitude;
    copy.edited = edited;
    copy.inferred = inferred;
    copy.pulse = pulse;
    copy.waves = waves;
    return copy;
  }

  /** Returns the sample of the QRS complex's main peak, from 0, at the recording's own rate. */
  public long sample() {
    return sample;
  }

  /** Returns the fraction of a sample by which the beat comes after {@link #sample()}, or 0. */
  public float offset() {
    return offset;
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
   * that lead's unit is a voltage, and else in its own unit. Of a pulse it is the peak's height
   * above the level that it rose from.
   */
  public float amplitude() {
    return amplitude;
  }

  /** Returns whether a user added, moved or relabelled this beat. */
  public boolean edited() {
    return edited;
  }

  /** Returns whether the label follows from a user's answer about another beat. */
  public boolean inferred() {
    return inferred;
  }

  /** Returns the time course of a pulse, or {@link PulseShape#NONE}. */
  public PulseShape pulse() {
    return pulse;
  }

  /** Returns its waves as they were measured, if they were. See also {@link WaveMarks#of}. */
  public Optional<WaveMarks> waves() {
    return Optional.ofNullable(waves);
  }

  /**
   * Returns this beat at another sample, with no offset. Its waves stay where they are, or are
   * dropped if the sample is outside its QRS complex.
   */
  public Beat withSample(long newSample) {
    Beat copy = copy();
    copy.sample = newSample;
    copy.offset = 0;
    copy.waves = waves == null ? null : waves.seenFrom(newSample - sample);
    return copy;
  }

  /** Returns this beat with another offset from its sample. */
  public Beat withOffset(double newOffset) {
    Beat copy = copy();
    copy.offset = (float) newOffset;
    return copy;
  }

  /** Returns this beat with another label. */
  public Beat withLabel(BeatClass newLabel) {
    Beat copy = copy();
    copy.label = Objects.requireNonNull(newLabel);
    return copy;
  }

  /** Returns this beat in another cluster. */
  public Beat withCluster(int newCluster) {
    Beat copy = copy();
    copy.cluster = newCluster;
    return copy;
  }

  /** Returns this beat with another confidence. */
  public Beat withConfidence(double newConfidence) {
    Beat copy = copy();
    copy.confidence = (float) newConfidence;
    return copy;
  }

  /** Returns this beat with another QRS width and amplitude. */
  public Beat withSize(double newWidthMs, double newAmplitude) {
    Beat copy = copy();
    copy.widthMs = (float) newWidthMs;
    copy.amplitude = (float) newAmplitude;
    return copy;
  }

  /** Returns this beat with another time course. */
  public Beat withPulse(PulseShape newPulse) {
    Beat copy = copy();
    copy.pulse = Objects.requireNonNull(newPulse);
    return copy;
  }

  /** Returns this beat with other waves. */
  public Beat withWaves(WaveMarks newWaves) {
    Beat copy = copy();
    copy.waves = Objects.requireNonNull(newWaves);
    return copy;
  }

  /** Returns this beat flagged as a user's work, or not. */
  public Beat withEdited(boolean newEdited) {
    Beat copy = copy();
    copy.edited = newEdited;
    return copy;
  }

  /** Returns this beat flagged as following from a user's answer, or not. */
  public Beat withInferred(boolean newInferred) {
    Beat copy = copy();
    copy.inferred = newInferred;
    return copy;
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
        && Float.compare(offset, that.offset) == 0
        && label == that.label
        && cluster == that.cluster
        && Float.compare(confidence, that.confidence) == 0
        && Float.compare(widthMs, that.widthMs) == 0
        && Float.compare(amplitude, that.amplitude) == 0
        && pulse.equals(that.pulse)
        && Objects.equals(waves, that.waves)
        && edited == that.edited
        && inferred == that.inferred;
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
