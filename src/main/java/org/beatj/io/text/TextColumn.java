package org.beatj.io.text;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.beatj.io.internal.AdcScale;
import org.beatj.io.internal.StartTime;
import org.beatj.io.table.Heading;
import org.beatj.io.table.Role;
import org.beatj.io.table.Units;

/** A column of a table, judged by its heading and its first cells. */
final class TextColumn {
  private static final Pattern MARKS =
      Pattern.compile(
          "(?i)(.*[^a-z])?(marker|event|comment|note|annotation|condition)s?([^a-z].*)?");

  final int index;
  final Heading heading;
  final Role role;
  final AdcScale scale;

  /** The seconds in a unit of a clock, or NaN if it has none. */
  final double seconds;

  /** How often the first values change. The clock with the finest steps is the best. */
  final int changes;

  /** Whether it is no lead, and its first values go up by 1. */
  final boolean counts;

  /** Whether it holds markers: texts or whole numbers under a name such as {@code event}. */
  final boolean marks;

  /** The moment of the first row, if this is a clock that shows the time of day. */
  final StartTime start;

  final double firstValue;
  final CellReader reader;

  /** Whether any cell holds a value or a word for a missing one. If none does, it is no lead. */
  boolean used;

  TextColumn(int index, Kind kind, Heading heading, List<String> cells, Description description) {
    this.index = index;
    this.heading = heading;
    scale = description.scales.getOrDefault(index, AdcScale.NONE);
    used = kind == Kind.NUMBER;
    seconds = kind == Kind.TIME ? 1 : Units.seconds(heading.unit());
    reader = kind == Kind.TIME ? new ClockTimes() : DecimalMark.of(cells);
    CellReader trial = kind == Kind.TIME ? new ClockTimes() : reader;
    double[] values = cells.stream().mapToDouble(trial::read).toArray();
    int count = 0;
    for (int i = 1; i < values.length; i++) {
      count += values[i] > values[i - 1] ? 1 : 0;
    }
    changes = count;
    if (kind == Kind.TEXT || description.ignored.contains(index)) {
      role = Role.OTHER;
    } else if (kind == Kind.BLANK) {
      role =
          heading.isTime() || heading.isPersonal() || heading.isRemark() ? Role.OTHER : Role.LEAD;
    } else {
      role = kind == Kind.TIME ? Role.CLOCK : Role.of(heading, values);
    }
    counts = role != Role.LEAD && Role.of(Heading.NONE, values) == Role.COUNTER;
    marks = !counts && isMarkers(heading, values);
    firstValue = values.length > 0 ? values[0] : Double.NaN;
    start = start(cells.stream().findFirst().orElse(""), values);
  }

  private static boolean isMarkers(Heading heading, double[] values) {
    return MARKS.matcher(heading.name()).matches()
        && !heading.isPersonal()
        && !heading.isTime()
        && Arrays.stream(values).noneMatch(value -> Math.abs(value % 1) > 0);
  }

  /** Within the first hour and without a date, a time is rather that since the start. */
  private StartTime start(String first, double[] values) {
    if (role == Role.CLOCK && reader instanceof DecimalMark && values.length > 1) {
      return unixStart(values[0], (values[values.length - 1] - values[0]) / (values.length - 1));
    }
    double seconds = new ClockTimes().read(first);
    boolean ofDay = seconds >= 3600 && seconds != CellReader.INVALID && !first.contains("day");
    return ofDay ? StartTime.find(first) : StartTime.UNKNOWN;
  }

  /** Unix times are told by their size, in a unit that also fits the step from row to row. */
  private static StartTime unixStart(double first, double step) {
    for (double unit = 1; unit <= 1e9; unit *= 1000) {
      if (first > 1e9 * unit && first < 4e9 * unit && step < 0.05 * unit) {
        return StartTime.ofUnixSeconds(first / unit);
      }
    }
    return StartTime.UNKNOWN;
  }
}
