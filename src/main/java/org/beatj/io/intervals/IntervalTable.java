package org.beatj.io.intervals;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.beatj.file.ByteFile;
import org.beatj.file.FileNames;
import org.beatj.io.BeatColumn;
import org.beatj.io.internal.Texts;
import org.beatj.io.table.Heading;
import org.beatj.io.table.Units;

/** Which column of a table of text holds intervals or beat times, if any does. */
final class IntervalTable {
  /** Enough for several beats of an ECG at 1000 Hz. */
  private static final int HEAD_BYTES = 1 << 16;

  private static final int MOST_VALUES = 8192;
  private static final int MOST_COLUMNS = 32;
  private static final int LEAST_SAMPLES_APART = 10;

  /** A table that would be a signal of fewer seconds than this is none. */
  private static final double LEAST_SIGNAL_SECONDS = 2;

  private static final Pattern BEAT_TIMES =
      Pattern.compile(
          "(?i)(e[ck]g[-_ ]?)?((heart)?beats?|(r[-_ ]?)?(peaks?|waves?)|r|qrs)([-_ ]?(times?|positions?|loc\\w*|samples?|ind\\w+))?");
  private static final Pattern NAMED_SO =
      Pattern.compile("(?i)(.*[^a-z])?(rri?s?|ibis?|nni?|ppi|intervals?)([^a-z].*)?");
  private static final Pattern STATED_RATE =
      Pattern.compile("(?i)hz\\b|sampl\\w*\\W*(rate|freq|int|per)|\\b(fs|fps)\\b");

  /** What the column holds. */
  enum Content {
    INTERVALS,
    BEAT_TIMES
  }

  final IntervalRows layout;
  final Content content;
  final int column;

  /** The column with the time of each interval, or -1. */
  final int clock;

  /** Whether only the values say what they are. */
  final boolean inferred;

  private IntervalTable(
      IntervalRows layout, Content content, int column, int clock, boolean inferred) {
    this.layout = layout;
    this.content = content;
    this.column = column;
    this.clock = clock;
    this.inferred = inferred;
  }

  /** Returns false if a file's first bytes already show a signal, which spares it a closer look. */
  static boolean mayBegin(byte[] head) throws IOException {
    IntervalRows layout = layout(head, true);
    long negative = layout.rows.stream().filter(row -> row[row.length - 1].startsWith("-")).count();
    return layout.headings.stream().noneMatch(IntervalTable::isOther)
        && (layout.headings.stream().anyMatch(Heading::isInterval)
            || 4 * negative <= layout.rows.size());
  }

  private static IntervalRows layout(byte[] head, boolean cut) throws IOException {
    List<String> lines = new ArrayList<>();
    IntervalLines.read(new StringReader(Texts.decode(head)), (line, number) -> lines.add(line));
    return new IntervalRows(
        lines.subList(0, Math.max(0, Math.min(lines.size() - (cut ? 1 : 0), MOST_VALUES))));
  }

  /** Looks at the start of a file. */
  static Optional<IntervalTable> of(Path file) throws IOException {
    byte[] head = ByteFile.head(file, HEAD_BYTES);
    IntervalRows layout = layout(head, head.length == HEAD_BYTES);
    List<Heading> headings = layout.headings;
    if (layout.rows.size() < 2
        || headings.size() > MOST_COLUMNS
        || headings.stream().anyMatch(IntervalTable::isOther)) {
      return Optional.empty();
    }
    int named =
        IntStream.range(0, headings.size())
            .filter(i -> headings.get(i).isInterval())
            .findFirst()
            .orElse(-1);
    boolean hinted = NAMED_SO.matcher(FileNames.name(file)).matches();
    return Optional.ofNullable(named >= 0 ? named(layout, named) : unnamed(layout, hinted));
  }

  /** Returns whether a heading is a signal's, or shows one of BeatJ's own tables. */
  private static boolean isOther(Heading heading) {
    return heading.isSignal() && !BEAT_TIMES.matcher(heading.name()).matches()
        || heading.name().equals(BeatColumn.CLUSTER.heading());
  }

  /** Takes a column of intervals, unless it only repeats the last one beside each sample. */
  private static IntervalTable named(IntervalRows layout, int column) {
    double[] values = layout.numbers(column);
    double ms = Spacing.quantile(values, 0.5) * Spacing.unit(values);
    int clock = clock(layout, column);
    double step = clock < 0 ? Double.NaN : meanStep(layout, clock) * 1000;
    long repeats =
        Arrays.stream(Spacing.steps(values, 1)).filter(change -> !(Math.abs(change) > 0)).count();
    boolean sampled =
        layout.headings.size() > 1 && (clock >= 0 ? step < ms / 2 : repeats > 0.9 * values.length);
    return Double.isNaN(ms) || sampled
        ? null
        : new IntervalTable(layout, Content.INTERVALS, column, clock, false);
  }

  /** Returns the column with times of day, or else a rising one that is named as a time, or -1. */
  private static int clock(IntervalRows layout, int other) {
    int count = layout.headings.size();
    IntStream ofDay =
        IntStream.range(0, count)
            .filter(i -> IntervalRows.clock(IntervalRows.cell(layout.rows.get(0), i)) >= 0);
    IntStream named =
        IntStream.range(0, count)
            .filter(
                i ->
                    layout.headings.get(i).isTime()
                        && Spacing.quantile(Spacing.steps(layout.numbers(i), 1), 0.05) >= 0
                        && meanStep(layout, i) > 0);
    return IntStream.concat(ofDay, named).filter(i -> i != other).findFirst().orElse(-1);
  }

