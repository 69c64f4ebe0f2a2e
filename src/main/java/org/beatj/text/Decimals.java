package org.beatj.text;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;

/** Writes numbers with a decimal point in every locale, many times faster than a formatter. */
public final class Decimals {
  /** The most characters of a number. */
  public static final int LONGEST = 320;

  /** A double holds every whole number below this. */
  private static final double EXACT = 1e15;

  private static final long[] POWERS = {
    1, 10, 100, 1_000, 10_000, 100_000, 1_000_000, 10_000_000, 100_000_000, 1_000_000_000
  };

  private Decimals() {}

  /** Returns a number with 0 to 9 decimal places, or an empty string if it isn't finite. */
  public static String format(double value, int places) {
    byte[] text = new byte[Math.abs(value) < EXACT / POWERS[places] ? 20 : LONGEST];
    int start = putBefore(text, text.length, value, places);
    return new String(text, start, text.length - start, StandardCharsets.US_ASCII);
  }

  /** Appends a number with 0 to 9 decimal places, or nothing if it isn't finite. */
  public static StringBuilder append(StringBuilder text, double value, int places) {
    return text.append(format(value, places));
  }

  /** Writes a number in ASCII so that it ends before an index, and returns where it starts. */
  public static int putBefore(byte[] text, int end, double value, int places) {
    double scaled = Math.abs(value) * POWERS[places];
    if (!(scaled < EXACT)) {
      return Double.isFinite(value) ? putLarge(text, end, value, places) : end;
    }
    long rounded = (long) (scaled + 0.5);
    int point = end - places - 1;
    int at = end;
    for (long rest = rounded; rest != 0 || at > point - Integer.signum(places); ) {
      if (--at == point && places > 0) {
        text[at] = '.';
      } else {
        text[at] = (byte) ('0' + rest % 10);
        rest /= 10;
      }
    }
    if (value < 0 && rounded > 0) {
      text[--at] = '-';
    }
    return at;
  }

  private static int putLarge(byte[] text, int end, double value, int places) {
    String plain = BigDecimal.valueOf(value).setScale(places, RoundingMode.HALF_UP).toPlainString();
    byte[] digits = plain.getBytes(StandardCharsets.US_ASCII);
    System.arraycopy(digits, 0, text, end - digits.length, digits.length);
    return end - digits.length;
  }
}
