package org.beatj.detect.sequence;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.beatj.beat.Beats;
import org.beatj.evaluate.Ec57;
import org.beatj.evaluate.Score;
import org.beatj.evaluate.Tally;
import org.beatj.io.Recordings;
import org.beatj.io.wfdb.Annotations;
import org.beatj.method.MethodContext;
import org.beatj.signal.Recording;

/**
 * Scores the default detector on each record of the supraventricular database with a model that was
 * trained without that record. Its one argument is the folder of the data.
 */
public final class CrossValidateDetector {
  private static final int FOLDS = 3;

  private CrossValidateDetector() {}

  /** Prints a line for each record, and the gross figures. */
  public static void main(String[] arguments) {
    Path data = Path.of(arguments[0]);
    List<String> names = Corpus.svdbNames(data);
    Score gross = Score.EMPTY;
    for (int fold = 0; fold < FOLDS; fold++) {
      List<String> heldOut =
          IntStream.iterate(fold, i -> i < names.size(), i -> i + FOLDS)
              .mapToObj(names::get)
              .toList();
      Model model = TrainDetector.train(new Corpus(data, name -> !heldOut.contains(name)));
      for (String name : heldOut) {
        Recording recording = Recordings.open(data.resolve("svdb/" + name + ".hea"));
        Beats truth = Annotations.read(data.resolve("svdb/" + name + ".atr")).beats(recording);
        Beats found = Findings.of(recording, model, MethodContext.DEFAULT);
        Score score = Ec57.standard().compare(truth, found);
        print(name, score.qrs());
        gross = gross.plus(score);
      }
    }
    print("gross", gross.qrs());
  }

  private static void print(String name, Tally qrs) {
    System.out.printf(
        Locale.ROOT,
        "%-6s %.2f/%.2f  %s%n",
        name,
        qrs.sensitivity(),
        qrs.positivePredictivity(),
        qrs);
  }
}
