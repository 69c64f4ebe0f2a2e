package org.beatj.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import org.beatj.UsageException;
import org.beatj.analysis.Settings;
import org.beatj.batch.Batch;
import org.beatj.batch.BatchListener;
import org.beatj.batch.BatchResult;
import org.beatj.batch.BatchSettings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The command {@code analyze}: a {@link Batch} of one recording or of many. */
@Command(
    description = {
      "Analyse recordings and folders of them.",
      "Writes each one's beats and rhythm events, and summary.csv with a row for each. Run again,"
          + " it does only what is missing or outdated."
    })
final class AnalyzeCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "INPUT", description = "Recordings, and folders of recordings.")
  private List<Path> inputs = new ArrayList<>();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      required = true,
      description = "The folder for the results.")
  private Path output;

  @Mixin private AnalysisOptions analysis = new AnalysisOptions();

  @Option(names = "--report", description = "Write an HTML report for each, and index.html.")
  private Boolean report;

  @Option(
      names = "--waves",
      description =
          "Measure the P, QRS and T waves, into NAME.waves.csv and the summary."
              + " --set qtc=bazett chooses another QTc formula.")
  private Boolean waves;

  @Option(
      names = "--window",
      paramLabel = "SECONDS",
      description = "Also measure windows of this length, into NAME.windows.csv.")
  private Double window;

  @Option(
      names = "--spans",
      paramLabel = "FILE",
      description =
          "Also measure the spans of this table (file, name, start_s, end_s and your own columns), into spans.csv.")
  private Path spans;

  @Option(
      names = {"--subfolders", "--recursive"},
      description = "Search the sub-folders of a folder too.")
  private Boolean subfolders;

  @Option(
      names = "--filter",
      paramLabel = "NAME",
      description = "In folders, take only names that contain this or match it, as in '*.edf'.")
  private String filter;

  @Option(
      names = "--settings",
      paramLabel = "FILE",
      description = "Repeat the run of a settings.json. Inputs and options given here replace its.")
  private Path earlier;

  @Option(names = "--redo", description = "Analyse even what is up to date.")
  private boolean redo;

  @Option(
      names = "--part",
      paramLabel = "K/N",
      description =
          "Analyse share K of N, from 1. Parts can run at once; without it, they are gathered.")
  private String part;

  @Override
  public Integer call() {
    Batch batch = new Batch(settings(), output).withThreads(analysis.threads()).withRedo(redo);
    BatchResult result =
        (part == null ? batch : share(batch)).run(new Messages(spec.commandLine().getErr()));
    spec.commandLine().getOut().println(result);
    return result.failed() == 0 ? Main.OK : Main.FAILED;
  }

  private Batch share(Batch batch) {
    if (!part.matches("\\d{1,6}/\\d{1,6}")) {
      throw new UsageException("part: '" + part + "' is not K/N, such as 2/8.");
    }
    String[] numbers = part.split("/");
    return batch.withPart(Integer.parseInt(numbers[0]), Integer.parseInt(numbers[1]));
  }

  private BatchSettings settings() {
    BatchSettings settings;
    if (earlier == null) {
      settings = new BatchSettings(inputs, analysis.settings());
    } else {
      settings = BatchSettings.read(earlier);
      settings = settings.withAnalysis(overridden(settings.analysis()));
      settings = inputs.isEmpty() ? settings : settings.withInputs(inputs);
    }
    settings = report == null ? settings : settings.withReports(report);
    settings =
        waves == null ? settings : settings.withAnalysis(settings.analysis().withWaves(waves));
    settings = spans == null ? settings : settings.withSpans(spans);
    settings = window == null ? settings : settings.withWindow(window);
    settings = subfolders == null ? settings : settings.withSubfolders(subfolders);
    return filter == null ? settings : settings.withFilter(filter);
  }

  /** Applies the given options. The parameters of a method that they replace fall away. */
  private Settings overridden(Settings saved) {
    Settings changed = saved;
    for (Map.Entry<String, String> option : analysis.given().entrySet()) {
      changed = changed.with(option.getKey(), option.getValue());
    }
    Map<String, String> options = new LinkedHashMap<>(changed.toText());
    options.putAll(analysis.given());
    return Settings.fromText(options);
  }

  /** Prints every problem, and the progress ever less often, so that a log stays short. */
  private static final class Messages implements BatchListener {
    private static final long SECOND = TimeUnit.SECONDS.toNanos(1);

    private final PrintWriter err;
    private final long start = System.nanoTime();
    private long nextLine = SECOND;

    Messages(PrintWriter err) {
      this.err = err;
    }

    @Override
    public void progress(double fraction, String status) {
      long elapsed = System.nanoTime() - start;
      if (elapsed >= nextLine && fraction < 1) {
        err.println(status);
        nextLine = elapsed + Math.min(SECOND + elapsed / 10, 30 * SECOND);
      }
    }

    @Override
    public void problem(String message) {
      err.println("beatj: " + message);
    }

    @Override
    public void doubt(String message) {
      err.println("beatj: look at " + message);
    }
  }
}
