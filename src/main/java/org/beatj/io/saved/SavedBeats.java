package org.beatj.io.saved;

import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.beatj.BeatJException;
import org.beatj.beat.Beats;
import org.beatj.beat.edit.History;
import org.beatj.file.AtomicFile;
import org.beatj.io.identity.Fingerprint;
import org.beatj.io.identity.OtherRecordingException;
import org.beatj.signal.Recording;

/**
 * What {@code NAME.beats.json} holds: beats, unreadable stretches, episodes, spans, the edits that
 * led to them, the settings of the analysis and a fingerprint of the recording.
 *
 * <pre>{@code
 * SavedBeats.of(recording, history, settings.toText()).write(file);
 * Beats corrected = SavedBeats.read(file, recording).beats();
 * }</pre>
 */
public final class SavedBeats {
  /** What follows a recording's name in the name of its saved beats. */
  public static final String SUFFIX = ".beats.json";

  static final String FORMAT = "BeatJ beats";
  static final int VERSION = 2;

  private final Fingerprint fingerprint;
  private final History history;
  private final Map<String, String> settings;

  SavedBeats(Fingerprint fingerprint, History history, Map<String, String> settings) {
    this.fingerprint = fingerprint;
    this.history = history;
    this.settings = Collections.unmodifiableMap(new LinkedHashMap<>(settings));
  }

  /**
   * Gathers what is to be saved.
   *
   * @param recording with all its leads; it is taken to have the beats' rate
   * @param settings as a macro spells them
   */
  public static SavedBeats of(Recording recording, History history, Map<String, String> settings) {
    Beats beats = history.beats();
    if (beats.length() != recording.length()) {
      throw new IllegalArgumentException(beats + " are not those of " + recording);
    }
    return new SavedBeats(Fingerprint.of(recording.withRate(beats.rate())), history, settings);
  }

  /**
   * Reads a file, whichever recording it is of.
   *
   * @throws BeatJException if it is no such file, is damaged, or is of a newer version
   */
  public static SavedBeats read(Path file) {
    return new SavedBeatsReader(file).read();
  }

  /**
   * Reads the saved beats of a recording, which has all its leads and the rate in use.
   *
   * @throws BeatJException as {@link #read(Path)} does, and if they are of another recording
   */
  public static SavedBeats read(Path file, Recording recording) {
    SavedBeats saved = read(file);
    saved.requireOf(recording, file);
    return saved;
  }

  /** Throws a {@link BeatJException} that names a file, unless these beats are of a recording. */
  public void requireOf(Recording recording, Path file) {
    Optional<String> difference = difference(recording);
    if (difference.isPresent()) {
      throw new OtherRecordingException(file, difference.get());
    }
  }

  /** Says how a recording differs from the one that these beats are of, if it does. */
  public Optional<String> difference(Recording recording) {
    return fingerprint.difference(Fingerprint.of(recording));
  }

  /** Writes the file whole or not at all. */
  public void write(Path file) {
    AtomicFile.writeDurably(file, out -> new SavedBeatsWriter(out).write(this));
  }

  /** Returns the beats, as corrected. */
  public Beats beats() {
    return history.beats();
  }

  /** Returns the beats with their edits, which can be undone. */
  public History history() {
    return history;
  }

  /** Returns the settings of the analysis, as a macro spells them. */
  public Map<String, String> settings() {
    return settings;
  }

  Fingerprint fingerprint() {
    return fingerprint;
  }
}
