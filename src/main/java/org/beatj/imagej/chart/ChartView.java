package org.beatj.imagej.chart;

import org.beatj.UsageException;
import org.beatj.analysis.LeadChoice;

/** What a user chose to see of a recording. It is immutable. */
public final class ChartView {
  /** The gain or the seconds per row that suit the recording and the species. */
  public static final double AUTO = 0;

  /** The ECG leads, raw, at a gain and speed that suit them. */
  public static final ChartView DEFAULT = new ChartView(LeadChoice.AUTO, AUTO, AUTO, false, true);

  private final LeadChoice leads;
  private final double gain;
  private final double secondsPerRow;
  private final boolean filtered;
  private final boolean waves;

  private ChartView(
      LeadChoice leads, double gain, double secondsPerRow, boolean filtered, boolean waves) {
    this.leads = leads;
    this.gain = gain;
    this.secondsPerRow = secondsPerRow;
    this.filtered = filtered;
    this.waves = waves;
  }

  /** Returns the leads to draw. */
  public LeadChoice leads() {
    return leads;
  }

  /**
   * Returns the gain in mm/mV, or {@link #AUTO}. A lead that is no voltage fits its strip at 10,
   * and grows and shrinks in proportion.
   */
  public double gain() {
    return gain;
  }

  /** Returns the seconds in a row of 250 mm, or {@link #AUTO}. */
  public double secondsPerRow() {
    return secondsPerRow;
  }

  /** Returns whether wander and noise are filtered out of the picture. */
  public boolean filtered() {
    return filtered;
  }

  /** Returns whether the waves are shown, once they are measured. */
  public boolean waves() {
    return waves;
  }

  /** Returns this view with or without the waves. */
  public ChartView withWaves(boolean shown) {
    return new ChartView(leads, gain, secondsPerRow, filtered, shown);
  }

  /** Returns this view with other leads. */
  public ChartView withLeads(LeadChoice newLeads) {
    return new ChartView(newLeads, gain, secondsPerRow, filtered, waves);
  }

  /** Returns this view with another gain. */
  public ChartView withGain(double newGain) {
    if (newGain != AUTO && !(newGain >= 1e-6 && newGain <= 1e6)) {
      throw new UsageException("gain: " + newGain + " is not from 0.000001 to 1000000 mm/mV.");
    }
    return new ChartView(leads, newGain, secondsPerRow, filtered, waves);
  }

  /** Returns this view with another length of a row. */
  public ChartView withSecondsPerRow(double seconds) {
    if (seconds != AUTO && !(seconds >= 0.1 && seconds <= 600)) {
      throw new UsageException("seconds: " + seconds + " is not from 0.1 to 600.");
    }
    return new ChartView(leads, gain, seconds, filtered, waves);
  }

  /** Returns this view filtered or raw. */
  public ChartView withFiltered(boolean newFiltered) {
    return new ChartView(leads, gain, secondsPerRow, newFiltered, waves);
  }
}
