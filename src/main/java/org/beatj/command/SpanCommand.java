package org.beatj.command;

import java.util.List;
import java.util.OptionalLong;
import org.beatj.BeatJException;
import org.beatj.imagej.bridge.Form;
import org.beatj.span.SpanEdits;
import org.scijava.plugin.Parameter;

/** An edit of the spans of a {@code name}: all, or the one {@code at} a time in seconds. */
abstract class SpanCommand extends ReviewCommand {
  @Parameter(label = "Name", persist = false)
  private String name;

  @Parameter(
      label = "At (s)",
      description = "empty for all of that name",
      min = "0",
      required = false,
      persist = false)
  private Double at;

  @Override
  protected void prepare(Form form) {
    List<String> names = SpanEdits.names(document().requireBeats());
    if (names.isEmpty()) {
      throw new BeatJException(document().name() + " has no spans. Run Add Span... first.");
    }
    form.offer("name", names);
  }

  final String name() {
    return name;
  }

  final OptionalLong at() {
    return at == null ? OptionalLong.empty() : OptionalLong.of(sample(at));
  }
}
