package org.beatj.io.table;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.regex.Pattern;
import org.beatj.signal.Lead;

/** Knows units as people write them. */
public final class Units {
  /** The day of Excel on which 1970 began. */
  public static final int EXCEL_1970 = 25_569;

  private static final String SECONDS =
      "s|secs?|se[ck]onds?|se[ck]\\.?|sekunden?|se[cg][ou]nd[eo]s";
  private static final Pattern TIME =
      Pattern.compile("(|m|milli|[uµμ]|mi[ck]ro|n|nano)(?:" + SECONDS + ")");
  private static final Pattern OTHER =
      Pattern.compile(
          "mmhg|cmh2o|k?pa|m?g|m/s.*|%|bpm|l|ml|m?l/.*|°.*|deg.*|k?ohms?|nu|a\\.?u\\.?|adu|adc|lsb"
              + "|counts?|samples?|raw|[hm]{1,2}:[ms]{2}.*|[\\d.,]+ ?m?s(ec)?");

  private Units() {}

  /** Returns the seconds in a unit of time, or NaN if it is none. */
  public static double seconds(String unit) {
    String lower = unit.trim().toLowerCase(Locale.ROOT);
    if (TIME.matcher(lower).matches()) {
      if (lower.startsWith("s")) {
        return 1;
      }
      boolean milli = lower.startsWith("ms") || lower.startsWith("mil");
      return milli ? 1e-3 : lower.startsWith("n") ? 1e-9 : 1e-6;
    }
    if (lower.matches("mins?|minute[sn]?")) {
      return 60;
    }
    return lower.matches("h|hrs|hours?") ? 3600 : Double.NaN;
  }

  /**
   * Returns the rate of an interval, rounded as far as the interval's digits leave it open, so that
   * 0.002778 s gives 360 Hz. Without a unit, only a fraction of a second is understood.
   */
  public static double rateOf(String number, String unit) {
    BigDecimal interval = new BigDecimal(number.trim().replace(',', '.'));
    double seconds = unit.isEmpty() && interval.doubleValue() < 0.05 ? 1 : seconds(unit);
    double open = interval.precision() < 3 ? 0 : 0.5 / interval.unscaledValue().doubleValue();
    return TableTiming.roundest(1 / (interval.doubleValue() * seconds), Math.max(open, 1e-9));
  }

  /** Returns whether a unit is one of voltage. */
  public static boolean isVoltage(String unit) {
    return new Lead("", unit).millivoltsPerUnit().isPresent();
  }

  /** Returns whether a text is a unit of time, of voltage or of another signal of the body. */
  public static boolean isUnit(String text) {
    return isVoltage(text)
        || seconds(text) > 0
        || OTHER.matcher(text.toLowerCase(Locale.ROOT)).matches();
  }
}
