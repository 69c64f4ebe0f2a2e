package org.beatj.beat;

import java.util.Arrays;

/** The time course of one beat of a pulse signal. A time that the signal doesn't show is NaN. */
public final class PulseShape {
  /** The shape of a beat that has none, such as an ECG's. */
  public static final PulseShape NONE =
      new PulseShape(Double.NaN, Double.NaN, Double.NaN, Double.NaN);

  private final float[] ms;

  /** Creates a shape from its times in milliseconds. */
  public PulseShape(
      double timeToPeakMs, double relaxation50Ms, double relaxation90Ms, double halfWidthMs) {
    ms =
        new float[] {
          (float) timeToPeakMs, (float) relaxation50Ms, (float) relaxation90Ms, (float) halfWidthMs
        };
  }

  /** Returns the time from 10% of the rise to the peak. */
  public float timeToPeakMs() {
    return ms[0];
  }

  /** Returns the time from the peak until the signal is halfway back. */
  public float relaxation50Ms() {
    return ms[1];
  }

  /** Returns the time from the peak until the signal is 90% of the way back. */
  public float relaxation90Ms() {
    return ms[2];
  }

  /** Returns the duration at half height. */
  public float halfWidthMs() {
    return ms[3];
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof PulseShape && Arrays.equals(ms, ((PulseShape) other).ms);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(ms);
  }

  @Override
  public String toString() {
    return Arrays.toString(ms) + " ms";
  }
}
