package org.beatj.measure;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import org.beatj.BeatJException;
import org.beatj.UsageException;
import org.beatj.beat.Beats;
import org.beatj.beat.Species;
import org.beatj.beat.Stretch;

/**
 * Every {@link Measure} of a recording, or of a window of it. It is immutable.
 *
 * <pre>{@code
 * double rmssd = Measures.of(beats, Species.HUMAN).get(Measure.RMSSD);
 * for (Measures window : Measures.perWindow(beats, Species.HUMAN, 300)) {
 *   System.out.println(window.start() + " s: " + window.get(Measure.MEAN_HR));
 * }
 * }</pre>
 */
public final class Measures {
  private static final int MAX_WINDOWS = 100_000;

  private final double start;
  private final Sheet sheet = new Sheet();
  private final List<RhythmEvent> events;

  private Measures(
      NnSelection selection, List<RhythmEvent> overlapping, Window window, boolean brief) {
    RrSeries rhythm = selection.rhythm;
    MeasureSettings settings = selection.settings;
    Limits limits = selection.limits;
    start = window.start;
    events = Counts.fill(sheet, rhythm, overlapping, window);
    int[] nnBeats = selection.keptBeats(window.first, window.end);
    NnIntervals nn = NnIntervals.of(rhythm, nnBeats);
    NnIntervals detrended = SmoothnessPriors.apply(nn, settings, limits);
    selection.fill(sheet, window);
    TimeDomain.fill(sheet, nn, detrended, limits, window);
    if (!brief) {
      FrequencyDomain.fill(sheet, detrended, settings, limits, window);
      Breathing.fill(sheet, rhythm, nnBeats, settings.species(), limits);
      SampleEntropy.fill(sheet, detrended);
      Fluctuation.fill(sheet, nn);
    }
    WaveMeasures.fill(sheet, rhythm, settings, window);
    MeasuresWithoutEcg.fill(sheet, rhythm, window);
  }

  /** Measures a whole recording, with the defaults of a species. */
  public static Measures of(Beats beats, Species species) {
    return of(beats, MeasureSettings.of(species));
  }

  /** Measures a whole recording. */
  public static Measures of(Beats beats, MeasureSettings settings) {
    NnSelection selection = new NnSelection(beats, settings);
    List<RhythmEvent> events = RhythmEvents.find(selection.rhythm, selection.limits);
    return new Measures(selection, events, new Window(beats, 0, beats.length()), false);
  }

  /**
   * Measures each of some stretches, such as {@link Beats#spans()}, which may overlap. An interval
   * counts where it ends, and an event where it starts.
   */
  public static List<Measures> over(
      Beats beats, MeasureSettings settings, List<? extends Stretch> stretches) {
    NnSelection selection = new NnSelection(beats, settings);
    List<RhythmEvent> events = RhythmEvents.find(selection.rhythm, selection.limits);
    List<Measures> measures = new ArrayList<>();
    for (Stretch stretch : stretches) {
      long end = Math.min(stretch.end(), beats.length());
      if (stretch.start() >= end) {
        throw new IllegalArgumentException(stretch + " lies outside " + beats);
      }
      List<RhythmEvent> overlapping = new ArrayList<>(events);
      overlapping.removeIf(
          event -> event.endSample() < stretch.start() || event.startSample() >= end);
      measures.add(
          new Measures(selection, overlapping, new Window(beats, stretch.start(), end), false));
    }
    return measures;
  }

  /** Measures windows as {@link #perWindow(Beats, MeasureSettings, double)} does, with defaults. */
  public static List<Measures> perWindow(Beats beats, Species species, double seconds) {
    return perWindow(beats, MeasureSettings.of(species), seconds);
  }

  /**
   * Measures windows of a length, one after the other from the start. The last may be shorter. An
   * interval counts where it ends, and an event where it starts.
   */
  public static List<Measures> perWindow(Beats beats, MeasureSettings settings, double seconds) {
    return perWindow(beats, settings, seconds, false);
  }

  /**
   * Measures windows as {@link #perWindow(Beats, MeasureSettings, double)} does, several times
   * faster: the spectrum, breathing, entropy and fluctuation stay NaN.
   */
  public static List<Measures> briefPerWindow(
      Beats beats, MeasureSettings settings, double seconds) {
    return perWindow(beats, settings, seconds, true);
  }

  private static List<Measures> perWindow(
      Beats beats, MeasureSettings settings, double seconds, boolean brief) {
    if (!(seconds > 0)) {
      throw new UsageException("window: " + seconds + " is not a positive number of seconds.");
    }
    double samples = Math.min(Math.max(1, seconds * beats.rate()), beats.length());
    if (beats.length() / samples > MAX_WINDOWS) {
      throw new BeatJException(
          "Windows of " + seconds + " s would be more than " + MAX_WINDOWS + ". Use longer ones.");
    }
    NnSelection selection = new NnSelection(beats, settings);
    List<RhythmEvent> events = RhythmEvents.find(selection.rhythm, selection.limits);
    List<RhythmEvent> overlapping = new ArrayList<>();
    List<Measures> windows = new ArrayList<>();
    int next = 0;
    for (long from = 0; from < beats.length(); ) {
      long to = Math.min(beats.length(), Math.round((windows.size() + 1) * samples));
      Window window = new Window(beats, from, to);
      overlapping.removeIf(event -> event.endSample() < window.fromSample);
      while (next < events.size() && events.get(next).startSample() < to) {
        overlapping.add(events.get(next++));
      }
      windows.add(new Measures(selection, overlapping, window, brief));
      from = to;
    }
    return windows;
  }

  /** Returns the seconds from the start of the recording to the start of the window. */
  public double start() {
    return start;
  }

  /** Returns a measure in its unit, or NaN if it is empty. */
  public double get(Measure measure) {
    return sheet.get(measure);
  }

  /** Returns why a measure is empty, such as {@code needs 10 NN intervals}. */
  public Optional<String> whyEmpty(Measure measure) {
    return Optional.ofNullable(sheet.reasons[measure.ordinal()]);
  }

  /** Returns the headings of all empty measures with the reasons, and what HRV leaves out. */
  public String notes() {
    Map<String, String> headings = new LinkedHashMap<>();
    for (Measure measure : Measure.values()) {
      String reason = sheet.reasons[measure.ordinal()];
      if (reason != null
          && !reason.equals(WaveMeasures.NOT_ASKED)
          && !reason.equals(MeasuresWithoutEcg.NO_PULSES)) {
        String others = headings.get(reason);
        headings.put(reason, (others == null ? "" : others + " ") + measure.heading());
      }
    }
    StringJoiner notes = new StringJoiner("; ");
    for (Map.Entry<String, String> entry : headings.entrySet()) {
      notes.add(entry.getValue() + ": " + entry.getKey());
    }
    if (get(Measure.AF_SHARE) > 0) {
      notes.add(Measure.NN_INTERVALS.heading() + ": HRV leaves out atrial fibrillation");
    }
    return notes.toString();
  }

  /** Returns why measures that have a value may mislead, each a sentence. */
  public List<String> warnings() {
    return Collections.unmodifiableList(sheet.warnings);
  }

  /** Returns the events that start in the window, in order of time. */
  public List<RhythmEvent> events() {
    return events;
  }
}
