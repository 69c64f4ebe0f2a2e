package org.beatj.measure;

import java.util.function.DoubleBinaryOperator;
import org.beatj.beat.Species;

/** A way to correct the QT interval for the heart rate. All times are milliseconds. */
public enum QtcFormula {
  /** The usual one for the species. */
  AUTO("that of the species", (qt, rr) -> Double.NaN),
  /** The cube root, to 60 bpm. It is the default for humans. */
  FRIDERICIA(
      "QT / ∛(RR / 1000), after Fridericia 1920", (qt, rr) -> qt / StrictMath.cbrt(rr / 1000)),
  /** The square root, to 60 bpm. */
  BAZETT("QT / √(RR / 1000), after Bazett 1920", (qt, rr) -> qt / Math.sqrt(rr / 1000)),
  /** A line, to 60 bpm. */
  FRAMINGHAM(
      "QT + 0.154 (1000 − RR), after Sagie et al. 1992", (qt, rr) -> qt + 0.154 * (1000 - rr)),
  /** A line in the heart rate, to 60 bpm. */
  HODGES(
      "QT + 1.75 (60000 / RR − 60), after Hodges et al. 1983",
      (qt, rr) -> qt + 1.75 * (60_000 / rr - 60)),
  /** A line, to 60 bpm. It is the default for dogs. */
  VAN_DE_WATER(
      "QT + 0.087 (1000 − RR), after Van de Water et al. 1989",
      (qt, rr) -> qt + 0.087 * (1000 - rr)),
  /** A line, to 200 bpm. It is the default for rabbits. */
  CARLSSON(
      "QT + 0.175 (300 − RR), after Carlsson et al. 1993", (qt, rr) -> qt + 0.175 * (300 - rr)),
  /** The square root, to 400 bpm. It is the default for rats. */
  KMECOVA("QT / √(RR / 150), after Kmecova and Klimas 2010", (qt, rr) -> qt / Math.sqrt(rr / 150)),
  /** The square root, to 600 bpm. It is the default for mice. */
  MITCHELL("QT / √(RR / 100), after Mitchell et al. 1998", (qt, rr) -> qt / Math.sqrt(rr / 100));

  private final String description;
  private final DoubleBinaryOperator formula;

  QtcFormula(String description, DoubleBinaryOperator formula) {
    this.description = description;
    this.formula = formula;
  }

  /** Returns this formula or, for {@link #AUTO}, the usual one of a species. */
  public QtcFormula resolved(Species species) {
    if (this != AUTO) {
      return this;
    }
    switch (species) {
      case DOG:
        return VAN_DE_WATER;
      case RABBIT:
        return CARLSSON;
      case RAT:
        return KMECOVA;
      case MOUSE:
        return MITCHELL;
      default:
        return FRIDERICIA;
    }
  }

  /** Returns the corrected QT of a beat that comes an RR interval after the one before. */
  public double correct(double qtMs, double rrMs, Species species) {
    return resolved(species).formula.applyAsDouble(qtMs, rrMs);
  }

  /** Returns the formula with its source, for a methods section. */
  public String description() {
    return description;
  }
}
