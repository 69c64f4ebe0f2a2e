package org.beatj.batch;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.beatj.BeatJException;
import org.beatj.UsageException;
import org.beatj.analysis.Analysis;
import org.beatj.analysis.Result;
import org.beatj.analysis.Settings;
import org.beatj.beat.Beat;
import org.beatj.beat.Beats;
import org.beatj.file.FileNames;
import org.beatj.io.BeatsCsv;
import org.beatj.io.Recordings;
import org.beatj.io.saved.SavedBeats;
import org.beatj.report.Report;
import org.beatj.signal.Lead;
import org.beatj.signal.Recording;

/** A recording with its beats: those that a user saved, or else those of an analysis. */
final class AnalysedRecording {
  final Recording recording;
  final List<String> warnings;
  final Beats beats;

  /** The settings that found the beats, but always with the batch's species and leads. */
  Settings settings;

  /** The file that the beats are from, or null. */
  Path saved;

  /**
   * Opens a recording and gets its beats.
   *
   * @param candidates existing files that may hold a user's beats, the preferred one first
   */
  AnalysedRecording(Path file, List<Path> candidates, Settings settings, Analysis analysis) {
    this.settings = settings;
    recording = Recordings.open(file, settings.rate());
    warnings = new ArrayList<>(recording.warnings());
    for (Path candidate : candidates) {
      Optional<Beats> corrected =
          FileNames.name(candidate).endsWith(SavedBeats.SUFFIX)
              ? savedBeats(candidate)
              : editedTable(candidate, analysis);
      if (corrected.isPresent()) {
        saved = candidate;
        beats = corrected.get();
        return;
      }
    }
    Result result = analysis.analyze(recording);
    warnings.addAll(result.warnings());
    beats = result.beats();
  }

  /** Returns saved beats. A damaged file fails the recording, as it may hold hours of work. */
  private Optional<Beats> savedBeats(Path file) {
    SavedBeats read = SavedBeats.read(file);
    Optional<String> difference = read.difference(recording);
    if (difference.isPresent()) {
      warnings.add(
          FileNames.name(file)
              + " isn't used. It is of another recording: "
              + difference.get()
              + ".");
      return Optional.empty();
    }
    try {
      Settings own = Settings.fromText(read.settings());
      if (own.species() != settings.species() && read.settings().containsKey("species")) {
        warnings.add(
            "The saved beats are a "
                + own.species().key()
                + "'s, but are measured as a "
                + settings.species().key()
                + "'s.");
      }
      settings =
          own.withSpecies(settings.species())
              .withLeads(settings.leads())
              .withRate(settings.rate().orElse(0));
    } catch (UsageException e) {
      warnings.add("The saved beats were found by a method that isn't installed.");
    }
    return Optional.of(read.beats());
  }

  /** Returns the beats of a table that flags an edit. Any other is just an earlier result. */
  private Optional<Beats> editedTable(Path file, Analysis analysis) {
    Beats table;
    try {
      table = BeatsCsv.read(file, recording.rate(), recording.length());
    } catch (BeatJException e) {
      return Optional.empty();
    }
    if (table.asList().stream().noneMatch(Beat::edited)) {
      return Optional.empty();
    }
    // A table has no unreadable stretches, and without them intervals would span gaps.
    return Optional.of(table.withUnreadable(analysis.detect(recording).beats().unreadable()));
  }

  List<Lead> leads() {
    return new Analysis(settings).input(recording).leads();
  }

  String savedName() {
    return saved == null ? "" : FileNames.name(saved);
  }

  Report report(String title) {
    Report report = new Report(title, recording, beats, settings).withWarnings(warnings);
    return saved == null ? report : report.withOrigin("The beats are from " + savedName() + ".");
  }
}
