package org.beatj.measure.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.beatj.measure.Measure;
import org.beatj.measure.Measures;
import org.beatj.measure.RhythmEvent;
import org.beatj.text.Decimals;

/** The headings and cells of the tables of results, as docs/columns.md defines them. */
public final class ResultColumns {
  /** The headings of summary.csv. */
  public static final List<String> SUMMARY =
      layout(
          Arrays.asList("file", "status", "message"),
          Measure::heading,
          Arrays.asList(
              "notes", "leads", "rate_hz", "edited_beats", "saved_beats", "output", "doubts"));

  /** The headings of the measures per window. */
  public static final List<String> WINDOWS =
      layout(Arrays.asList("file", "start_s"), Measure::heading, Arrays.asList("notes"));

  /** The headings of the rhythm events. */
  public static final List<String> EVENTS =
      Collections.unmodifiableList(
          Arrays.asList("file", "event", "start_s", "duration_s", "first_beat", "beats", "hr_bpm"));

  private static final List<String> TEXT =
      Arrays.asList(
          "file",
          "status",
          "message",
          "notes",
          "leads",
          "saved_beats",
          "output",
          "doubts",
          "lead",
          "unit",
          "record",
          "mark",
          "event",
          "name",
          "start_clock");

  private ResultColumns() {}

  /** No released column may move, so the measures after irregular_pct come last of all. */
  private static List<String> layout(
      List<String> before, Function<Measure, String> cell, List<String> after) {
    List<String> row = new ArrayList<>(before);
    for (Measure measure : Measure.values()) {
      row.add(cell.apply(measure));
      if (measure == Measure.IRREGULAR_SHARE) {
        row.addAll(after);
      }
    }
    return Collections.unmodifiableList(row);
  }

  /** Returns whether a column holds text, which may look like a number, as a file's name can. */
  public static boolean isText(String heading) {
    return TEXT.contains(heading);
  }

  /** Returns a row of measures, with the cells that stand before them and after their notes. */
  public static List<String> row(List<String> before, Measures measures, String... after) {
    List<String> rest = new ArrayList<>(Arrays.asList(after));
    rest.add(0, measures.notes());
    return layout(before, each -> Decimals.format(measures.get(each), each.decimals()), rest);
  }

  /** Returns a row under {@link #WINDOWS}. */
  public static List<String> window(String file, Measures window) {
    return row(Arrays.asList(file, Decimals.format(window.start(), 3)), window);
  }

  /** Returns a row under {@link #EVENTS}. */
  public static List<String> event(String file, RhythmEvent event) {
    return Arrays.asList(
        file,
        event.kind().key(),
        Decimals.format(event.start(), 4),
        Decimals.format(event.duration(), 4),
        event.beatCount() == 0 ? "" : Integer.toString(event.firstBeat() + 1),
        Integer.toString(event.beatCount()),
        Decimals.format(event.bpm(), 2));
  }
}
