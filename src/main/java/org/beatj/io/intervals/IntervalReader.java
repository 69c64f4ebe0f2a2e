package org.beatj.io.intervals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.beatj.BeatJException;
import org.beatj.io.MissingRateException;
import org.beatj.io.internal.InputLimits;
import org.beatj.io.internal.StartTime;
import org.beatj.io.intervals.IntervalTable.Content;
import org.beatj.io.table.Heading;
import org.beatj.io.table.Units;
import org.beatj.signal.Recording;
import org.beatj.text.Words;

/** Reads the whole of a table of intervals or beat times. */
final class IntervalReader {
  /**
   * A clock shows a gap only if it stays ahead for this many rows, since a phone's stamps waver.
   */
  private static final int GAP_ROWS = 16;

  private static final double DAY_MS = 86_400_000;

  private final Path file;
  private final IntervalTable table;
  private final IntervalRows layout;
  private final boolean thousands;

  /** The column in which Polar's optical sensors flag an interval as spoilt, or -1. */
  private final int blocker;

  private final Tachogram tachogram = new Tachogram();
  private final DoubleStream.Builder values = DoubleStream.builder();
  private final DoubleStream.Builder times = DoubleStream.builder();
  private final BitSet blocked = new BitSet();
  private int lines;
  private int rows;
  private int firstOfFooter;

  IntervalReader(Path file, IntervalTable table) {
    this.file = file;
    this.table = table;
    layout = table.layout;
    thousands = layout.hasThousands(table.column);
    List<Heading> headings = layout.headings;
    blocker =
        IntStream.range(0, headings.size())
            .filter(i -> headings.get(i).name().equalsIgnoreCase("blocker"))
            .findFirst()
            .orElse(-1);
  }

  Recording read(OptionalDouble rate) throws IOException {
    IntervalLines.read(file, this::line);
    if (firstOfFooter > 0) {
      tachogram.warnings.add("The text from line " + firstOfFooter + " on is left out.");
    }
    double[] column = values.build().toArray();
    if (table.content == Content.INTERVALS && endsWithTotal(column)) {
      column = Arrays.copyOf(column, column.length - 1);
      tachogram.warnings.add("The last row is the sum of the others, and is left out.");
    }
    StartTime start = StartTime.UNKNOWN;
    if (table.content == Content.BEAT_TIMES) {
      addTimes(Arrays.stream(column).filter(time -> !Double.isNaN(time)).toArray(), rate);
    } else {
      double unit = Spacing.unit(layout.numbers(table.column));
      addIntervals(Arrays.stream(column).map(value -> value * unit).toArray());
      if (table.inferred) {
        tachogram.warnings.add(
            "Its numbers have no heading, and were read as RR intervals in "
                + (unit > 1 ? "s" : "ms")
                + ". If they are a signal, give its sampling rate.");
      }
      if (table.clock >= 0 && column.length > 0 && column[0] > 0) {
        start =
            StartTime.find(IntervalRows.cell(layout.rows.get(0), table.clock))
                .plus(-column[0] * unit / 1000);
      }
    }
    return start.addTo(tachogram.recording());
  }

  private static boolean endsWithTotal(double[] column) {
    double all = Arrays.stream(column).filter(Double::isFinite).sum();
    return column.length > 3 && Math.abs(2 * column[column.length - 1] / all - 1) < 1e-3;
  }

  private void line(String line, int number) {
    if (++lines <= layout.preamble.size() || layout.preamble.contains(line)) {
      return;
    }
    for (String[] row : layout.rowsOf(line)) {
      String cell = IntervalRows.cell(row, table.column);
      double value = IntervalRows.number(cell, thousands);
      if (Double.isNaN(value) && !IntervalRows.isMissing(cell)) {
        firstOfFooter = firstOfFooter > 0 ? firstOfFooter : number;
      } else if (firstOfFooter > 0 && !Double.isNaN(value)) {
        throw IntervalLines.noNumber(firstOfFooter);
      } else if (firstOfFooter == 0) {
        blocked.set(
            rows, blocker >= 0 && IntervalRows.cell(row, blocker).matches("(?i)1([.,]0*)?|true"));
        InputLimits.check(++rows, Tachogram.MOST, "intervals");
        values.add(value);
        times.add(table.clock < 0 ? Double.NaN : IntervalTable.time(row, table.clock));
      }
    }
  }

