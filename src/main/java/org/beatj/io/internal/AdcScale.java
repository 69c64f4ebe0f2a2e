package org.beatj.io.internal;

/** The straight line from stored numbers to a lead's unit. */
public final class AdcScale {
  /** Leaves numbers as they are. */
  public static final AdcScale NONE = new AdcScale(1, 0);

  private final double factor;
  private final double zero;

  /**
   * Creates a scale.
   *
   * @param factor the lead's units for one stored unit
   * @param zero the stored number that stands for 0
   */
  public AdcScale(double factor, double zero) {
    this.factor = factor;
    this.zero = zero;
  }

  /** Returns the scale that multiplies by a factor and then adds an offset. */
  public static AdcScale withOffset(double factor, double offset) {
    return new AdcScale(factor, factor == 0 ? 0 : -offset / factor);
  }

  /** Returns a stored number as a sample, or NaN if that isn't finite. */
  public float apply(double stored) {
    float sample = (float) ((stored - zero) * factor);
    return Math.abs(sample) <= Float.MAX_VALUE ? sample : Float.NaN;
  }
}
