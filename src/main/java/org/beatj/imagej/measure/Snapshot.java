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
    MeasureSettings own = document.settings().measures();
    settings = chosenSpecies == null ? own : own.withSpecies(chosenSpecies);
    whole = Measures.of(beats, settings);
    windows = seconds > 0 ? Measures.perWindow(beats, settings, seconds) : Collections.emptyList();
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
    if (seconds > 0) {
      tables.put("Windows of " + document.name(), windowTable());
    }
    tables.put("HRV of " + document.name(), MeasureTables.list(whole));
    return tables;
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
