package org.beatj.io.wfdb;

import java.math.BigDecimal;
import org.beatj.BeatJException;
import org.beatj.file.FileFailures;

/** Reads the numbers of a header. */
final class Fields {
  private static final int LONGEST = 64;
  private static final double LARGEST_WHOLE = 1e18;

  private Fields() {}

  /** Reads a finite number; {@code what} names the field in a message. */
  static double number(String text, String what) {
    try {
      // Unlike Double.parseDouble, this takes no "NaN", "1f" or hexadecimal.
      double value = text.length() > LONGEST ? Double.NaN : new BigDecimal(text).doubleValue();
      if (Double.isFinite(value)) {
        return value;
      }
    } catch (NumberFormatException e) {
      throw wrong(text, what, "a number");
    }
    throw wrong(text, what, "a number of sane size");
  }

  /** Reads a whole number, which some programs write as {@code 1024.0}. */
  static long whole(String text, String what) {
    double value = number(text, what);
    if (value != Math.rint(value) || Math.abs(value) > LARGEST_WHOLE) {
      throw wrong(text, what, "a whole number of sane size");
    }
    return (long) value;
  }

  /** Reads a whole number that isn't negative. */
  static long count(String text, String what) {
    long value = whole(text, what);
    if (value < 0) {
      throw wrong(text, what, "0 or more");
    }
    return value;
  }

  /** Returns the index of the first of some characters from a position on, or the length. */
  static int next(String text, int from, String characters) {
    int at = from;
    while (at < text.length() && characters.indexOf(text.charAt(at)) < 0) {
      at++;
    }
    return at;
  }

  static BeatJException wrong(String text, String what, String expected) {
    return new BeatJException(
        "The " + what + " must be " + expected + ", not " + FileFailures.quote(text) + ".");
  }
}
