package org.beatj.batch;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.TimeZone;
import org.beatj.analysis.Settings;
import org.beatj.file.AtomicFile;
import org.beatj.file.Csv;
import org.beatj.measure.table.ResultColumns;
import org.beatj.runtime.Builds;
import org.beatj.text.Html;

/**
 * Analyses files and folders of recordings into a folder of results. A bad file becomes a failed
 * row. Run again, it does only what is missing or outdated. It is immutable.
 *
 * <pre>{@code
 * BatchSettings settings = new BatchSettings(folders, Settings.defaults()).withReports(true);
 * BatchResult result = new Batch(settings, Paths.get("results")).run();
 * }</pre>
 */
public final class Batch {
  private static final String INDEX = "index.html";

  private final BatchSettings settings;
  private final Path output;
  private final int threads;
  private final boolean redo;
  private final BatchPart part;

  /** Creates a batch that uses every core. The output folder is created if need be. */
  public Batch(BatchSettings settings, Path output) {
    this(settings, output, Runtime.getRuntime().availableProcessors(), false, BatchPart.WHOLE);
  }

  private Batch(BatchSettings settings, Path output, int threads, boolean redo, BatchPart part) {
    this.settings = settings;
    this.output = output;
    this.threads = threads;
    this.redo = redo;
    this.part = part;
  }

  /** Returns this batch limited to a number of threads. No result depends on it. */
  public Batch withThreads(int newThreads) {
    return new Batch(settings, output, Math.max(1, newThreads), redo, part);
  }

  /** Returns this batch set to analyse even what is up to date. Saved beats are still used. */
  public Batch withRedo(boolean newRedo) {
    return new Batch(settings, output, threads, newRedo, part);
  }

  /**
   * Returns one of several shares of this batch, which are balanced by size and may run at once
   * into one folder. A part writes no summary: the whole batch, run after them, does.
   *
   * @param number from 1 to {@code count}
   */
  public Batch withPart(int number, int count) {
    return new Batch(settings, output, threads, redo, BatchPart.of(number, count));
  }

  /** Runs the batch with nobody listening. */
  public BatchResult run() {
    return run(BatchListener.NONE);
  }

  /**
   * Runs the batch.
   *
   * @throws org.beatj.BeatJException if there is no recording, or the folder can't be written
   * @throws java.util.concurrent.CancellationException if the listener stops it
   */
  public BatchResult run(BatchListener listener) {
    StudySpans spans = new StudySpans(settings, output);
    List<Input> inputs = InputSearch.find(settings);
    spans.reportStrays(inputs, listener);
    try (OutputFolder folder = new OutputFolder(output, part)) {
      List<Job> jobs = part.share(jobs(inputs, folder, spans));
      List<Job> due = new ArrayList<>();
      boolean outdated = false;
      for (Job job : jobs) {
        if (!job.isDone() || redo) {
          due.add(job);
          outdated |= !job.hasCurrentTables();
        }
      }
      StudyTable summary = new StudyTable(folder, "summary.csv");
      begin(folder, summary, outdated);
      new JobRunner(listener, folder, threads, jobs.size()).run(due);
      Path spanRows = null;
      if (part.isWhole()) {
        spanRows = spans.gather(folder, jobs).orElse(null);
        gather(folder, summary, jobs);
      }
      folder.tell(listener);
      int failed = 0;
      for (Job job : due) {
        failed += job.failure().isPresent() ? 1 : 0;
      }
      return new BatchResult(
          summary.file, spanRows, jobs.size(), failed, jobs.size() - due.size(), part);
    }
  }

  private List<Job> jobs(List<Input> inputs, OutputFolder folder, StudySpans spans) {
    Settings analysis = settings.analysis();
    long build =
        Builds.checksum(Batch.class)
            + Builds.checksum(analysis.detector().getClass())
            + Builds.checksum(analysis.classifier().getClass());
    // Some files' times of day are in this computer's zone.
    String zone = TimeZone.getDefault().getID();
    String stamp = build + " " + analysis + " " + settings.window() + " " + zone;
    StrayCorrections strays = new StrayCorrections(folder, inputs);
    List<Job> jobs = new ArrayList<>();
    for (Input input : inputs) {
      jobs.add(new Job(input, settings, stamp, folder, strays, spans));
    }
    return jobs;
  }

  /** A summary that is there tells that the batch of the settings beside it ran to its end. */
  private void begin(OutputFolder folder, StudyTable summary, boolean outdated) {
    Path settingsFile = folder.resolve("settings.json");
    String settingsText = SettingsFile.text(settings);
    folder.prepare(settingsFile);
    keepUsersFile(folder, settingsFile, SettingsFile.START);
    if (outdated) {
      summary.withdraw();
      StudySpans.withdraw(folder);
    }
    boolean same = OutputFolder.startsWith(settingsFile, settingsText);
    if ((outdated || !same) && OutputFolder.startsWith(folder.resolve(INDEX), Html.START)) {
      OutputFolder.delete(folder.resolve(INDEX));
    }
    if (!same) {
      AtomicFile.writeText(settingsFile, settingsText);
    }
  }

  private void gather(OutputFolder folder, StudyTable summary, List<Job> jobs) {
    if (settings.reports()) {
      keepUsersFile(folder, folder.resolve(INDEX), Html.START);
      IndexPage.write(folder.resolve(INDEX), jobs);
    }
    summary.write(
        file -> Csv.write(file, ResultColumns.SUMMARY, jobs.size(), i -> jobs.get(i).row().cells));
  }

  private static void keepUsersFile(OutputFolder folder, Path file, String ownStart) {
    if (Files.isRegularFile(file) && !OutputFolder.startsWith(file, ownStart)) {
      folder.setAside(file);
    }
  }
}
