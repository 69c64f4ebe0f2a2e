package org.beatj.span;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Collectors;
import org.beatj.UsageException;
import org.beatj.beat.Beats;
import org.beatj.beat.NamedSpan;
import org.beatj.beat.edit.History;
import org.beatj.file.Csv;

/** The edits of named spans. Each is one step of a {@link History}. */
public final class SpanEdits {
  private static final int LONGEST_NAME = 200;

  private SpanEdits() {}

  /** Returns a name on one line, or throws a {@link UsageException} if it is no use as one. */
  public static String checkedName(String name) {
    String line = Csv.oneLine(name).trim();
    if (line.isEmpty() || line.length() > LONGEST_NAME) {
      throw new UsageException("A span needs a name, of at most " + LONGEST_NAME + " characters.");
    }
    return line;
  }

  /** Returns the names of the beats' spans, each once and in order of time. */
  public static List<String> names(Beats beats) {
    return beats.spans().stream().map(NamedSpan::name).distinct().collect(Collectors.toList());
  }

  /**
   * Returns the spans of a name, in either case: all, or only those that hold a sample.
   *
   * @throws UsageException if there is none
   */
  public static List<NamedSpan> named(Beats beats, String name, OptionalLong at) {
    List<NamedSpan> found = new ArrayList<>(beats.spans());
    found.removeIf(span -> !span.name().equalsIgnoreCase(name.trim()));
    if (found.isEmpty()) {
      String others = String.join(", ", names(beats));
      throw new UsageException(
          "No span is named '"
              + name
              + "'."
              + (others.isEmpty() ? "" : " There are " + others + "."));
    }
    found.removeIf(span -> at.isPresent() && !span.contains(at.getAsLong()));
    if (found.isEmpty()) {
      throw new UsageException("No span named '" + name + "' lies at that time.");
    }
    return found;
  }

  /** Adds spans of one name. One that is there already stays one. */
  public static History add(History history, List<NamedSpan> spans) {
    return replace(history, "add " + describe(spans), new ArrayList<>(), spans);
  }

  /** Removes spans of one name. */
  public static History remove(History history, List<NamedSpan> spans) {
    return replace(history, "remove " + describe(spans), spans, new ArrayList<>());
  }

  /** Gives spans of one name another. */
  public static History rename(History history, List<NamedSpan> spans, String newName) {
    String name = checkedName(newName);
    List<NamedSpan> renamed = new ArrayList<>();
    spans.forEach(span -> renamed.add(new NamedSpan(span.start(), span.end(), name)));
    return replace(history, "rename " + describe(spans) + " to '" + name + "'", spans, renamed);
  }

  private static History replace(
      History history, String description, List<NamedSpan> removed, List<NamedSpan> added) {
    Set<NamedSpan> spans = new LinkedHashSet<>(history.beats().spans());
    removed.forEach(spans::remove);
    spans.addAll(added);
    return history.then(description, history.beats().withSpans(new ArrayList<>(spans)));
  }

  private static String describe(List<NamedSpan> spans) {
    return (spans.size() == 1 ? "the span '" : spans.size() + " spans '")
        + spans.get(0).name()
        + "'";
  }
}
