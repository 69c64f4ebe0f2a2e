package org.beatj.classify.learned;

import java.io.PrintStream;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.beatj.analysis.Analysis;
import org.beatj.analysis.Settings;
import org.beatj.beat.Beats;
import org.beatj.evaluate.Score;
import org.beatj.method.MethodContext;
import org.beatj.nn.Vectors;
import org.beatj.signal.Recording;
import org.beatj.training.Dice;
import org.beatj.training.FoldModels;
import org.beatj.training.LearnedModel;
import org.beatj.training.Losses;
import org.beatj.training.Split;
import org.beatj.training.Trainer;

/** How the default classifier is trained and judged. */
public final class ClassifierModel implements LearnedModel<BeatNetwork> {
  /** Strong decay keeps the network from learning the few patients by heart. */
  private static final Trainer TRAINER = new Trainer(6000, 0.006, 0.5);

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
    BeatNetwork network = network();
    Dice dice = new Dice(1);
    Trainer.initialise(network.layers(), dice);
    BeatBatches batches = new BeatBatches(new BeatCorpus(split).examples(), dice);
    float[] weights = Vectors.filled(BeatBatches.SIZE, 1);
    TRAINER.fit(
        network.layers(),
        tape -> {
          BeatBatches.Batch batch = batches.next();
          float[][] scores = network.scores(network.embed(batch.features(), tape), tape);
          return Losses.crossEntropy(tape, scores, batch.labels(), weights);
        });
    batches.leadStandard.foldInto(network.leadInput);
    batches.rhythmStandard.foldInto(network.beatInput);
    return network;
  }

  @Override
  public void crossValidate(FoldModels models, PrintStream out) {
    Score gross = Score.EMPTY;
    for (Split split : models.splits()) {
      LearnedClassifier classifier = new LearnedClassifier(models.network(this, split));
      Analysis analysis = new Analysis(Settings.defaults());
      gross =
          gross.plus(
              split.score(
                  "svdb",
                  ecg ->
                      classifier.classify(
                          ecg, analysis.detect(ecg).beats(), MethodContext.DEFAULT)));
    }
    out.println("svdb: VEB " + gross.veb() + ", SVEB " + gross.sveb());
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
