package org.beatj.command;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import org.beatj.BeatJException;
import org.beatj.UsageException;
import org.beatj.beat.NamedSpan;
import org.beatj.imagej.Host;
import org.beatj.imagej.bridge.Form;
import org.beatj.imagej.review.Correction;
import org.beatj.signal.Marker;
import org.beatj.signal.Recording;
import org.beatj.span.SpanBound;
import org.beatj.span.SpanRule;
import org.beatj.span.TimeOfDay;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/**
 * Gives a {@code name} to the seconds {@code from} one time {@code to} another. With {@code
 * fromMarker} or {@code fromClock}, they count from each such marker or from that time of each day.
 * With {@code toMarker} or {@code toClock}, the span ends at the next one. A start or end that is
 * left out is that of the recording.
 */
@Plugin(
    type = Command.class,
    label = "Add Span...",
    headless = true,
    attrs = @Attr(name = "no-legacy"))
public final class AddSpan extends ReviewCommand {

  private static final int OFFERED_MARKERS = 200;

  @Parameter(label = "Name", persist = false)
  private String name;

  @Parameter(
      label = "From (s)",
      description = "empty for the start",
      required = false,
      persist = false)
  private Double from;

  @Parameter(label = "To (s)", description = "empty for the end", required = false, persist = false)
  private Double to;

  @Parameter(label = "From marker", required = false, persist = false)
  private String fromMarker = "";

  @Parameter(label = "To marker", required = false, persist = false)
  private String toMarker = "";

  @Parameter(
      label = "From time of day",
      description = "such as 19:00",
      required = false,
      persist = false)
  private String fromClock = "";

  @Parameter(label = "To time of day", required = false, persist = false)
  private String toClock = "";

  /** Creates the command. */
  public AddSpan() {}

  @Override
  protected void prepare(Form form) {
    super.prepare(form);
    Recording recording = document().recording();
    List<String> markers = new ArrayList<>(Collections.singleton(""));
    recording.markers().stream()
        .map(Marker::text)
        .distinct()
        .limit(OFFERED_MARKERS)
        .forEach(markers::add);
    for (String side : new String[] {"from", "to"}) {
      form.offer(side + "_marker", markers);
      if (recording.markers().isEmpty()) {
        form.hide(side + "_marker");
      }
      if (!recording.startTime().isPresent()) {
        form.hide(side + "_clock");
      }
    }
    TimeOfDay.at(recording, 0)
        .ifPresent(time -> form.note("The recording starts at " + time + "."));
    if (!recording.markers().isEmpty() || recording.startTime().isPresent()) {
      form.note("Seconds count from the marker or time of day, if you give one.");
    }
  }

  @Override
  public void run() {
    document().requireBeats();
    SpanRule rule =
        new SpanRule(name, bound(from, fromMarker, fromClock), bound(to, toMarker, toClock));
    List<String> warnings = new ArrayList<>();
    List<NamedSpan> spans;
    try {
      spans = rule.spansIn(document().recording(), warnings::add);
    } catch (BeatJException e) {
      throw new UsageException("The span '" + rule.name() + "' can't be added. " + e.getMessage());
    }
    Host.warn("The span '" + rule.name() + "'", warnings);
    apply(Correction.addSpans(review(), spans));
  }

  private static SpanBound bound(Double seconds, String marker, String clock) {
    return new SpanBound(
        seconds == null ? OptionalDouble.empty() : OptionalDouble.of(seconds),
        marker.trim(),
        clock.trim());
  }
}
