package org.beatj.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.function.Predicate;

/** Numbers and times for a reader, the same in every locale. */
public final class Words {
  private Words() {}

  /** Returns a number with about three digits, but with all of those before the point. */
  public static String rounded(double value) {
    double size = Math.abs(value);
    return Decimals.format(value, size >= 100 || size == 0 ? 0 : size >= 10 ? 1 : 2);
  }

  /** Returns a number with no more decimal places than it needs, such as {@code 0.04}. */
  public static String plain(double value) {
    return plain(value, 6);
  }

  /** Returns a number with at most some significant digits, and no zeros at the end. */
  public static String plain(double value, int digits) {
    return new BigDecimal(value, new MathContext(digits)).stripTrailingZeros().toPlainString();
  }

  /** Returns a number with all the digits that it takes to read it back, and no exponent. */
  public static String exact(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }

  /** Returns seconds as {@code m:ss}, or from an hour on as {@code h:mm:ss}. */
  public static String clock(double seconds) {
    long whole = (long) (seconds + 1e-6);
    String minutes = whole < 3600 ? "" + whole / 60 : whole / 3600 + sixtieths(whole / 60);
    return minutes + sixtieths(whole);
  }

  private static String sixtieths(long count) {
    return (count % 60 < 10 ? ":0" : ":") + count % 60;
  }

  /** Returns a length of time in its two largest units, such as {@code 30 min 6 s}. */
  public static String duration(double seconds) {
    long whole = Math.round(seconds);
    if (whole < 60) {
      return (seconds == whole ? Long.toString(whole) : rounded(seconds)) + " s";
    }
    long minutes = Math.round(seconds / 60);
    return whole < 3600
        ? whole / 60 + " min" + (whole % 60 == 0 ? "" : " " + whole % 60 + " s")
        : minutes / 60 + " h" + (minutes % 60 == 0 ? "" : " " + minutes % 60 + " min");
  }

  /** Returns a text if it fits, or else as much of its start as does, with an ellipsis. */
  public static String shortened(String text, Predicate<String> fits) {
    if (fits.test(text)) {
      return text;
    }
    int kept = 0;
    for (int step = Integer.highestOneBit(text.length()); step > 0; step /= 2) {
      if (kept + step < text.length() && fits.test(text.substring(0, kept + step) + "…")) {
        kept += step;
      }
    }
    return text.substring(0, kept) + "…";
  }

  /** Returns a count with its noun, such as {@code 1 beat} or {@code 2 beats}. */
  public static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }
}
