package org.beatj.classify.learned;

import java.io.PrintStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.beatj.analysis.Analysis;
import org.beatj.analysis.Settings;
import org.beatj.beat.Beats;
import org.beatj.classify.atrial.AtrialModel;
import org.beatj.detect.sequence.VentricularModel;
import org.beatj.method.MethodContext;
import org.beatj.nn.Vectors;
import org.beatj.signal.Recording;
import org.beatj.training.FoldModels;
import org.beatj.training.LearnedModel;
import org.beatj.training.Losses;
import org.beatj.training.PatientFolds;
import org.beatj.training.SeededRandom;
import org.beatj.training.Split;
import org.beatj.training.Trainer;

/** How the default classifier is trained and judged. */
public final class ClassifierModel implements LearnedModel<BeatNetwork> {
  /** Strong decay keeps the network from learning the few patients by heart. */
  static final Trainer TRAINER = new Trainer(2500, 0.008, 0.5);

  /** The examples of each fold, which are made once. */
  private final Map<Split, List<BeatExample>> examples = new HashMap<>();

  @Override
  public String name() {
    return "classifier";
  }

  @Override
  public BeatNetwork network() {
    return new BeatNetwork();
  }

  @Override
  public BeatNetwork train(Split split) {
    List<BeatExample> training = new ArrayList<>();
    for (int fold = 0; fold < PatientFolds.COUNT; fold++) {
      if (fold != split.fold()) {
        training.addAll(
            examples.computeIfAbsent(new Split(split.folds(), fold), BeatCorpus::heldOut));
      }
    }
    return train(training, TRAINER, new SeededRandom(1));
  }

  static BeatNetwork train(List<BeatExample> training, Trainer trainer, SeededRandom random) {
    BeatNetwork network = new BeatNetwork();
    Trainer.initialise(network.layers(), random);
    BeatBatches batches = new BeatBatches(training, random);
    float[] weights = Vectors.filled(BeatBatches.SIZE, 1);
    trainer.fit(
        network.layers(),
        tape -> {
          BeatBatches.Batch batch = batches.next();
          float[][] scores = network.scores(network.embed(batch.features(), tape), tape);
          return Losses.crossEntropy(tape, scores, batch.labels(scores), weights);
        });
    batches.leadStandardiser.foldInto(network.leadInput);
    batches.timingStandardiser.foldInto(network.beatInput);
    return network;
  }

  @Override
  public void crossValidate(FoldModels models, PrintStream out) {
    LabelScores scores = new LabelScores();
    for (Split split : models.splits()) {
      Settings settings =
          Settings.defaults()
              .withDetector(new VentricularModel().detector(models, split))
              .withClassifier(
                  new LearnedClassifier(
                      models.network(this, split), models.network(new AtrialModel(), split)));
      scores.add(split, new Analysis(settings));
    }
    scores.print(out);
  }

  @Override
  public void printFeatures(Recording recording, long sample, PrintStream out) {
    Beats beats = new Analysis(Settings.defaults()).detect(recording).beats();
    int nearest =
        IntStream.range(0, beats.size())
            .boxed()
            .min(Comparator.comparingLong(i -> Math.abs(beats.get(i).sample() - sample)))
            .orElse(-1);
    new LearnedClassifier()
        .classify(
            recording,
            beats,
            MethodContext.DEFAULT,
            segment -> {
              int b = nearest - segment.first();
              if (b >= 0 && b < segment.labels().length) {
                out.printf(
                    "%s at sample %d, as the segment from beat %d sees it%n",
                    segment.labels()[b], beats.get(nearest).sample(), segment.first() + 1);
                print(segment, b, out);
              }
            });
  }

  private static void print(LabelledSegment segment, int b, PrintStream out) {
    float[][] byLead = segment.leadWeights();
    print("lead_weight", byLead, b, out);
    for (String name : segment.leadFeatures(0).keySet()) {
      print(
          name,
          IntStream.range(0, byLead.length)
              .mapToObj(lead -> segment.leadFeatures(lead).get(name))
              .toArray(float[][]::new),
          b,
          out);
    }
    segment.timingFeatures().forEach((name, values) -> print(name, new float[][] {values}, b, out));
    print("= probability of N, S, V, F, Q", segment.probabilities(), b, out);
  }

  private static void print(String name, float[][] columns, int b, PrintStream out) {
    float[] values = new float[columns.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = columns[i][b];
    }
    LearnedModel.printFeature(name, values, out);
  }
}