  /** Returns the mean seconds between the rows of a clock. */
  private static double meanStep(IntervalRows layout, int clock) {
    double[] steps =
        Spacing.steps(layout.rows.stream().mapToDouble(row -> time(row, clock)).toArray(), 1);
    return Arrays.stream(steps).filter(step -> step >= 0).average().orElse(0)
        * clockUnit(layout, clock)
        / 1000;
  }

  /** Returns a row's time of day in seconds, or else the number that its clock shows. */
  static double time(String[] row, int clock) {
    String cell = IntervalRows.cell(row, clock);
    return cell.indexOf(':') >= 0 ? IntervalRows.clock(cell) : IntervalRows.number(cell, false);
  }

  /** Returns the milliseconds in a clock's unit: the one stated, or else the one of its steps. */
  static double clockUnit(IntervalRows layout, int clock) {
    double stated = Units.seconds(layout.headings.get(clock).unit());
    if (IntervalRows.cell(layout.rows.get(0), clock).indexOf(':') >= 0) {
      return 1000;
    }
    double unit =
        stated > 0 ? 1000 * stated : Spacing.unit(Spacing.steps(layout.numbers(clock), 1));
    return unit > 0 ? unit : 0;
  }

  private static IntervalTable unnamed(IntervalRows layout, boolean hinted) {
    int[] columns =
        IntStream.range(0, layout.headings.size())
            .filter(i -> holdsValues(layout.numbers(i)))
            .toArray();
    if (columns.length == 2
        && isRunningSum(layout.numbers(columns[0]), layout.numbers(columns[1]))) {
      return new IntervalTable(layout, Content.INTERVALS, columns[1], columns[0], false);
    }
    if (columns.length != 1) {
      return null;
    }
    int column = columns[0];
    return Spacing.rises(layout.numbers(column))
        ? beatTimes(layout, column)
        : bare(layout, column, hinted);
  }

  private static IntervalTable beatTimes(IntervalRows layout, int column) {
    double[] times = layout.numbers(column);
    double[] steps = Spacing.steps(times, 1);
    boolean named = BEAT_TIMES.matcher(layout.headings.get(column).name()).matches();
    boolean fits =
        named
            ? Spacing.unit(steps) > 0 || Spacing.quantile(steps, 0.5) > LEAST_SAMPLES_APART
            : Spacing.unit(steps) > 0 && Spacing.varyAsIntervals(steps) && isUneven(times);
    return fits ? new IntervalTable(layout, Content.BEAT_TIMES, column, -1, !named) : null;
  }

  private static IntervalTable bare(IntervalRows layout, int column, boolean hinted) {
    Heading heading = layout.headings.get(column);
    double[] values = layout.numbers(column);
    boolean said =
        hinted || NAMED_SO.matcher(heading.name()).matches() || Units.seconds(heading.unit()) > 0;
    if (layout.preamble.stream().anyMatch(line -> STATED_RATE.matcher(line).find())
        || clock(layout, column) >= 0
        || !said && !heading.lead(1).mayBeEcg()) {
      return null;
    }
    boolean paced = said && Spacing.quantile(values, 0) == Spacing.quantile(values, 1);
    boolean fits = Spacing.unit(values) > 0 && (paced || Spacing.varyAsIntervals(values));
    return fits && !SampledWaves.isSignal(values)
        ? new IntervalTable(layout, Content.INTERVALS, column, -1, !said)
        : null;
  }

  /** Returns whether a column has numbers, and more to them than a count of the rows. */
  private static boolean holdsValues(double[] numbers) {
    double[] steps = Spacing.steps(numbers, 1);
    return 2 * Arrays.stream(numbers).filter(Double::isNaN).count() < numbers.length
        && !(Spacing.quantile(steps, 0) == 1 && Spacing.quantile(steps, 1) == 1);
  }

  /** Returns whether times are further from even steps than a rounded clock's are. */
  private static boolean isUneven(double[] times) {
    return Arrays.stream(Spacing.steps(times, 1))
            .map(step -> Math.rint(step * 1e4))
            .distinct()
            .count()
        > 2;
  }

  /**
   * Returns whether each time comes its row's interval, or the last row's, after the one before.
   */
  private static boolean isRunningSum(double[] times, double[] intervals) {
    double[] steps = Spacing.steps(times, 1);
    double scale = Spacing.unit(intervals) / Spacing.unit(steps);
    return isUneven(times)
        && IntStream.of(0, 1)
            .anyMatch(
                shift -> {
                  double[] errors = new double[steps.length];
                  Arrays.setAll(
                      errors, i -> Math.abs(steps[i] / (intervals[i + shift] * scale) - 1));
                  return Spacing.quantile(errors, 0.5) < 0.005;
                });
  }

  /**
   * Returns whether a user's sampling rate speaks for a signal: only the values suggest intervals,
   * and at that rate they are enough for one.
   */
  boolean isSignalAt(OptionalDouble rate) {
    return inferred
        && content == Content.INTERVALS
        && rate.isPresent()
        && layout.rows.size()
            >= Math.min(MOST_VALUES / 4.0, LEAST_SIGNAL_SECONDS * rate.getAsDouble());
  }
}
