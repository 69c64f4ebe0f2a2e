package org.beatj.review;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.beatj.BeatJException;
import org.beatj.UsageException;
import org.beatj.analysis.Analysis;
import org.beatj.analysis.LeadChoice;
import org.beatj.analysis.Settings;
import org.beatj.analysis.evaluation.BeatFile;
import org.beatj.analysis.leads.EcgLeads;
import org.beatj.beat.Beat;
import org.beatj.beat.BeatSource;
import org.beatj.beat.Beats;
import org.beatj.beat.edit.Edit;
import org.beatj.beat.edit.History;
import org.beatj.file.AtomicFile;
import org.beatj.file.FileNames;
import org.beatj.io.BeatsCsv;
import org.beatj.io.Recordings;
import org.beatj.io.identity.Fingerprint;
import org.beatj.io.saved.SavedBeats;
import org.beatj.io.wfdb.Annotations;
import org.beatj.signal.Recording;

/** Saves and loads the beats of one recording, in the format that a file's extension names. */
public final class BeatFiles {
  /** Extensions that name no annotator. Such a file would mislead, or replace a recording. */
  private static final Pattern OTHER_FILES =
      Pattern.compile(
          "hea|dat|mat|edf|bdf|rec|wav|txt|tsv|tiff?|png|jpe?g|pdf|xlsx?|html?|xml|zip|ijm");

  private final Recording recording;
  private final Path source;
  private final Settings settings;

  /**
   * Creates the files of a recording.
   *
   * @param source the recording's file, or null if it has none
   * @param settings those in use
   */
  public BeatFiles(Recording recording, Path source, Settings settings) {
    this.recording = recording;
    this.source = source;
    this.settings = settings;
  }

  /** Returns the file that a name stands for: one without an extension is of BeatJ's own format. */
  public static Path completed(Path asked) {
    boolean bare = FileNames.extension(asked).isEmpty() && !Files.isDirectory(asked);
    return bare ? asked.resolveSibling(asked.getFileName() + SavedBeats.SUFFIX) : asked;
  }

  /** Returns whether a file's name is that of BeatJ's own format, which alone keeps the edits. */
  public static boolean isOwnFormat(Path file) {
    return FileNames.extension(file).equals("json");
  }

  /**
   * Saves beats whole or not at all, and returns the file, which is the one asked for unless that
   * has no extension.
   */
  public Path save(History history, Path asked) {
    Path file = completed(asked);
    if (isOfRecording(file)) {
      throw new UsageException(file + " is the recording itself. Choose another name.");
    }
    String extension = FileNames.extension(file);
    if (isOwnFormat(file)) {
      SavedBeats.of(recording, history, settings.toText()).write(file);
    } else if (extension.equals("csv")) {
      AtomicFile.writeDurably(file, out -> BeatsCsv.write(flagged(history), out));
    } else if (OTHER_FILES.matcher(extension).matches()) {
      throw new UsageException(
          (file + ": beats can't be saved as ." + extension + ". Use .json for BeatJ's own file, ")
              + ".csv for the table, or an annotator's name such as .beatj for WFDB.");
    } else {
      Annotations.of(history.beats()).write(file);
    }
    return file;
  }

  /** Deleting flags no beat, so the next is flagged: else the table would pass for uncorrected. */
  private static Beats flagged(History history) {
    Beats beats = history.beats();
    if (beats.size() == 0 || beats.asList().stream().anyMatch(Beat::edited)) {
      return beats;
    }
    List<Beat> rows = new ArrayList<>(beats.asList());
    for (Edit edit : history.edits()) {
      if (edit.removed().size() > 0) {
        int next = Math.min(beats.indexFrom(edit.removed().get(0).sample()), rows.size() - 1);
        rows.set(next, rows.get(next).withEdited(true));
      }
    }
    return beats.withBeats(rows);
  }

