package org.beatj.training.run;

import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.beatj.analysis.Analysis;
import org.beatj.analysis.Settings;
import org.beatj.analysis.evaluation.BeatFile;
import org.beatj.analysis.evaluation.ReferenceAnswers;
import org.beatj.beat.Beat;
import org.beatj.beat.Beats;
import org.beatj.beat.edit.History;
import org.beatj.beat.edit.Reply;
import org.beatj.classify.atrial.AtrialModel;
import org.beatj.classify.guided.ActiveLearner;
import org.beatj.classify.guided.Question;
import org.beatj.classify.learned.ClassifierModel;
import org.beatj.classify.learned.LearnedClassifier;
import org.beatj.detect.sequence.VentricularModel;
import org.beatj.evaluate.Ec57;
import org.beatj.evaluate.Mark;
import org.beatj.evaluate.Score;
import org.beatj.evaluate.Tally;
import org.beatj.io.Recordings;
import org.beatj.signal.Recording;
import org.beatj.training.Databases;
import org.beatj.training.FoldModels;
import org.beatj.training.Split;

/** What a guided review makes of the labels of patients whom the models weren't trained on. */
final class GuidedCurves {
  /** The name by which {@link CrossValidate} knows it. */
  static final String NAME = "guided";

  private static final int[] ANSWERS = {0, 1, 2, 5, 10, 20, 30, 50};

  /** One answer in so many is wrong, on the curve with slips. */
  private static final int SLIP_EVERY = 10;

  // By record, the score after each number of answers.
  private final List<Score[]> guided = new ArrayList<>();
  private final List<Score[]> withSlips = new ArrayList<>();
  private final List<Score[]> leastCertainFirst = new ArrayList<>();

  /** By record, the questions that were worth asking, up to the most answers. */
  private final List<Integer> asked = new ArrayList<>();

  private final Random random = new Random(1);

  /** Prints the tables of docs/accuracy.md. */
  static void print(FoldModels models, PrintStream out) {
    for (String database : List.of("svdb", "mitdb")) {
      GuidedCurves curves = new GuidedCurves();
      for (Split split : models.splits()) {
        Settings settings =
            Settings.defaults()
                .withDetector(new VentricularModel().detector(models, split))
                .withClassifier(
                    new LearnedClassifier(
                        models.network(new ClassifierModel(), split),
                        models.network(new AtrialModel(), split)));
        split.heldOut(database).stream()
            .filter(name -> !Databases.PACED.contains(name))
            .forEach(name -> curves.add(split.folder(database), name, settings));
      }
      out.println(database);
      curves.print(out);
    }
  }

  private void add(Path folder, String name, Settings settings) {
    Path header = folder.resolve(name + ".hea");
    Recording recording = Recordings.open(header);
    BeatFile truth = BeatFile.read(folder.resolve(name + ".atr"), header, recording);
    Analysis analysis = new Analysis(settings);
    Beats found = analysis.analyze(recording).beats();
    ReferenceAnswers reference = new ReferenceAnswers(truth, found, Ec57.standard());
    ActiveLearner learner =
        new ActiveLearner(analysis.input(recording), settings.classifier(), settings.context());
    List<Beats> steps = review(learner, found, reference, false);
    asked.add(steps.size() - 1);
    guided.add(scores(steps, truth));
    withSlips.add(scores(review(learner, found, reference, true), truth));
    leastCertainFirst.add(scores(correctLeastCertain(found, reference), truth));
  }

  /** Returns the beats before any answer, and after each. */
  private List<Beats> review(
      ActiveLearner learner, Beats found, ReferenceAnswers reference, boolean slips) {
    List<Beats> steps = new ArrayList<>(List.of(found));
    History history = History.of(found);
    int firstSlip = random.nextInt(SLIP_EVERY);
    for (int answer = 0; answer < ANSWERS[ANSWERS.length - 1]; answer++) {
      Optional<Question> question = learner.nextQuestion(history);
      if (question.isEmpty()) {
        break;
      }
      Reply right = reference.about(question.get().beat());
      Reply given = slips && answer % SLIP_EVERY == firstSlip ? otherThan(right) : right;
      history = learner.teach(history, question.get().index(), given);
      steps.add(history.beats());
    }
    return steps;
  }

