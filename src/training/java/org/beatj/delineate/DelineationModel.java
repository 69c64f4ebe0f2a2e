package org.beatj.delineate;

import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import org.beatj.training.FoldModels;
import org.beatj.training.GradientTape;
import org.beatj.training.LearnedModel;
import org.beatj.training.PatientFolds;
import org.beatj.training.SeededRandom;
import org.beatj.training.Split;
import org.beatj.training.Trainer;

/** Trains and judges the {@link DelineationNetwork}. */
public final class DelineationModel implements LearnedModel<DelineationNetwork> {
  private static final long SEED = 1;
  private static final int STEPS = 18_000;

  /** The inputs of one step. */
  private static final int PASSES = 2;

  /** Creates it. */
  public DelineationModel() {}

  @Override
  public String name() {
    return "waves";
  }

  @Override
  public DelineationNetwork network() {
    return new DelineationNetwork();
  }

  @Override
  public DelineationNetwork train(Split split) {
    SeededRandom random = new SeededRandom(SEED);
    WaveCorpus corpus = new WaveCorpus(split);
    WaveAugmenter augmenter = new WaveAugmenter(split.folder("nstdb"), random);
    DelineationNetwork network = network();
    Trainer.initialise(network.layers(), random);
    // A fold has fewer patients, and sees each as often.
    int share = split.fold() == Split.NONE ? PatientFolds.COUNT : PatientFolds.COUNT - 1;
    new Trainer(STEPS * share / PatientFolds.COUNT, 0.005, 0.07)
        .fit(
            network.layers(),
            tape -> {
              double loss = 0;
              for (int pass = 0; pass < PASSES; pass++) {
                loss += loss(network, tape, draw(corpus, augmenter, random), random);
              }
              return loss;
            });
    return network;
  }

  /** Draws beats whose leads fill the slots of one input. */
  private static List<WaveExample> draw(
      WaveCorpus corpus, WaveAugmenter augmenter, SeededRandom random) {
    List<WaveExample> beats = new ArrayList<>();
    for (int free = DelineationInput.SLOTS; free > 0; ) {
      WaveExample beat = corpus.draw(random);
      if (beat.leads().size() <= free
          && beat.leads().stream().allMatch(lead -> Math.abs(lead.signedHeight()) > 0)) {
        beats.add(augmenter.vary(beat));
        free -= beat.leads().size();
      }
    }
    return beats;
  }

  private static double loss(
      DelineationNetwork network, GradientTape tape, List<WaveExample> beats, SeededRandom random) {
    DelineationInput input = new DelineationInput();
    int slot = 0;
    for (WaveExample beat : beats) {
      for (BeatWindow lead : beat.leads()) {
        float height = (float) random.factor(0.2) * (random.chance(0.2) ? -1 : 1);
        input.put(slot++, lead, height * lead.signedHeight(), beat.joint(), beat.rodent());
      }
    }
    float[][] output = network.run(tape, input);
    float[][] gradient = tape.gradient(output);
    float share = 1f / (PASSES * DelineationInput.SLOTS);
    double loss = 0;
    slot = 0;
    for (WaveExample beat : beats) {
      int leads = beat.leads().size();
      MarkScores scores = new MarkScores();
      for (int lead = 0; lead < leads; lead++) {
        scores.add(output, slot + lead, 1f / leads);
      }
      loss += share * DelineationLoss.differentiate(scores, beat);
      for (int lead = 0; lead < leads; lead++) {
        scores.addTo(gradient, slot++, share / leads);
      }
    }
    return loss;
  }

  @Override
  public void crossValidate(FoldModels models, PrintStream out) {
    DelineationScores scores = new DelineationScores();
    for (Split split : models.splits()) {
      scores.add(split, new WaveDelineator(models.network(this, split)));
    }
    scores.print(out);
  }
}
