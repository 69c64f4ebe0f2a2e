package org.beatj.span;

import java.time.Duration;
import java.time.LocalTime;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.beatj.BeatJException;
import org.beatj.UsageException;
import org.beatj.signal.Marker;
import org.beatj.signal.Recording;
import org.beatj.text.Wildcards;
import org.beatj.text.Words;

/**
 * Where a span starts or ends, as a user gives it: an anchor, which is a marker or a time of day,
 * and seconds after it. Either may be left out. It is immutable.
 */
public final class SpanBound {
  private static final double DAY = 86_400;
  private static final int LISTED_MARKERS = 8;
  private static final int LISTED_LENGTH = 40;

  final OptionalDouble seconds;
  private final String marker;
  private final LocalTime clock;

  /**
   * Creates a bound.
   *
   * @param marker the text of a marker, or a pattern for it, or empty
   * @param clock a time of day, or empty
   * @throws UsageException if both are given, or the time is none
   */
  public SpanBound(OptionalDouble seconds, String marker, String clock) {
    if (!marker.isEmpty() && !clock.isEmpty()) {
      throw new UsageException("Give a marker or a time of day for an end of a span, not both.");
    }
    this.seconds = seconds;
    this.marker = marker;
    this.clock = clock.isEmpty() ? null : TimeOfDay.parse(clock);
  }

  boolean isAnchored() {
    return !marker.isEmpty() || isDaily();
  }

  boolean isDaily() {
    return clock != null;
  }

  boolean isEmpty() {
    return !isAnchored() && !seconds.isPresent();
  }

  /**
   * Returns the rising seconds at which the anchor occurs. Those of a time of day run from the day
   * before the recording to the day after it. Without an anchor, there is only the start.
   *
   * @throws BeatJException if the recording has no such marker, or no time of day
   */
  double[] anchors(Recording recording) {
    if (isDaily()) {
      LocalTime start =
          recording
              .startTime()
              .orElseThrow(() -> new BeatJException("The file doesn't give its time of day."));
      double first = (Duration.between(start, clock).toNanos() / 1e9 + DAY) % DAY;
      int days = (int) (recording.duration() / DAY) + 2;
      return IntStream.range(-1, days).mapToDouble(day -> first + day * DAY).toArray();
    }
    return marker.isEmpty() ? new double[] {0} : markers(recording);
  }

  private double[] markers(Recording recording) {
    double[] times =
        recording.markers().stream()
            .filter(each -> Wildcards.match(marker, each.text().trim()))
            .mapToDouble(each -> each.sample() / recording.rate())
            .distinct()
            .toArray();
    if (times.length == 0) {
      String present =
          recording.markers().stream()
              .map(Marker::text)
              .distinct()
              .limit(LISTED_MARKERS)
              .map(
                  text -> "'" + Words.shortened(text, each -> each.length() <= LISTED_LENGTH) + "'")
              .collect(Collectors.joining(", "));
      throw new BeatJException(
          present.isEmpty()
              ? "The file has no markers."
              : "The file has no marker '" + marker + "', but " + present + ".");
    }
    return times;
  }

  @Override
  public String toString() {
    return seconds + " " + marker + " " + clock;
  }
}
