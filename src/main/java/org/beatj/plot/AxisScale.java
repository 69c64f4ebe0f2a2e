package org.beatj.plot;

/** Maps a range of values to a range of places in a picture. */
public final class AxisScale {
  private static final double[] CLOCK_STEPS = {
    1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 900, 1800, 3600, 7200, 10_800, 21_600, 43_200
  };
  private static final double DAY = 86_400;

  public final double min;
  public final double max;
  public final double from;
  public final double to;

  public AxisScale(double min, double max, double from, double to) {
    this.min = min;
    this.max = max > min ? max : min + 1;
    this.from = from;
    this.to = to;
  }

  /** Returns the least of 1, 2 or 5 times a power of ten that is at least a positive value. */
  public static double roundUp(double value) {
    double power = Math.pow(10, Math.floor(Math.log10(value)));
    double digit = value / power - 1e-9;
    return power * (digit <= 1 ? 1 : digit <= 2 ? 2 : digit <= 5 ? 5 : 10);
  }

  /** Returns the least round time that is at least so many seconds. */
  public static double roundUpTime(double seconds) {
    for (double step : CLOCK_STEPS) {
      if (step >= seconds) {
        return step;
      }
    }
    return DAY * roundUp(Math.max(1, seconds / DAY));
  }

  /** Returns the place of a value. One beyond the range is put on its edge. */
  public double place(double value) {
    return from + (to - from) * Math.max(0, Math.min(1, (value - min) / (max - min)));
  }

  /** Returns the values that a distance in the picture spans. */
  public double span(double distance) {
    return (max - min) * distance / Math.abs(to - from);
  }

  /** Returns the multiples of a step that lie in the range. */
  public double[] ticks(double step) {
    double first = Math.ceil(min / step - 1e-9);
    double[] ticks = new double[(int) (Math.floor(max / step + 1e-9) - first + 1)];
    for (int i = 0; i < ticks.length; i++) {
      ticks[i] = (first + i) * step;
    }
    return ticks;
  }
}
