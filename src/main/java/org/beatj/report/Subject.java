package org.beatj.report;

import org.beatj.beat.Beats;
import org.beatj.beat.Species;
import org.beatj.measure.MeasureSettings;
import org.beatj.measure.Measures;
import org.beatj.signal.Lead;
import org.beatj.signal.Recording;
import org.beatj.span.Timeline;

/** What the parts of a report are about. */
final class Subject {
  private static final int MAX_LEADS = 2;

  /** The analysed leads. */
  final Recording recording;

  final Beats beats;
  final Species species;
  final MeasureSettings settings;
  final Measures measures;
  final Timeline timeline;

  Subject(Recording recording, Beats beats, MeasureSettings settings, Measures measures) {
    this.recording = recording;
    this.beats = beats;
    this.settings = settings;
    species = settings.species();
    timeline = new Timeline(recording.markers(), beats);
    this.measures = measures;
  }

  double duration() {
    return beats.length() / beats.rate();
  }

  /** Returns how many of the first leads are drawn. */
  int shownLeads() {
    return Math.min(MAX_LEADS, recording.leads().size());
  }

  /** Returns a step of a lead's samples in words, in millivolts if it is a voltage. */
  String amplitude(int lead, String number) {
    Lead shown = recording.leads().get(lead);
    String unit = shown.unit().isEmpty() ? "units" : shown.unit();
    return number + " " + (shown.millivoltsPerUnit().isPresent() ? "mV" : unit);
  }

  /** Returns the factor from a lead's samples to the unit of {@link #amplitude}. */
  double gain(int lead) {
    return recording.leads().get(lead).millivoltsPerUnit().orElse(1);
  }
}
