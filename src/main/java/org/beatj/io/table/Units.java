package org.beatj.io.table;

import java.util.Locale;
import java.util.regex.Pattern;
import org.beatj.signal.Lead;

/** Knows units as people write them. */
public final class Units {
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
