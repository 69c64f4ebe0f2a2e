package org.beatj.io.table;

import java.util.Arrays;

/** What a column of numbers is. */
public enum Role {
  /** Samples. */
  LEAD,
  /** The time of each row. */
  CLOCK,
  /** The number of each row, which says nothing of time. */
  COUNTER,
  /** Anything else. */
  OTHER;

  private static final double NEARLY_ALL = 0.9;
  private static final int FEWEST_STEPS = 2;

  /** Judges a column by its heading and its first values, of which any may be NaN. */
  public static Role of(Heading heading, double[] first) {
    if (heading.isRemark()) {
      return OTHER;
    }
    if (heading.isSignal()) {
      return LEAD;
    }
    if (heading.isPersonal()) {
      return OTHER;
    }
    double[] steps = steps(first);
    boolean counts = isMostly(steps, 1, 1);
    boolean rises = isMostly(steps, Double.MIN_VALUE, Double.MAX_VALUE);
    if (heading.isTime()) {
      return roleOfTime(heading, steps, counts);
    }
    if (counts || heading.isCounter() && neverFalls(steps)) {
      return COUNTER;
    }
    return (rises || climbsEvenly(steps)) && heading.lead(1).mayBeEcg() ? CLOCK : LEAD;
  }

  /** Steps of 1 make a clock only in a stated unit, and then only in one of under a second. */
  private static Role roleOfTime(Heading heading, double[] steps, boolean counts) {
    if (counts && !(Units.seconds(heading.unit()) < 1)) {
      return COUNTER;
    }
    long falling = Arrays.stream(steps).filter(step -> step < 0).count();
    boolean wanders = falling > 1 + steps.length / 10 && falling < NEARLY_ALL * steps.length;
    // Such as a transit time that is measured at every row.
    return wanders ? LEAD : CLOCK;
  }

  private static double[] steps(double[] values) {
    double[] known = Arrays.stream(values).filter(Double::isFinite).toArray();
    double[] steps = new double[Math.max(0, known.length - 1)];
    Arrays.setAll(steps, i -> known[i + 1] - known[i]);
    return steps;
  }

  private static boolean isMostly(double[] steps, double low, double high) {
    long inside = Arrays.stream(steps).filter(step -> step >= low && step <= high).count();
    return steps.length >= FEWEST_STEPS && inside >= NEARLY_ALL * steps.length;
  }

  private static boolean neverFalls(double[] steps) {
    return Arrays.stream(steps).allMatch(step -> step >= 0)
        && Arrays.stream(steps).anyMatch(step -> step > 0);
  }

  /** Times with too few decimals repeat, but they still rise many times and never fall. */
  private static boolean climbsEvenly(double[] steps) {
    return neverFalls(steps) && Arrays.stream(steps).filter(step -> step > 0).count() >= 20;
  }
}
