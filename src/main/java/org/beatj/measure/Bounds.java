package org.beatj.measure;

import java.math.BigDecimal;
import java.util.Objects;
import org.beatj.text.Words;

/** A range of numbers, such as a frequency band. As text it is {@code 0.04-0.15}. */
public final class Bounds {
  private final double from;
  private final double to;

  /** Creates the range from a number that isn't negative to a larger one. */
  public Bounds(double from, double to) {
    if (!(from >= 0 && to > from && Double.isFinite(to))) {
      throw new IllegalArgumentException("No range runs from " + from + " to " + to);
    }
    this.from = from;
    this.to = to;
  }

  /** Reads the form of {@link #toString}, or throws an {@link IllegalArgumentException}. */
  static Bounds parse(String text) {
    String[] ends = text.split("\\s*[-–]\\s*", -1);
    if (ends.length != 2) {
      throw new IllegalArgumentException(text);
    }
    return new Bounds(new BigDecimal(ends[0]).doubleValue(), new BigDecimal(ends[1]).doubleValue());
  }

  /** Returns the lower end. */
  public double from() {
    return from;
  }

  /** Returns the upper end. */
  public double to() {
    return to;
  }

  /** Returns whether a number lies between the ends, or on one. */
  public boolean contains(double value) {
    return value >= from && value <= to;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Bounds
        && Double.compare(from, ((Bounds) other).from) == 0
        && Double.compare(to, ((Bounds) other).to) == 0;
  }

  @Override
  public int hashCode() {
    return Objects.hash(from, to);
  }

  @Override
  public String toString() {
    return Words.exact(from) + "-" + Words.exact(to);
  }
}