  /**
   * Loads beats.
   *
   * @param checked whether to refuse a table or annotations whose beats miss the QRS complexes
   * @param warnings hears what is doubtful
   * @throws BeatJException if the file can't be read or is of another recording
   */
  public LoadedBeats load(Path file, boolean checked, Consumer<String> warnings) {
    if (isOwnFormat(file)) {
      return loadOwn(file, OptionalDouble.empty(), warnings);
    }
    if (isOfRecording(file)) {
      throw new BeatJException(file + " is the recording itself, not a file of beats.");
    }
    BeatFile read = BeatFile.read(file, source == null ? file : source, recording);
    Beats beats = read.beats();
    if (beats.size() == 0) {
      throw new BeatJException(file + " holds no beats within this recording.");
    }
    if (beats.source() != BeatSource.ECG || settings.source(recording) != BeatSource.ECG) {
      read.warnings().forEach(warnings);
      return withoutEcg(file, beats);
    }
    BeatFit fit = new BeatFit(ecgLeads(), beats);
    if (checked && fit.isByChance()) {
      throw new BeatJException(
          (file + " holds the beats of another recording: only " + Math.round(100 * fit.share()))
              + "% of them lie on a steep part of this signal, as any marks would. The macro"
              + " option 'unchecked' loads them all the same.");
    }
    read.warnings().forEach(warnings);
    return new LoadedBeats(
        file, History.of(beats.withRecordingId(Fingerprint.id(ecgLeads()))), settings);
  }

  /** Takes beats that have no QRS complexes to fit, with what only the recording says of them. */
  private LoadedBeats withoutEcg(Path file, Beats beats) {
    Settings used =
        beats.source() == BeatSource.PULSE ? settings.suitedTo(recording.asPulse()) : settings;
    Analysis analysis = new Analysis(used);
    Beats known = beats.withRecordingId(Fingerprint.id(analysis.input(recording)));
    return new LoadedBeats(file, History.of(analysis.classify(recording, known).beats()), used);
  }

  /** Loads saved beats, at the rate that the user insists on or else at their own. */
  LoadedBeats loadOwn(Path file, OptionalDouble rate, Consumer<String> warnings) {
    SavedBeats saved = SavedBeats.read(file);
    Settings used = Settings.defaults();
    for (Map.Entry<String, String> setting : saved.settings().entrySet()) {
      try {
        Settings next = used.with(setting.getKey(), setting.getValue());
        if (!next.leads().equals(used.leads())) {
          next.leads().resolve(recording.leads());
        }
        used = next;
      } catch (BeatJException e) {
        // A method that is no longer installed must not cost the user a review.
        warnings.accept(file + ": the setting " + setting + " is left out. " + e.getMessage());
      }
    }
    saved.requireOf(recording.withRate(rate.orElse(used.rate().orElse(recording.rate()))), file);
    return new LoadedBeats(
        file,
        History.of(
            saved.beats().withRecordingId(Fingerprint.id(ecgLeads(recording, used))),
            saved.history().edits()),
        used);
  }

  private Recording ecgLeads() {
    return ecgLeads(recording, settings);
  }

  /** Returns the leads that an analysis would use or, if none looks like an ECG, all. */
  public static Recording ecgLeads(Recording recording, Settings settings) {
    boolean unknown =
        settings.leads().equals(LeadChoice.AUTO)
            && settings.source(recording) == BeatSource.ECG
            && new EcgLeads(recording, settings.species()).chosen().length == 0;
    return unknown ? recording : new Analysis(settings).input(recording);
  }

  private boolean isOfRecording(Path file) {
    List<Path> parts = source == null ? Collections.emptyList() : Recordings.files(source);
    for (Path part : parts) {
      try {
        if (Files.exists(file) && Files.exists(part) && Files.isSameFile(part, file)) {
          return true;
        }
      } catch (IOException e) {
        throw new BeatJException(file + " can't be reached: " + e.getMessage(), e);
      }
    }
    return false;
  }
}
