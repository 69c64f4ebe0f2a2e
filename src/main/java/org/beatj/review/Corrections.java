package org.beatj.review;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.beatj.analysis.Analysis;
import org.beatj.analysis.Settings;
import org.beatj.beat.Beat;
import org.beatj.beat.Beats;
import org.beatj.beat.edit.History;
import org.beatj.file.FileNames;
import org.beatj.io.BeatsCsv;
import org.beatj.io.Recordings;
import org.beatj.io.identity.Fingerprint;
import org.beatj.io.identity.OtherRecordingException;
import org.beatj.io.saved.SavedBeats;
import org.beatj.signal.Recording;

/**
 * Finds which of a user's files holds the corrected beats of a recording. The batch and {@code Open
 * ECG...} both ask it, so they take the same file.
 */
public final class Corrections {
  /** What follows a recording's name in the name of its beat table. */
  public static final String TABLE_SUFFIX = ".beats.csv";

  private final Recording recording;
  private final Settings settings;
  private final Analysis analysis;
  private final Consumer<String> warnings;

  /**
   * Creates the search for a recording's corrections.
   *
   * @param analysis by the settings; it runs only to complete a table
   * @param warnings hears of each file with corrections that isn't used, and why
   */
  public Corrections(
      Recording recording, Settings settings, Analysis analysis, Consumer<String> warnings) {
    this.recording = recording;
    this.settings = settings;
    this.analysis = analysis;
    this.warnings = warnings;
  }

  /** Returns the places beside a recording's file where its corrections may be. */
  public static List<Path> beside(Path recordingFile) {
    String name = Recordings.name(recordingFile);
    return Arrays.asList(
        recordingFile.resolveSibling(name + SavedBeats.SUFFIX),
        recordingFile.resolveSibling(name + TABLE_SUFFIX));
  }

  /**
   * Returns the corrected beats among some files, which needn't exist. Saved beats go before a
   * table, since they hold more, unless the table is newer and has gone on from them. Of two files
   * of a kind, the newer is taken.
   *
   * @throws org.beatj.BeatJException if a file is damaged, as it may hold hours of work
   */
  public Optional<LoadedBeats> find(List<Path> candidates) {
    List<Path> files = new ArrayList<>(candidates);
    files.removeIf(file -> !Files.isRegularFile(file));
    files.sort(
        Comparator.comparing(BeatFiles::isOwnFormat)
            .thenComparing(Corrections::modified)
            .reversed());
    LoadedBeats chosen = null;
    for (Path file : files) {
      try {
        if (chosen == null) {
          chosen = BeatFiles.isOwnFormat(file) ? saved(file) : table(file, null);
        } else if (modified(file) >= modified(chosen.file()) && !BeatFiles.isOwnFormat(file)) {
          chosen = furthest(chosen, table(file, chosen));
        }
      } catch (OtherRecordingException e) {
        warnings.accept(
            FileNames.name(file) + " isn't used. It is of another recording: " + e.reason() + ".");
      }
    }
    return Optional.ofNullable(chosen);
  }

  private static long modified(Path file) {
    return file.toFile().lastModified();
  }

  private LoadedBeats saved(Path file) {
    return new BeatFiles(recording, null, settings).loadOwn(file, settings.rate(), warnings);
  }

  private LoadedBeats furthest(LoadedBeats chosen, LoadedBeats table) {
    if (table == null || edits(chosen).containsAll(edits(table))) {
      return chosen;
    }
    if (samples(table).containsAll(samples(chosen))) {
      return table;
    }
    warnings.accept(
        (FileNames.name(table.file()) + " isn't used, since " + FileNames.name(chosen.file()))
            + " holds other corrections. Remove the one that you don't want.");
    return chosen;
  }

  private static Set<String> edits(LoadedBeats loaded) {
    return edited(loaded).stream()
        .map(beat -> beat.label() + " " + beat.sample())
        .collect(Collectors.toSet());
  }

  private static Set<Long> samples(LoadedBeats loaded) {
    return edited(loaded).stream().map(Beat::sample).collect(Collectors.toSet());
  }

  private static List<Beat> edited(LoadedBeats loaded) {
    return loaded.beats().asList().stream().filter(Beat::edited).collect(Collectors.toList());
  }

  /** Returns a table that flags an edit, or else null: any other is just an earlier result. */
  private LoadedBeats table(Path file, LoadedBeats earlier) {
    OptionalInt id = BeatsCsv.editedRecordingId(file);
    if (!id.isPresent()) {
      return null;
    }
    boolean traced = id.getAsInt() != Beats.NO_RECORDING_ID;
    if (traced && !Fingerprint.of(recording).ids().contains(id.getAsInt())) {
      throw new OtherRecordingException(file, "its column recording_id says so");
    }
    Settings used = earlier == null ? settings : earlier.settings();
    Beats base = earlier == null ? analysis.analyze(recording).beats() : earlier.beats();
    CorrectedTable table = new CorrectedTable(file, base, traced);
    if (!traced && !table.fits(used.species())) {
      throw new OtherRecordingException(file, "its beats aren't where this one's are");
    }
    return new LoadedBeats(file, History.of(table.completed()), used);
  }
}
