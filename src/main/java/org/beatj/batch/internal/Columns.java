package org.beatj.batch.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.beatj.io.internal.Decimals;
import org.beatj.measure.Measure;
import org.beatj.measure.Measures;
import org.beatj.measure.RhythmEvent;

/** The headings and cells of the tables of results, as docs/columns.md defines them. */
public final class Columns {
  /** The headings of summary.csv. */
  public static final List<String> SUMMARY =
      aroundMeasures(
          Arrays.asList("file", "status", "message"),
          "notes",
          "leads",
          "rate_hz",
          "edited_beats",
          "saved_beats",
          "output");

  /** The headings of the measures per window. */
  public static final List<String> WINDOWS =
      aroundMeasures(Arrays.asList("file", "start_s"), "notes");

  /** The headings of the rhythm events. */
  public static final List<String> EVENTS =
      Collections.unmodifiableList(
          Arrays.asList("file", "event", "start_s", "duration_s", "first_beat", "beats", "hr_bpm"));

  private static final List<String> TEXT =
      Arrays.asList(
          "file", "status", "message", "notes", "leads", "saved_beats", "output", "event");

  private Columns() {}

  private static List<String> aroundMeasures(List<String> before, String... after) {
    List<String> headings = new ArrayList<>(before);
    for (Measure measure : Measure.values()) {
      headings.add(measure.heading());
    }
    Collections.addAll(headings, after);
    return Collections.unmodifiableList(headings);
  }

  /** Returns whether a column holds text, which may look like a number, as a file's name can. */
  public static boolean isText(String heading) {
    return TEXT.contains(heading);
  }

  /** Returns the cell of each measure, and then the notes on the empty ones. */
  public static List<String> measures(Measures measures) {
    List<String> cells = new ArrayList<>();
    for (Measure measure : Measure.values()) {
      cells.add(Decimals.format(measures.get(measure), measure.decimals()));
    }
    cells.add(measures.notes());
    return cells;
  }

  /** Returns a row under {@link #WINDOWS}. */
  public static List<String> window(String file, Measures window) {
    List<String> cells = new ArrayList<>(Arrays.asList(file, Decimals.format(window.start(), 3)));
    cells.addAll(measures(window));
    return cells;
  }

  /** Returns a row under {@link #EVENTS}. */
  public static List<String> event(String file, RhythmEvent event) {
    return Arrays.asList(
        file,
        event.kind().key(),
        Decimals.format(event.start(), 4),
        Decimals.format(event.duration(), 4),
        Integer.toString(event.firstBeat() + 1),
        Integer.toString(event.beatCount()),
        Decimals.format(event.bpm(), 2));
  }
}