  private Reply otherThan(Reply right) {
    List<Reply> others = Stream.of(Reply.N, Reply.S, Reply.V).filter(r -> r != right).toList();
    return others.get(random.nextInt(others.size()));
  }

  private static List<Beats> correctLeastCertain(Beats found, ReferenceAnswers reference) {
    List<Beats> steps = new ArrayList<>(List.of(found));
    List<Beat> ranked = new ArrayList<>(found.asList());
    ranked.sort(Comparator.comparingDouble(Beat::confidence));
    History history = History.of(found);
    for (Beat beat : ranked.subList(0, ANSWERS[ANSWERS.length - 1])) {
      Reply reply = reference.about(beat);
      if (reply == Reply.NOT_A_BEAT) {
        history = history.delete(beat::equals);
      } else if (reply != Reply.SKIP) {
        history = history.relabel(beat::equals, reply.label().orElseThrow());
      }
      steps.add(history.beats());
    }
    return steps;
  }

  private static Score[] scores(List<Beats> steps, BeatFile truth) {
    return Arrays.stream(ANSWERS)
        .mapToObj(count -> steps.get(Math.min(count, steps.size() - 1)))
        .map(beats -> Ec57.standard().compare(truth.beats(), beats, truth.flutter()))
        .toArray(Score[]::new);
  }

  private void print(PrintStream out) {
    out.println(
        "| Answers | Wrong | Removed | Median record | Worse | VEB | SVEB | Least certain first"
            + " | One in ten wrong: removed | worse |");
    for (int step = 0; step < ANSWERS.length; step++) {
      Score gross = gross(guided, step);
      out.printf(
          Locale.ROOT,
          "| %d | %d | %.1f%% | %.0f%% | %d | %s | %s | %.1f%% | %.1f%% | %d |%n",
          ANSWERS[step],
          wrong(gross),
          removed(guided, step),
          medianRemoved(step),
          worse(guided, step),
          percentages(gross.veb()),
          percentages(gross.sveb()),
          removed(leastCertainFirst, step),
          removed(withSlips, step),
          worse(withSlips, step));
    }
    out.println("Questions worth asking, by record: " + asked.stream().sorted().toList());
  }

  private static String percentages(Tally tally) {
    return String.format(
        Locale.ROOT, "%.1f/%.1f", tally.sensitivity(), tally.positivePredictivity());
  }

  private static Score gross(List<Score[]> records, int step) {
    return records.stream().map(scores -> scores[step]).reduce(Score.EMPTY, Score::plus);
  }

  private static double removed(List<Score[]> records, int step) {
    return 100 - 100.0 * wrong(gross(records, step)) / wrong(gross(records, 0));
  }

  /** Of the records that have any wrong label. */
  private double medianRemoved(int step) {
    double[] shares =
        guided.stream()
            .filter(scores -> wrong(scores[0]) > 0)
            .mapToDouble(scores -> removed(List.<Score[]>of(scores), step))
            .sorted()
            .toArray();
    return (shares[(shares.length - 1) / 2] + shares[shares.length / 2]) / 2;
  }

  private static long worse(List<Score[]> records, int step) {
    return records.stream().filter(scores -> wrong(scores[step]) > wrong(scores[0])).count();
  }

  /**
   * Counts all that is off the diagonal: false and missed beats too, so that deleting can't pay.
   */
  private static long wrong(Score score) {
    long wrong = 0;
    for (Mark reference : Mark.values()) {
      for (Mark test : Mark.values()) {
        wrong += reference == test ? 0 : score.count(reference, test);
      }
    }
    return wrong;
  }
}
