package org.beatj.span;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.beatj.BeatJException;
import org.beatj.beat.Beats;
import org.beatj.beat.NamedSpan;
import org.beatj.measure.MeasureSettings;
import org.beatj.measure.Measures;
import org.beatj.signal.Recording;

/**
 * The spans of one recording: those of its rows in a table, and then those saved with its beats.
 */
public final class RecordingSpans {
  private final Recording recording;
  private final Beats beats;
  private final List<NamedSpan> spans = new ArrayList<>();
  private final List<Integer> repeats = new ArrayList<>();
  private final List<List<String>> ownCells = new ArrayList<>();

  /** Gathers the spans that are saved with beats. */
  public RecordingSpans(Recording recording, Beats beats) {
    this(recording, beats, Collections.emptyList(), 0, warning -> {});
  }

  /**
   * Gathers the spans. A row with neither start nor end takes the saved spans of its name, if any.
   *
   * @param recording at the rate of the beats
   * @param ownColumns the number of the user's own columns
   * @param warnings hears of each row that gives no span, or one that is cut
   */
  public RecordingSpans(
      Recording recording,
      Beats beats,
      List<SpanTable.Entry> entries,
      int ownColumns,
      Consumer<String> warnings) {
    this.recording = recording;
    this.beats = beats;
    for (SpanTable.Entry entry : entries) {
      String subject = "The span '" + entry.rule.name() + "'";
      List<NamedSpan> saved = saved(entry.rule.name());
      try {
        add(
            entry.rule.isUnbounded() && !saved.isEmpty()
                ? saved
                : entry.rule.spansIn(
                    recording, why -> warnings.accept(subject + " is not whole. " + why)),
            entry.own);
      } catch (BeatJException e) {
        warnings.accept(subject + " is left out. " + e.getMessage());
      }
    }
    Set<NamedSpan> seen = new HashSet<>(spans);
    for (String name : SpanEdits.names(beats)) {
      List<NamedSpan> rest = saved(name);
      rest.removeIf(span -> !seen.add(span));
      add(rest, Collections.nCopies(ownColumns, ""));
    }
  }

  private List<NamedSpan> saved(String name) {
    return beats.spans().stream()
        .filter(span -> span.name().equalsIgnoreCase(name) && span.start() < beats.length())
        .collect(Collectors.toCollection(ArrayList::new));
  }

  private void add(List<NamedSpan> more, List<String> own) {
    for (int i = 0; i < more.size(); i++) {
      spans.add(more.get(i));
      repeats.add(i + 1);
      ownCells.add(own);
    }
  }

  /** Returns whether there are none. */
  public boolean isEmpty() {
    return spans.isEmpty();
  }

  /** Returns the beats with all these spans. */
  public Beats beats() {
    return beats.withSpans(new ArrayList<>(new LinkedHashSet<>(spans)));
  }

  /** Measures each span, and returns the rows under {@link SpanColumns#headings}. */
  public List<List<String>> rows(String file, MeasureSettings settings) {
    List<Measures> measures = Measures.over(beats, settings, spans);
    List<List<String>> rows = new ArrayList<>();
    for (int i = 0; i < spans.size(); i++) {
      rows.add(
          SpanColumns.row(
              file, recording, spans.get(i), repeats.get(i), ownCells.get(i), measures.get(i)));
    }
    return rows;
  }
}