  private void addIntervals(double[] ms) {
    double[] gaps = table.clock < 0 ? new double[ms.length] : gaps(ms);
    for (int i = 0; i < ms.length; i++) {
      if (gaps[i] > 0) {
        tachogram.skip(gaps[i]);
      }
      if (blocked.get(i) && (i == 0 || !blocked.get(i - 1))) {
        tachogram.markers.add(tachogram.now(), "Unreliable, says the sensor");
      }
      tachogram.add(ms[i]);
    }
    if (!blocked.isEmpty()) {
      tachogram.warnings.add(
          "The sensor flagged "
              + Words.count(blocked.cardinality(), "interval")
              + " as unreliable. They count like the others, and markers show where they are.");
    }
  }

  /** Returns the milliseconds before each interval that the clock has, and no interval. */
  private double[] gaps(double[] ms) {
    double usual = Spacing.quantile(ms, 0.5);
    double unit = IntervalTable.clockUnit(layout, table.clock);
    double[] clock = times.build().limit(ms.length).map(time -> time * unit).toArray();
    double[] steps = Spacing.steps(clock, 1);
    double[] gaps = new double[ms.length];
    if (!(Spacing.quantile(steps, 0.5) > 0)) {
      return gaps;
    }
    // A row's time is that of the beat that ends its interval, or of the one that starts it.
    double[] ending = excess(steps, ms, 1, usual);
    double[] starting = excess(steps, ms, 0, usual);
    double[] excess = waver(starting) < waver(ending) / 2 ? starting : ending;
    double least = usual / 2 + 2 * waver(excess);
    double[] ahead = new double[ms.length];
    for (int i = 1; i < ahead.length; i++) {
      ahead[i] = ahead[i - 1] + excess[i - 1];
    }
    for (int i = 1; i < ahead.length; i++) {
      double after = Arrays.stream(ahead, i, Math.min(ahead.length, i + GAP_ROWS)).min().orElse(0);
      double before = Arrays.stream(ahead, Math.max(0, i - GAP_ROWS), i).max().orElse(0);
      gaps[i] = after - before > least ? after - before : 0;
    }
    return gaps;
  }

  /** Returns by how much each step of the clock is longer than its interval. */
  private static double[] excess(double[] steps, double[] ms, int shift, double usual) {
    double[] excess = new double[steps.length];
    for (int i = 0; i < steps.length; i++) {
      // A clock of the day goes back at midnight, and one of 12 hours at noon too.
      double step =
          steps[i] < -DAY_MS / 4
              ? steps[i] + DAY_MS / 2 * Math.rint(-2 * steps[i] / DAY_MS)
              : steps[i];
      excess[i] = Double.isNaN(step) ? 0 : step - (ms[i + shift] > 0 ? ms[i + shift] : usual);
    }
    return excess;
  }

  private static double waver(double[] excess) {
    return Spacing.quantile(Arrays.stream(excess).map(Math::abs).toArray(), 0.5);
  }

  private void addTimes(double[] beats, OptionalDouble rate) {
    double[] steps = Spacing.steps(beats, 1);
    double unit = timeUnit(beats, steps, rate);
    for (int i = 0; i < steps.length; i++) {
      if (steps[i] <= 0) {
        throw new BeatJException("Beat " + (i + 2) + " isn't later than the one before it.");
      }
      tachogram.add(steps[i] * unit);
    }
  }

  /** Returns the milliseconds in the unit of beat times. Whole numbers may count samples. */
  private double timeUnit(double[] beats, double[] steps, OptionalDouble rate) {
    Heading heading = layout.headings.get(table.column);
    if (Units.seconds(heading.unit()) > 0) {
      return 1000 * Units.seconds(heading.unit());
    }
    double unit = Spacing.unit(steps);
    if (unit > 1) {
      return unit;
    }
    boolean whole = Arrays.stream(beats).allMatch(time -> time == Math.rint(time));
    if (whole && rate.isPresent() && !heading.isTime()) {
      tachogram.warnings.add(
          "Its beats have no unit, and were read as samples at "
              + Words.plain(rate.getAsDouble())
              + " Hz.");
      return 1000 / rate.getAsDouble();
    }
    if (Double.isNaN(unit) || whole && !heading.isTime() && !table.inferred) {
      throw new MissingRateException(file, "It gives its beats as numbers of samples.");
    }
    tachogram.warnings.add(
        "Its beats have no unit, and were read as ms. If they count samples, give the sampling rate.");
    return unit;
  }
}
