package org.beatj.imagej.chart;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Numbers and times as the chart writes them, the same in every locale. */
public final class Captions {
  private Captions() {}

  /** Returns a number with at most some significant digits, and no zeros at the end. */
  public static String number(double value, int digits) {
    return new BigDecimal(value, new MathContext(digits)).stripTrailingZeros().toPlainString();
  }

  /** Returns a time as m:ss or h:mm:ss, with a number of decimals. */
  public static String clock(double seconds, int decimals) {
    long unit = (long) Math.pow(10, decimals);
    long ticks = Math.round(seconds * unit);
    long whole = ticks / unit;
    String clock =
        whole < 3600
            ? String.format(Locale.ROOT, "%d:%02d", whole / 60, whole % 60)
            : String.format(Locale.ROOT, "%d:%02d:%02d", whole / 3600, whole / 60 % 60, whole % 60);
    return decimals == 0 ? clock : clock + "." + Long.toString(unit + ticks % unit).substring(1);
  }

  /** Returns the decimals, up to 3, that the multiples of a step in seconds need. */
  static int decimals(double step) {
    int scale = new BigDecimal(step, MathContext.DECIMAL32).stripTrailingZeros().scale();
    return Math.max(0, Math.min(3, scale));
  }
}
