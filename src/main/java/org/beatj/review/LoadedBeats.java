package org.beatj.review;

import java.nio.file.Path;
import org.beatj.analysis.Settings;
import org.beatj.beat.Beats;
import org.beatj.beat.edit.History;

/** Beats from a file, with the settings that go with them. */
public final class LoadedBeats {
  private final Path file;
  private final History history;
  private final Settings settings;

  LoadedBeats(Path file, History history, Settings settings) {
    this.file = file;
    this.history = history;
    this.settings = settings;
  }

  /** Returns the file. */
  public Path file() {
    return file;
  }

  /** Returns the beats, with their edits if the file has any. */
  public History history() {
    return history;
  }

  /** Returns the beats. */
  public Beats beats() {
    return history.beats();
  }

  /** Returns the file's settings, or else those in use. */
  public Settings settings() {
    return settings;
  }
}
