package org.beatj.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.beatj.BeatJException;
import org.beatj.UsageException;
import org.beatj.analysis.evaluation.Evaluation;
import org.beatj.analysis.evaluation.ScoreSheet;
import org.beatj.analysis.evaluation.WaveScores;
import org.beatj.evaluate.Ec57;
import org.beatj.file.Csv;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code beatj evaluate}: scores an analysis, or beats from files, against reference beats. */
@Command(
    name = "evaluate",
    description = "Score beats against reference beats, as ANSI/AAMI EC57 lays down.")
final class EvaluateCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(arity = "1..*", paramLabel = "INPUT", description = "Recordings, or folders of them.")
  private List<Path> inputs;

  @Option(names = "--out", paramLabel = "DIR", description = "The folder for scores.csv.")
  private Path out;

  @Option(
      names = "--reference",
      paramLabel = "EXT",
      description =
          "The reference is NAME.EXT beside the recording (default: atr): WFDB annotations,"
              + " beats.csv or beats.json.")
  private String reference = "atr";

  @Option(
      names = "--test",
      paramLabel = "EXT",
      description = "Score the beats in NAME.EXT, and run no analysis.")
  private String test;

  @Option(
      names = "--test-dir",
      paramLabel = "DIR",
      description = "The folder of those files (default: the recording's).")
  private Path testDir;

  @Option(
      names = "--from",
      paramLabel = "SECONDS",
      description = "Where scoring starts (default: 300).")
  private double from = Ec57.STANDARD_START;

  @Option(
      names = "--window",
      paramLabel = "MS",
      description = "The largest distance between matching beats (default: 150).")
  private double window = Ec57.STANDARD_WINDOW_MS;

  @Option(
      names = "--annotated-only",
      description = "Score only from the first reference beat to the last.")
  private boolean annotatedOnly;

  @Option(
      names = "--answers",
      paramLabel = "N",
      description =
          "Let the reference answer up to N questions of a guided review for each record.")
  private int answers;

  @Option(
      names = "--waves",
      description =
          "Score every mark of the P, QRS and T waves in the reference, in place of the beats,"
              + " into wave_scores.csv.")
  private boolean waves;

  @Mixin private AnalysisOptions options;

  @Override
  public Integer call() {
    Evaluation evaluation = evaluation();
    int threads = options.threads();
    if (out != null) {
      createFolder(out);
    }
    PrintWriter err = spec.commandLine().getErr();
    if (waves) {
      return scoreWaves(evaluation, threads, err);
    }
    ScoreSheet sheet = evaluation.run(inputs, threads, message -> err.println("beatj: " + message));
    spec.commandLine().getOut().print(sheet.toText());
    if (out != null) {
      List<List<String>> cells = sheet.cells();
      cells.forEach(row -> row.replaceAll(Csv::inert));
      Csv.write(out.resolve("scores.csv"), ScoreSheet.headings(), cells);
    }
    return sheet.failures() == 0 ? Main.OK : Main.FAILED;
  }

  private int scoreWaves(Evaluation evaluation, int threads, PrintWriter err) {
    WaveScores scores =
        evaluation.runWaves(inputs, threads, window, message -> err.println("beatj: " + message));
    spec.commandLine().getOut().print(scores.toText());
    if (out != null) {
      Csv.write(out.resolve("wave_scores.csv"), WaveScores.HEADINGS, scores.rows());
    }
    return scores.failures() == 0 ? Main.OK : Main.FAILED;
  }

  private Evaluation evaluation() {
    boolean skips = from > 0 && spec.commandLine().getParseResult().hasMatchedOption("--from");
    if (waves && (skips || answers > 0)) {
      throw new UsageException("--waves scores every mark, so it takes no --from or --answers.");
    }
    Ec57 comparison = Ec57.standard().from(from).window(window);
    Evaluation evaluation =
        new Evaluation(
                options.settings(),
                annotatedOnly ? comparison.annotatedOnly() : comparison,
                extension("--reference", reference))
            .withAnswers(answers);
    if (test == null) {
      if (testDir != null) {
        throw new UsageException("--test-dir needs --test, the extension of its files.");
      }
      return evaluation;
    }
    Map<String, String> idle = options.given();
    idle.remove("rate");
    if (!idle.isEmpty()) {
      throw new UsageException(
          "--test runs no analysis, so it takes no " + String.join(" or ", idle.keySet()) + ".");
    }
    String extension = extension("--test", test);
    return testDir == null ? evaluation.ofFiles(extension) : evaluation.ofFiles(extension, testDir);
  }

  private static String extension(String option, String text) {
    if (!text.matches("\\.?\\w[\\w.-]*")) {
      throw new UsageException(option + ": '" + text + "' is not an extension, such as atr.");
    }
    return text.startsWith(".") ? text.substring(1) : text;
  }

  private static void createFolder(Path folder) {
    try {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
    } catch (IOException e) {
      String cause = Files.exists(folder) ? "it is a file" : "a folder can't be made there";
      throw new BeatJException(folder + " can't take the results: " + cause + ".", e);
    }
  }
}
