package org.beatj.analysis.evaluation;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.beatj.BeatJException;
import org.beatj.UsageException;
import org.beatj.analysis.Analysis;
import org.beatj.analysis.Result;
import org.beatj.analysis.Settings;
import org.beatj.beat.Beats;
import org.beatj.beat.edit.History;
import org.beatj.classify.guided.ActiveLearner;
import org.beatj.evaluate.Ec57;
import org.beatj.evaluate.Score;
import org.beatj.evaluate.WavePositions;
import org.beatj.io.Recordings;
import org.beatj.runtime.Parallel;
import org.beatj.signal.Recording;

/** Scores the beats of recordings against the references that lie beside them. It is immutable. */
public final class Evaluation {
  private final Settings settings;
  private final Ec57 comparison;
  private final String reference;

  /** Gives the file of a recording's beats, or is null if the recording is to be analysed. */
  private final UnaryOperator<Path> testFile;

  private final int answers;

  /**
   * Creates the evaluation of an analysis.
   *
   * @param reference the extension of the reference's file, such as {@code atr}
   */
  public Evaluation(Settings settings, Ec57 comparison, String reference) {
    this(settings, comparison, reference, null, 0);
  }

  private Evaluation(
      Settings settings,
      Ec57 comparison,
      String reference,
      UnaryOperator<Path> testFile,
      int answers) {
    this.answers = answers;
    this.settings = settings;
    this.comparison = comparison;
    this.reference = reference;
    this.testFile = testFile;
  }

  /** Returns the evaluation of the beats in files beside the recordings, with no analysis. */
  public Evaluation ofFiles(String extension) {
    return new Evaluation(
        settings, comparison, reference, file -> beside(file, extension), answers);
  }

  /** Returns the evaluation of the beats in the files of a folder, with no analysis. */
  public Evaluation ofFiles(String extension, Path folder) {
    return new Evaluation(
        settings,
        comparison,
        reference,
        file -> folder.resolve(fileName(file, extension)),
        answers);
  }

  /** Returns this evaluation with the reference answering questions about each record first. */
  public Evaluation withAnswers(int count) {
    if (count < 0) {
      throw new UsageException("answers: " + count + " is not a number of questions from 0.");
    }
    return new Evaluation(settings, comparison, reference, testFile, count);
  }

  /**
   * Scores files and the recordings of folders. A recording that fails doesn't stop the others, and
   * one of a folder that has no reference is passed over.
   *
   * @param messages takes each failure and warning, from any thread
   * @throws BeatJException if a folder holds nothing to score
   */
  public ScoreSheet run(List<Path> inputs, int threads, Consumer<String> messages) {
    List<Path> files = recordings(inputs, messages);
    Map<String, Long> namesakes =
        files.stream().collect(Collectors.groupingBy(Recordings::name, Collectors.counting()));
    Analysis analysis = new Analysis(settings).withThreads(Math.max(1, threads / files.size()));
    Function<Path, ScoreSheet.Row> work =
        file -> {
          String name = Recordings.name(file);
          return row(namesakes.get(name) > 1 ? file.toString() : name, file, analysis, messages);
        };
    return new ScoreSheet(Parallel.map(files, threads, work));
  }

  /**
   * Scores the marks of the waves in place of the beats, as {@link #run} goes through recordings.
   *
   * @param windowMs the largest error of a mark that counts as found
   */
  public WaveScores runWaves(
      List<Path> inputs, int threads, double windowMs, Consumer<String> messages) {
    List<Path> files = recordings(inputs, messages);
    Analysis analysis =
        new Analysis(settings.withWaves(true)).withThreads(Math.max(1, threads / files.size()));
    boolean namesakes = files.stream().map(Recordings::name).distinct().count() < files.size();
    Function<Path, WaveScores> work =
        file -> {
          try {
            Recording recording = open(file, messages);
            WavePositions truth = WaveScores.read(beside(file, reference), file, recording);
            WavePositions found =
                testFile == null
                    ? WavePositions.of(analyse(file, recording, analysis, messages))
                    : WaveScores.read(testFile.apply(file), file, recording);
            String name = namesakes ? file.toString() : Recordings.name(file);
            return new WaveScores().add(name, truth, found, recording.rate(), windowMs);
          } catch (BeatJException e) {
            tell(file, e, messages);
            return new WaveScores();
          }
        };
    WaveScores all = new WaveScores();
    Parallel.map(files, threads, work).forEach(all::add);
    return all;
  }

  private List<Path> recordings(List<Path> inputs, Consumer<String> messages) {
    Map<Path, Path> files = new LinkedHashMap<>();
    for (Path input : inputs) {
      for (Path file :
          Files.isDirectory(input)
              ? withReference(input, messages)
              : Recordings.files(input).subList(0, 1)) {
        files.putIfAbsent(file.toAbsolutePath().normalize(), file);
      }
    }
    return new ArrayList<>(files.values());
  }

  private List<Path> withReference(Path folder, Consumer<String> messages) {
    Map<Boolean, List<Path>> files =
        Recordings.list(folder).stream()
            .collect(Collectors.partitioningBy(file -> Files.exists(beside(file, reference))));
    if (files.get(true).isEmpty()) {
      throw new BeatJException(
          folder
              + " holds no recording with a reference NAME."
              + reference
              + " beside it. The option 'reference' gives another extension.");
    }
    for (Path file : files.get(false)) {
      messages.accept(file + " is passed over: there is no " + fileName(file, reference) + ".");
    }
    return files.get(true);
  }

  private ScoreSheet.Row row(String name, Path file, Analysis analysis, Consumer<String> messages) {
    try {
      return ScoreSheet.Row.scored(name, score(file, analysis, messages));
    } catch (BeatJException e) {
      tell(file, e, messages);
      return ScoreSheet.Row.failed(name, e.getMessage());
    }
  }

  private static void tell(Path file, BeatJException failure, Consumer<String> messages) {
    String message = failure.getMessage();
    messages.accept(message.contains(file.toString()) ? message : file + ": " + message);
  }

  private Recording open(Path file, Consumer<String> messages) {
    Recording recording = Recordings.open(file, settings.rate());
    recording.warnings().forEach(warning -> messages.accept(file + ": " + warning));
    return recording;
  }

  private static Beats analyse(
      Path file, Recording recording, Analysis analysis, Consumer<String> messages) {
    Result result = analysis.analyze(recording);
    result.warnings().forEach(warning -> messages.accept(file + ": " + warning));
    return result.beats();
  }

  private Score score(Path file, Analysis analysis, Consumer<String> messages) {
    Recording recording = open(file, messages);
    BeatFile truth = BeatFile.read(beside(file, reference), file, recording);
    truth.warnings().forEach(messages);
    Beats found;
    if (testFile == null) {
      found = analyse(file, recording, analysis, messages);
    } else {
      BeatFile test = BeatFile.read(testFile.apply(file), file, recording);
      test.warnings().forEach(messages);
      found = test.beats();
    }
    if (answers > 0) {
      ActiveLearner learner =
          new ActiveLearner(analysis.input(recording), settings.classifier(), settings.context());
      ReferenceAnswers user = new ReferenceAnswers(truth, found, comparison);
      found = user.teach(learner, History.of(found), answers).beats();
    }
    return comparison.compare(truth.beats(), found, truth.flutter());
  }

  private static Path beside(Path file, String extension) {
    return file.resolveSibling(fileName(file, extension));
  }

  private static String fileName(Path file, String extension) {
    return Recordings.name(file) + "." + extension;
  }
}
