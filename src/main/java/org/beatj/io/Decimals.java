package org.beatj.io;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** Writes numbers with a decimal point in every locale, many times faster than a formatter. */
public final class Decimals {
  private static final long[] POWERS = {
    1, 10, 100, 1_000, 10_000, 100_000, 1_000_000, 10_000_000, 100_000_000, 1_000_000_000
  };

  private Decimals() {}

  /** Returns a number with 0 to 9 decimal places, or an empty string if it isn't finite. */
  public static String format(double value, int places) {
    return append(new StringBuilder(), value, places).toString();
  }

  /** Appends a number with 0 to 9 decimal places, or nothing if it isn't finite. */
  public static StringBuilder append(StringBuilder text, double value, int places) {
    long unit = POWERS[places];
    double scaled = Math.abs(value) * unit;
    if (!(scaled < 1e15)) {
      return Double.isFinite(value)
          ? text.append(BigDecimal.valueOf(value).setScale(places, RoundingMode.HALF_UP))
          : text;
    }
    long rounded = (long) (scaled + 0.5);
    if (value < 0 && rounded > 0) {
      text.append('-');
    }
    long whole = rounded / unit;
    text.append(whole);
    if (places > 0) {
      // A leading 1 keeps the zeros after the point, and then gives its place to the point.
      int point = text.length();
      text.append(unit + rounded - whole * unit).setCharAt(point, '.');
    }
    return text;
  }
}
