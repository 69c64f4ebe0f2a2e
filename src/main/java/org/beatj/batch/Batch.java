package org.beatj.batch;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.beatj.Version;
import org.beatj.file.AtomicFile;
import org.beatj.file.Csv;
import org.beatj.measure.table.ResultColumns;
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
  private static final String SUMMARY_START = "file,status,message,duration_s,";

  private final BatchSettings settings;
  private final Path output;
  private final int threads;
  private final boolean redo;

  /** Creates a batch that uses every core. The output folder is created if need be. */
  public Batch(BatchSettings settings, Path output) {
    this(settings, output, Runtime.getRuntime().availableProcessors(), false);
  }

  private Batch(BatchSettings settings, Path output, int threads, boolean redo) {
    this.settings = settings;
    this.output = output;
    this.threads = threads;
    this.redo = redo;
  }

  /** Returns this batch limited to a number of threads. No result depends on it. */
  public Batch withThreads(int newThreads) {
    return new Batch(settings, output, Math.max(1, newThreads), redo);
  }

  /** Returns this batch set to analyse even what is up to date. Saved beats are still used. */
  public Batch withRedo(boolean newRedo) {
    return new Batch(settings, output, threads, newRedo);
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
    List<Input> inputs = InputSearch.find(settings);
    String stamp = Version.get() + " " + settings.analysis() + " " + settings.window();
    try (OutputFolder folder = new OutputFolder(output)) {
      List<Job> jobs = new ArrayList<>();
      List<Job> due = new ArrayList<>();
      for (Input input : inputs) {
        Job job = new Job(input, settings, stamp, folder);
        jobs.add(job);
        if (!job.isDone() || redo) {
          due.add(job);
        }
      }
      Path summary = folder.resolve("summary.csv");
      Path index = folder.resolve("index.html");
      Path settingsFile = folder.resolve("settings.json");
      String settingsText = SettingsFile.text(settings);
      folder.prepare(summary);
      keepUsersFile(folder, settingsFile, SettingsFile.START);
      // A summary that is there tells that the batch of the settings beside it ran to its end.
      if (!due.isEmpty() || !OutputFolder.startsWith(settingsFile, settingsText)) {
        deleteOwn(summary, SUMMARY_START);
        deleteOwn(index, Html.START);
        AtomicFile.writeText(settingsFile, settingsText);
      }
      new Workers(listener, folder, threads, jobs.size()).run(due);
      if (settings.reports()) {
        keepUsersFile(folder, index, Html.START);
        IndexPage.write(index, jobs);
      }
      keepUsersFile(folder, summary, SUMMARY_START);
      Csv.write(summary, ResultColumns.SUMMARY, jobs.size(), i -> jobs.get(i).row().cells);
      folder.tell(listener);
      int failed = 0;
      for (Job job : due) {
        failed += job.failure().isPresent() ? 1 : 0;
      }
      return new BatchResult(summary, jobs.size(), failed, jobs.size() - due.size());
    }
  }

  private static void keepUsersFile(OutputFolder folder, Path file, String ownStart) {
    if (Files.isRegularFile(file) && !OutputFolder.startsWith(file, ownStart)) {
      folder.setAside(file);
    }
  }

  private static void deleteOwn(Path file, String ownStart) {
    if (OutputFolder.startsWith(file, ownStart)) {
      OutputFolder.delete(file);
    }
  }
}
