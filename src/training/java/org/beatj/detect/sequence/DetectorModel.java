package org.beatj.detect.sequence;

import java.io.PrintStream;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.beatj.beat.Species;
import org.beatj.evaluate.Score;
import org.beatj.method.MethodContext;
import org.beatj.nn.Operations;
import org.beatj.nn.Vectors;
import org.beatj.signal.Recording;
import org.beatj.training.FoldModels;
import org.beatj.training.GradientTape;
import org.beatj.training.LearnedModel;
import org.beatj.training.Losses;
import org.beatj.training.SeededRandom;
import org.beatj.training.Split;
import org.beatj.training.Trainer;

/** Trains the default detector pass by pass, each on what the ones before leave in doubt. */
public final class DetectorModel implements LearnedModel<DetectorNetwork> {
  private static final long SEED = 20_261_221;
  private static final int BATCH = 512;

  /** By pass, the clips that it learns from. */
  private static final int[] CLIPS = {7500, 18_000, 12_000};

  /** By pass, how often an example is drawn on average. */
  private static final int[] EPOCHS = {3, 6, 5};

  @Override
  public String name() {
    return "detector";
  }

  @Override
  public DetectorNetwork network() {
    return new DetectorNetwork();
  }

  @Override
  public DetectorNetwork train(Split split) {
    DetectorCorpus corpus = new DetectorCorpus(split);
    DetectorNetwork network = network();
    for (ScoringPass pass : ScoringPass.values()) {
      long seed = SEED + 1_000_000L * pass.ordinal();
      List<CandidateExample> examples =
          IntStream.range(0, CLIPS[pass.ordinal()])
              .parallel()
              .mapToObj(i -> CandidateExample.of(corpus.draw(seed + i), network, pass))
              .flatMap(List::stream)
              .toList();
      SeededRandom random = new SeededRandom(seed);
      Trainer.initialise(network.layers(pass), random);
      new Trainer(EPOCHS[pass.ordinal()] * examples.size() / BATCH, 0.008, 0.02)
          .fit(network.layers(pass), tape -> loss(network, pass, examples, random, tape));
    }
    return network;
  }

  private static double loss(
      DetectorNetwork network,
      ScoringPass pass,
      List<CandidateExample> examples,
      SeededRandom random,
      GradientTape tape) {
    CandidateExample[] batch = new CandidateExample[BATCH];
    int[] starts = new int[BATCH + 1];
    int[] labels = new int[BATCH];
    for (int i = 0; i < BATCH; i++) {
      batch[i] = random.oneOf(examples);
      starts[i + 1] = starts[i] + batch[i].rows().length;
      labels[i] = batch[i].beat() ? 1 : 0;
    }
    float[][] features = new float[pass.features.size()][starts[BATCH]];
    for (int i = 0; i < BATCH; i++) {
      CandidateScorer.store(batch[i].rows(), batch[i].rows().length, features, starts[i]);
    }
    return loss(network.outputs(pass, features, tape), starts, labels, tape);
  }

  /** The logistic loss of each candidate, whose gradient its cases share by their trust. */
  private static double loss(float[][] outputs, int[] starts, int[] labels, GradientTape tape) {
    float[] logOdds = new float[BATCH];
    for (int i = 0; i < BATCH; i++) {
      logOdds[i] = DetectorNetwork.logOdds(outputs, starts[i], starts[i + 1]);
    }
    double loss = Losses.logistic(tape, logOdds, labels, Vectors.filled(BATCH, 1));
    float[] errors = tape.gradient(logOdds);
    float[][] slopes = tape.gradient(outputs);
    for (int i = 0; i < BATCH; i++) {
      float total = 0;
      for (int k = starts[i]; k < starts[i + 1]; k++) {
        total += DetectorNetwork.trust(outputs, k);
      }
      for (int k = starts[i]; k < starts[i + 1]; k++) {
        slopes[0][k] = errors[i] * DetectorNetwork.trust(outputs, k) / total;
        slopes[1][k] = slopes[0][k] * (outputs[0][k] - logOdds[i]) * 0.693f;
      }
    }
    return loss;
  }

  @Override
  public void crossValidate(FoldModels models, PrintStream out) {
    for (String database : List.of("svdb", "mitdb")) {
      Score score = Score.EMPTY;
      for (Split split : models.splits()) {
        SequenceDetector detector = new SequenceDetector(models.network(this, split));
        score =
            score.plus(split.score(database, ecg -> detector.detect(ecg, MethodContext.DEFAULT)));
      }
      out.println(database + ": QRS " + score.qrs());
    }
  }

  /** Prints what each pass sees of the candidate that is nearest to a sample. */
  @Override
  public void printFeatures(Recording recording, long sample, PrintStream out) {
    DetectorNetwork network = DetectorNetwork.shipped();
    DetectorSegment segment = DetectedBeats.segmentAt(recording, Species.HUMAN, sample);
    for (ScoringPass pass : ScoringPass.values()) {
      BeatSearch search = new BeatSearch(segment);
      float[][][] described = CandidateExample.describe(search, segment, network, pass);
      Candidate[] candidates = search.candidates();
      ToDoubleFunction<Integer> position = i -> segment.toRecording(candidates[i].sample);
      IntStream.range(0, candidates.length)
          .boxed()
          .min(Comparator.comparingDouble(i -> Math.abs(position.applyAsDouble(i) - sample)))
          .ifPresent(
              i -> {
                out.printf("%s pass, candidate at sample %.0f%n", pass, position.applyAsDouble(i));
                print(pass, described[i], candidates[i].logOdds, out);
              });
    }
  }

  private static void print(ScoringPass pass, float[][] rows, float settled, PrintStream out) {
    float logOdds = settled;
    if (rows.length > 0) {
      float[][] features = new float[pass.features.size()][rows.length];
      CandidateScorer.store(rows, rows.length, features, 0);
      for (int i = 0; i < features.length; i++) {
        LearnedModel.printFeature(pass.features.get(i), features[i], out);
      }
      float[][] outputs = DetectorNetwork.shipped().outputs(pass, features, Operations.INFERENCE);
      logOdds = DetectorNetwork.logOdds(outputs, 0, rows.length);
    }
    LearnedModel.printFeature("= log-odds", new float[] {logOdds}, out);
  }
}
