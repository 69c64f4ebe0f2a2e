package org.beatj.io.table;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import org.beatj.io.MissingRateException;
import org.beatj.io.internal.ChannelSet;
import org.beatj.io.internal.MarkerList;
import org.beatj.io.internal.StoredGaps;
import org.beatj.signal.Lead;
import org.beatj.signal.Recording;
import org.beatj.signal.SampleSource;
import org.beatj.text.Decimals;

/** Settles a table's rate and gaps from what the user, the header and the time column say. */
public final class TableTiming {
  /** A clock without a unit gets the first of these that gives a rate an ECG can have. */
  private static final String[] UNITS = {"s", "ms", "us", "ns"};

  private static final double SLOWEST = 25;
  private static final double FASTEST = 1000 * SLOWEST;
  private static final double SAME_RATE = 0.001;
  private static final double CLOSE_RATE = 0.02;
  private static final double FLOAT_ERROR = 2e-7;

  /** A longer step back in time is no jitter, but rows that are repeated or out of order. */
  private static final double JITTER_SECONDS = 0.25;

  private final Path file;
  private final long rows;
  private final OptionalDouble given;
  private final List<String> warnings = new ArrayList<>();
  private final SortedMap<Long, Double> gapSeconds = new TreeMap<>();
  private double stated = Double.NaN;
  private double measured = Double.NaN;
  private double tolerance;
  private String whyUnknown = "The file states no sampling rate and has no time column.";

  /** Starts with the user's rate, which overrides all else. */
  public TableTiming(Path file, long rows, OptionalDouble given) {
    this.file = file;
    this.rows = rows;
    this.given = given;
  }

  /** Takes the rate that the file states. It must come before the clock. */
  public void stated(double rate) {
    stated = rate;
  }

  /** Takes the reason to give if the rate stays unknown. */
  public void unknownBecause(String reason) {
    whyUnknown = reason;
  }

  /** Notes that the recorder stopped before a row, for a time that the file doesn't give. */
  public void stopped(long row) {
    gapSeconds.put(row, ChannelSet.UNKNOWN_BREAK);
  }

  /**
   * Takes the time column.
   *
   * @param unit the seconds in one of its units, or NaN if the file doesn't say
   */
  public void clock(Steps steps, double unit) throws IOException {
    ClockFit fit = new ClockFit(steps, rows);
    double seconds = unit > 0 ? unit : guessUnit(fit.period);
    if (fit.reversal >= 0 && !(fit.period > 0 && fit.stepBack * seconds <= JITTER_SECONDS)) {
      unusable("Time runs backwards at data row " + (fit.reversal + 1) + ".");
    } else if (!(fit.period > 0)) {
      whyUnknown = "The times in the time column don't rise.";
    } else if (Double.isNaN(seconds)) {
      whyUnknown = "The time column has no unit, and none fits its steps.";
    } else if (isUneven(fit, seconds)) {
      unusable("The steps of the time column are too uneven to give a rate.");
    } else {
      accept(fit, seconds);
    }
  }

  /** A stated rate doesn't settle what a broken clock means, such as rows out of order. */
  private void unusable(String reason) {
    if (!given.isPresent()) {
      throw new MissingRateException(file, reason);
    }
    warnings.add(reason + " The time column is ignored.");
  }

  private static boolean isUneven(ClockFit fit, double seconds) {
    double lost = fit.jumps.stream().mapToDouble(jump -> jump.time).sum();
    boolean bursts =
        fit.jumps.size() > 2 && fit.span * seconds < 0.1 && lost > fit.span * fit.jumps.size();
    return bursts || fit.scatter > Math.max(fit.coarseness, 0.01 * fit.span);
  }

  private double guessUnit(double period) {
    for (String name : UNITS) {
      double seconds = Units.seconds(name);
      double rate = 1 / (period * seconds);
      if (Math.abs(rate / stated - 1) < CLOSE_RATE) {
        return seconds;
      }
      if (rate >= SLOWEST && rate < FASTEST && !(stated >= FASTEST)) {
        if (seconds < 1 && !given.isPresent()) {
          warnings.add("The time column has no unit. Its steps suggest " + name + ".");
        }
        return seconds;
      }
    }
    return Double.NaN;
  }

  private void accept(ClockFit fit, double seconds) {
    tolerance = Math.max(FLOAT_ERROR, 2 * fit.scatter / fit.span);
    measured = roundest(1 / (fit.period * seconds), Math.min(tolerance, 2 * SAME_RATE));
    for (ClockFit.Jump jump : fit.jumps) {
      gapSeconds.put(jump.row, jump.time * seconds);
    }
    if (!fit.jumps.isEmpty()) {
      double lost = fit.jumps.stream().mapToDouble(jump -> jump.time * seconds).sum();
      warnings.add(
          "The time column jumps, first at data row "
              + (fit.jumps.get(0).row + 1)
              + ". That makes "
              + Decimals.format(lost, 3)
              + " s of gaps.");
    }
    if (fit.reversal >= 0) {
      warnings.add(
          "The time column steps back, by "
              + Decimals.format(1000 * fit.stepBack * seconds, 0)
              + " ms at data row "
              + (fit.reversal + 1)
              + ". The rows are taken as evenly spaced, in the file's order.");
    }
    if (fit.scatter > fit.coarseness && fit.scatter * seconds > 0.05) {
      warnings.add(
          "The time column strays from an even rate by about "
              + Decimals.format(fit.scatter * seconds, 2)
              + " s. The rows are taken as evenly spaced.");
    }
  }

  /** Returns the rate with the fewest decimals that lies within a relative tolerance of another. */
  public static double roundest(double rate, double tolerance) {
    for (double scale = 1; scale <= 1e6; scale *= 10) {
      double rounded = Math.rint(rate * scale) / scale;
      if (Math.abs(rounded - rate) <= tolerance * rate) {
        return rounded;
      }
    }
    return rate;
  }

  /**
   * Returns the recording of the table's rows.
   *
   * @param markers at rows
   * @throws MissingRateException if the rate is unknown or in doubt
   */
  public Recording recording(List<Lead> leads, SampleSource samples, MarkerList markers) {
    double rate = given.isPresent() ? given.getAsDouble() : ownRate();
    StoredGaps gaps = new StoredGaps();
    double lost = 0;
    for (Map.Entry<Long, Double> gap : gapSeconds.entrySet()) {
      // Rounding the running sum keeps many gaps from adding up to a drift.
      lost += gap.getValue() * (measured > 0 ? measured : rate);
      gaps.add(gap.getKey(), Math.round(lost) - gaps.total());
    }
    Recording recording = new Recording(rate, gaps.length(rows), leads, gaps.around(samples));
    return markers.addTo(recording.withWarnings(warnings), row -> gaps.place((long) row));
  }

  private double ownRate() {
    if (Double.isNaN(measured)) {
      if (Double.isNaN(stated)) {
        throw new MissingRateException(file, whyUnknown);
      }
      return stated;
    }
    double difference = Math.abs(measured / stated - 1);
    if (difference > Math.max(CLOSE_RATE, 2 * tolerance)) {
      throw new MissingRateException(
          file,
          "The file states "
              + Decimals.format(stated, 1)
              + " Hz, but its time column runs at "
              + Decimals.format(measured, 1)
              + " Hz.");
    }
    return difference <= Math.max(SAME_RATE, 2 * tolerance) ? stated : measured;
  }
}
