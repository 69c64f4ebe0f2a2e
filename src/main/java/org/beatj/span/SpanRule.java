package org.beatj.span;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.beatj.BeatJException;
import org.beatj.UsageException;
import org.beatj.beat.NamedSpan;
import org.beatj.signal.Recording;
import org.beatj.text.Words;

/**
 * A named span as a user defines it, before there is a recording. It gives a span for each time
 * that the anchor of its start occurs: for each such marker, or on each day. It is immutable.
 */
public final class SpanRule {
  /** The most spans that one rule may give. */
  private static final int MOST = 10_000;

  /** A span may overhang by this many seconds without a warning, since users round the length. */
  private static final double SLACK = 1;

  private final String name;
  private final SpanBound start;
  private final SpanBound end;

  /**
   * Creates a rule. An end without an anchor of its own counts its seconds from that of the start.
   * An empty start or end is that of the recording.
   *
   * @throws UsageException if the name is empty, or the end comes before the start
   */
  public SpanRule(String name, SpanBound start, SpanBound end) {
    this.name = SpanEdits.checkedName(name);
    this.start = start;
    this.end = end;
    double from = start.seconds.orElse(0);
    if (!end.isAnchored() && end.seconds.isPresent() && end.seconds.getAsDouble() <= from) {
      throw new UsageException(
          ("The span '" + name + "' must end after it starts, but runs from " + Words.plain(from))
              + (" to " + Words.plain(end.seconds.getAsDouble()) + " s."));
    }
  }

  /** Returns the name of its spans. */
  public String name() {
    return name;
  }

  /** Returns whether neither a start nor an end is given. */
  public boolean isUnbounded() {
    return start.isEmpty() && end.isEmpty();
  }

  /**
   * Returns its spans in a recording, in order, and cut to it.
   *
   * @param warnings hears of a span that was cut, unless it is a phase of the day
   * @throws BeatJException if there is none, with the reason
   */
  public List<NamedSpan> spansIn(Recording recording, Consumer<String> warnings) {
    double[] ends = end.isAnchored() ? end.anchors(recording) : null;
    boolean daily = isDaily();
    List<NamedSpan> spans = new ArrayList<>();
    List<String> losses = new ArrayList<>();
    for (double anchor : start.anchors(recording)) {
      if (!daily && (anchor < 0 || anchor > recording.duration())) {
        continue;
      }
      double from = anchor + start.seconds.orElse(0);
      double to = endAfter(anchor, ends, recording);
      long first = Math.max(0, Math.round(from * recording.rate()));
      long last = Math.min(recording.length(), Math.round(to * recording.rate()));
      if (first < last) {
        spans.add(new NamedSpan(first, last, name));
      }
      if (!daily && (first >= last || from < -SLACK || to > recording.duration() + SLACK)) {
        losses.add(loss(from, to, first < last, recording));
      }
    }
    report(spans, losses, warnings);
    return spans;
  }

  /** Returns whether it is a phase of each day, which may have begun before the recording. */
  private boolean isDaily() {
    return start.isDaily() && (end.isDaily() || !end.isAnchored() && !end.isEmpty());
  }

  private static void report(
      List<NamedSpan> spans, List<String> losses, Consumer<String> warnings) {
    if (spans.isEmpty()) {
      throw new BeatJException(
          losses.isEmpty() ? "The recording doesn't reach that time of day." : losses.get(0));
    }
    if (spans.size() > MOST) {
      throw new BeatJException("Its marker comes more than " + MOST + " times.");
    }
    if (!losses.isEmpty()) {
      String more = " In all, " + losses.size() + " of its repeats are cut or left out.";
      warnings.accept(losses.get(0) + (losses.size() == 1 ? "" : more));
    }
  }

  /** Returns the second at which the span of an anchor ends, or NaN if no end follows. */
  private double endAfter(double anchor, double[] ends, Recording recording) {
    if (ends == null) {
      return end.isEmpty() ? recording.duration() : anchor + end.seconds.getAsDouble();
    }
    int found = Arrays.binarySearch(ends, anchor);
    int next = found >= 0 ? found + 1 : -found - 1;
    return next < ends.length ? ends[next] + end.seconds.orElse(0) : Double.NaN;
  }

  private static String loss(double from, double to, boolean partly, Recording recording) {
    String since = Words.plain(from);
    if (Double.isNaN(to)) {
      return "No marker of its end follows its start at " + since + " s.";
    }
    String length = Words.plain(recording.duration()) + " s";
    if (to <= from && from < recording.duration()) {
      return "It would end at " + Words.plain(to) + " s, before its start at " + since + " s.";
    }
    return (to > from ? "From " + since + " to " + Words.plain(to) + " s" : "From " + since + " s")
        + (partly ? ", it is cut to" : ", it lies outside")
        + (" the recording, which lasts " + length + ".");
  }

  @Override
  public String toString() {
    return name + " from " + start + " to " + end;
  }
}
