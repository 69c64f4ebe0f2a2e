package org.beatj.imagej.input;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.beatj.UsageException;
import org.beatj.signal.Lead;

/** What a calibration, an axis or a column's heading says of a signal's rate and unit. */
public final class Axes {
  /** Such as {@code Time (s)} and {@code ecg [uV]}. ImageJ may make {@code Time_(s)} of it. */
  private static final Pattern BRACKETED = Pattern.compile("(.*?)[ _]*[(\\[]([^(\\[]+)[)\\]]");

  /** Such as {@code time_s} and {@code U/mV}, where only a known unit counts. */
  private static final Pattern SUFFIXED = Pattern.compile("(.+)[ _/]([^ _/]+)");

  private Axes() {}

  /** Returns the name and unit that a heading gives. */
  static Lead lead(String heading) {
    Matcher bracketed = BRACKETED.matcher(heading.trim());
    if (bracketed.matches() && !bracketed.group(1).isEmpty()) {
      return new Lead(bracketed.group(1), bracketed.group(2));
    }
    Matcher suffixed = SUFFIXED.matcher(heading.trim());
    if (suffixed.matches()) {
      Lead lead = new Lead(suffixed.group(1), suffixed.group(2));
      if (lead.millivoltsPerUnit().isPresent() || seconds(lead.unit()).isPresent()) {
        return lead;
      }
    }
    return new Lead(heading, "");
  }

  /** Returns the seconds in the unit of a heading, if that is a unit of time. */
  static OptionalDouble secondsOfHeading(String heading) {
    Lead lead = lead(heading);
    // A heading of one letter, such as S, may be anything. A Z-axis profile's is just [sec].
    boolean bare = lead.unit().isEmpty() && lead.name().length() > 1;
    return seconds(bare ? lead.name().replaceAll("[()\\[\\]]", "") : lead.unit());
  }

  /** Returns the rate of samples that lie a step apart, if the unit is one of time. */
  public static OptionalDouble rate(double step, String unit) {
    return rate(step, seconds(unit));
  }

  /** Returns the rate that some times give, if their heading has a unit and they are even. */
  static OptionalDouble rate(double[] times, String heading) {
    int last = times.length - 1;
    double step = last < 1 ? 0 : (times[last] - times[0]) / last;
    for (int i = 0; i <= last; i++) {
      // Times may be rounded, and those of a plot are only floats.
      double tolerance = step + Math.ulp((float) (times[last] - times[0]));
      if (!(Math.abs(times[i] - times[0] - i * step) <= tolerance)) {
        return OptionalDouble.empty();
      }
    }
    return rate(step, secondsOfHeading(heading));
  }

  /**
   * Returns the user's rate, or else the signal's own.
   *
   * @param whyUnknown the start of the message if there is neither
   */
  static double choose(OptionalDouble given, OptionalDouble own, String whyUnknown) {
    if (!given.isPresent() && !own.isPresent()) {
      throw new UsageException(
          whyUnknown + ". Give the sampling rate in Hz, with the option rate.");
    }
    return given.isPresent() ? given.getAsDouble() : own.getAsDouble();
  }

  private static OptionalDouble rate(double step, OptionalDouble secondsPerUnit) {
    double rate = 1 / (step * secondsPerUnit.orElse(Double.NaN));
    if (!(rate > 0) || Double.isInfinite(rate)) {
      return OptionalDouble.empty();
    }
    // The step has been through text, a float or a TIFF, so 359.99999 means 360.
    return OptionalDouble.of(new BigDecimal(rate, new MathContext(6)).doubleValue());
  }

  private static OptionalDouble seconds(String unit) {
    switch (unit.trim().toLowerCase(Locale.ROOT).replaceFirst("sec(ond)?s?$", "s")) {
      case "s":
        return OptionalDouble.of(1);
      case "ms":
      case "millis":
        return OptionalDouble.of(1e-3);
      case "us":
      case "µs":
      case "μs":
      case "micros":
        return OptionalDouble.of(1e-6);
      case "min":
      case "minutes":
        return OptionalDouble.of(60);
      default:
        return OptionalDouble.empty();
    }
  }
}
