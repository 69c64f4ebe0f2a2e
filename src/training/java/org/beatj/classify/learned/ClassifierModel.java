package org.beatj.classify.learned;

import java.io.PrintStream;
import java.nio.file.Path;
import org.beatj.analysis.Analysis;
import org.beatj.analysis.Settings;
import org.beatj.beat.Beats;
import org.beatj.evaluate.Ec57;
import org.beatj.evaluate.Score;
import org.beatj.io.Recordings;
import org.beatj.io.wfdb.Annotations;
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
      for (String name : split.heldOut("svdb")) {
        Path header = split.folder("svdb").resolve(name + ".hea");
        Recording recording = Recordings.open(header);
        Beats found = new Analysis(Settings.defaults()).detect(recording).beats();
        Beats truth = Annotations.read(header.resolveSibling(name + ".atr")).beats(recording);
        Beats labelled = classifier.classify(recording, found, MethodContext.DEFAULT);
        gross = gross.plus(Ec57.standard().compare(truth, labelled));
      }
    }
    out.println("svdb: VEB " + gross.veb() + ", SVEB " + gross.sveb());
  }
}
