package org.beatj.imagej.measure;

import ij.gui.Plot;
import ij.measure.ResultsTable;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.beatj.analysis.Analysis;
import org.beatj.beat.Beats;
import org.beatj.beat.Species;
import org.beatj.imagej.EcgDocument;
import org.beatj.measure.MeasureSettings;
import org.beatj.measure.Measures;
import org.beatj.span.RecordingSpans;
import org.beatj.span.SpanColumns;

/** The measures of a document's beats at one moment, and the tables and plots of them. */
public final class Snapshot {
  final EcgDocument document;
  private final Beats beats;
  private final Species chosenSpecies;
  private final MeasureSettings settings;
  private final double seconds;
  private final Measures whole;
  private final List<Measures> windows;

  /**
   * Measures a document.
   *
   * @param chosenSpecies or null for that of its analysis
   * @param seconds the length of the windows, or 0 for none
   */
  public Snapshot(EcgDocument document, Species chosenSpecies, double seconds) {
    this.document = document;
    this.chosenSpecies = chosenSpecies;
    this.seconds = seconds;
    beats = document.requireBeats();
    settings = settings(document, chosenSpecies);
    whole = Measures.of(beats, settings);
    windows = seconds > 0 ? Measures.perWindow(beats, settings, seconds) : Collections.emptyList();
  }

  /** Returns a document's settings of the measures, for another species unless that is null. */
  public static MeasureSettings settings(EcgDocument document, Species species) {
    MeasureSettings own = document.settings().measures();
    return species == null ? own : own.withSpecies(species);
  }

  /** Returns a row for each span. */
  public ResultsTable spanTable() {
    return MeasureTables.spans(
        SpanColumns.headings(Collections.emptyList()),
        new RecordingSpans(document.recording(), beats).rows(document.name(), settings));
  }

  /** Returns the measures of the whole recording. */
  public Measures measures() {
    return whole;
  }

  /** Returns those as one row. */
  public ResultsTable wholeTable() {
    return MeasureTables.windows(document.name(), Collections.singletonList(whole));
  }

  /** Returns a row for each window. */
  public ResultsTable windowTable() {
    return MeasureTables.windows(document.name(), windows);
  }

  /** Returns a row for each rhythm event. */
  public ResultsTable eventTable() {
    return MeasureTables.events(document.name(), whole);
  }

  /** Returns the tables for a user to read, by title, the foremost last. */
  Map<String, ResultsTable> tables() {
    Map<String, ResultsTable> tables = new LinkedHashMap<>();
    tables.put("Events of " + document.name(), eventTable());
    tables.putAll(windowTables());
    if (!beats.spans().isEmpty()) {
      tables.put("Spans of " + document.name(), spanTable());
    }
    tables.put("HRV of " + document.name(), MeasureTables.list(whole));
    return tables;
  }

  /** Returns the table of the windows by its title, if there are windows. */
  Map<String, ResultsTable> windowTables() {
    return seconds > 0
        ? Collections.singletonMap("Windows of " + document.name(), windowTable())
        : Collections.emptyMap();
  }

  List<Plot> plots() {
    MeasurePlots plots = new MeasurePlots(document.name(), beats, settings);
    return Arrays.asList(
        plots.tachogram(),
        plots.poincare(),
        plots.spectrum(),
        plots.templates(new Analysis(document.settings()).input(document.recording())));
  }

  /** Returns the same measures of the beats as they are now. */
  Snapshot renewed() {
    return new Snapshot(document, chosenSpecies, seconds);
  }
}
