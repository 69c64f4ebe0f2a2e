package org.beatj.span;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.beatj.beat.NamedSpan;
import org.beatj.measure.Measure;
import org.beatj.measure.Measures;
import org.beatj.signal.Recording;
import org.beatj.text.Decimals;

/** The headings and cells of a table with a row per span, as docs/columns.md defines them. */
public final class SpanColumns {
  private static final List<String> FIRST = Arrays.asList("file", "name", "start_s", "end_s");
  private static final List<String> LAST =
      Arrays.asList("repeat", "start_clock", "notes", "doubts");

  private SpanColumns() {}

  /** Returns the headings, with a user's own. No two are the same. */
  public static List<String> headings(List<String> own) {
    List<String> results = new ArrayList<>();
    for (Measure measure : Measure.values()) {
      results.add(measure.heading());
    }
    results.addAll(LAST);
    Set<String> taken = new HashSet<>(results);
    taken.addAll(FIRST);
    List<String> headings = new ArrayList<>(FIRST);
    for (String heading : own) {
      String free = heading;
      while (!taken.add(free.toLowerCase(Locale.ROOT))) {
        free = "user_" + free;
      }
      headings.add(free);
    }
    headings.addAll(results);
    return headings;
  }

  /**
   * Returns a row.
   *
   * @param repeat counts the spans of one rule or name from 1
   */
  public static List<String> row(
      String file,
      Recording recording,
      NamedSpan span,
      int repeat,
      List<String> own,
      Measures measures) {
    List<String> row = new ArrayList<>(Arrays.asList(file, span.name()));
    row.add(Decimals.format(span.start() / recording.rate(), 3));
    row.add(Decimals.format(span.end() / recording.rate(), 3));
    row.addAll(own);
    for (Measure measure : Measure.values()) {
      row.add(Decimals.format(measures.get(measure), measure.decimals()));
    }
    row.add(Integer.toString(repeat));
    row.add(TimeOfDay.at(recording, span.start()).orElse(""));
    row.add(measures.notes());
    row.add(String.join(" ", measures.warnings()));
    return row;
  }
}
