package org.beatj.batch;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.beatj.analysis.Analysis;
import org.beatj.analysis.Result;
import org.beatj.analysis.Settings;
import org.beatj.beat.Beats;
import org.beatj.file.Csv;
import org.beatj.file.FileNames;
import org.beatj.io.Recordings;
import org.beatj.method.Option;
import org.beatj.report.Report;
import org.beatj.review.Corrections;
import org.beatj.review.LoadedBeats;
import org.beatj.signal.Lead;
import org.beatj.signal.Recording;
import org.beatj.wave.MarkedAverage;
import org.beatj.wave.WaveTable;

/** A recording with its beats: those that a user corrected, or else those of an analysis. */
final class AnalysedRecording {
  final Recording recording;
  final List<String> warnings;
  final Beats beats;

  /** The leads that were analysed. */
  final List<Lead> leads;

  /** The batch's settings, but with the methods that found any saved beats. */
  final Settings settings;

  /** The file that the beats are from, or null. */
  final Path saved;

  /** Opens a recording and gets its beats. */
  AnalysedRecording(Path file, Sources sources, Settings batch, Analysis analysis) {
    Recording opened = Recordings.open(file, batch.rate());
    warnings = new ArrayList<>(opened.warnings());
    Optional<LoadedBeats> corrected =
        new Corrections(opened, batch, analysis, warnings::add).find(sources.corrections(opened));
    if (corrected.isPresent()) {
      saved = corrected.get().file();
      Beats own = corrected.get().beats();
      beats = batch.waves() ? withWaves(own, opened, analysis) : own;
      settings = withMethodsOf(corrected.get().settings(), batch);
      recording = opened.withRate(beats.rate());
      leads = new Analysis(settings).input(recording).leads();
    } else {
      Result result = analysis.analyze(opened);
      warnings.addAll(result.warnings());
      saved = null;
      beats = result.beats();
      settings = batch.suitedTo(opened);
      recording = opened;
      leads = result.leads();
    }
  }

  /** Marks those beats that have no marks yet. */
  private Beats withWaves(Beats own, Recording opened, Analysis analysis) {
    Result result = analysis.delineate(opened, own, beat -> !beat.waves().isPresent());
    warnings.addAll(result.warnings());
    return result.beats();
  }

  private Settings withMethodsOf(Settings own, Settings batch) {
    if (own.species() != batch.species()) {
      warnings.add(
          ("The saved beats are a " + own.species().key() + "'s, ")
              + ("but are measured as a " + batch.species().key() + "'s."));
    }
    Settings merged = batch.withDetector(own.detector()).withClassifier(own.classifier());
    for (Option<?> option : own.options()) {
      merged = merged.with(option.key(), own.toText().get(option.key()));
    }
    return merged;
  }

  void writeWaves(Path file) {
    WaveTable.write(new Analysis(settings).input(recording), beats, settings.measures(), file);
  }

  void writeAmplitudes(String title, Path file) {
    Recording leads = new Analysis(settings).input(recording);
    List<List<String>> rows = MarkedAverage.amplitudes(title, leads, beats, settings.measures());
    Csv.write(file, MarkedAverage.HEADINGS, rows);
  }

  String savedName() {
    return saved == null ? "" : FileNames.name(saved);
  }

  /** Returns the report, of the beats with all their spans. */
  Report report(String title, Beats withSpans) {
    Report report = new Report(title, recording, withSpans, settings).withWarnings(warnings);
    return saved == null ? report : report.withOrigin("The beats are from " + savedName() + ".");
  }
}
