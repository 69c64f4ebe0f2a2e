package org.beatj.batch;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.beatj.UsageException;
import org.beatj.analysis.Settings;

/**
 * Everything that decides the results of a {@link Batch}, as {@code settings.json} holds it. It is
 * immutable.
 */
public final class BatchSettings {
  private List<Path> inputs;
  private Settings analysis;
  private boolean subfolders;
  private String filter = "";
  private double window;
  private boolean reports;
  private Path spans;

  /** Creates the settings for files and folders, without sub-folders, windows or reports. */
  public BatchSettings(List<Path> inputs, Settings analysis) {
    this.inputs = Collections.unmodifiableList(new ArrayList<>(inputs));
    this.analysis = analysis;
  }

  /**
   * Reads the {@code settings.json} of an earlier batch.
   *
   * @throws org.beatj.BeatJException if it is no such file, or is of a newer format
   */
  public static BatchSettings read(Path file) {
    return SettingsFile.read(file);
  }

  /** Returns the files and folders. */
  public List<Path> inputs() {
    return inputs;
  }

  /** Returns how each recording is analysed. */
  public Settings analysis() {
    return analysis;
  }

  /** Returns whether the sub-folders of a folder are searched too. */
  public boolean subfolders() {
    return subfolders;
  }

  /** Returns the filter for the names in a folder, or an empty string for all. */
  public String filter() {
    return filter;
  }

  /** Returns the seconds of the windows that are measured, or 0 for none. */
  public double window() {
    return window;
  }

  /** Returns whether each recording gets a report, and the batch an index of them. */
  public boolean reports() {
    return reports;
  }

  /** Returns the table of spans, if there is one. */
  public Optional<Path> spans() {
    return Optional.ofNullable(spans);
  }

  /** Returns these settings with a table of spans to measure, or for null with none. */
  public BatchSettings withSpans(Path table) {
    return with(copy -> copy.spans = table);
  }

  /** Returns these settings with other files and folders. */
  public BatchSettings withInputs(List<Path> newInputs) {
    return with(copy -> copy.inputs = Collections.unmodifiableList(new ArrayList<>(newInputs)));
  }

  /** Returns these settings with another analysis. */
  public BatchSettings withAnalysis(Settings newAnalysis) {
    return with(copy -> copy.analysis = newAnalysis);
  }

  /** Returns these settings with or without sub-folders. */
  public BatchSettings withSubfolders(boolean searched) {
    return with(copy -> copy.subfolders = searched);
  }

  /**
   * Returns these settings with a filter, in either case: text that a name must contain, or a
   * pattern for the whole name with {@code *} and {@code ?}.
   */
  public BatchSettings withFilter(String newFilter) {
    return with(copy -> copy.filter = newFilter);
  }

  /** Returns these settings with windows of so many seconds, or for 0 with none. */
  public BatchSettings withWindow(double seconds) {
    if (seconds != 0 && !(seconds >= 1 && Double.isFinite(seconds))) {
      throw new UsageException("window: " + seconds + " is not 0 or a number of seconds from 1.");
    }
    return with(copy -> copy.window = seconds);
  }

  /** Returns these settings with or without reports. */
  public BatchSettings withReports(boolean written) {
    return with(copy -> copy.reports = written);
  }

  private BatchSettings with(Consumer<BatchSettings> change) {
    BatchSettings copy = new BatchSettings(inputs, analysis);
    copy.subfolders = subfolders;
    copy.filter = filter;
    copy.window = window;
    copy.reports = reports;
    copy.spans = spans;
    change.accept(copy);
    return copy;
  }
}
