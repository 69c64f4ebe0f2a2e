package org.beatj.detect.sequence;

import static org.beatj.beat.RhythmEpisode.Kind.VENTRICULAR_FIBRILLATION;
import static org.beatj.training.rhythm.ReferenceRhythm.VENTRICULAR_TACHYCARDIA;

import java.io.PrintStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.beatj.beat.Beats;
import org.beatj.beat.Species;
import org.beatj.method.MethodContext;
import org.beatj.nn.NamedFeatures;
import org.beatj.nn.Vectors;
import org.beatj.signal.Recording;
import org.beatj.training.FoldModels;
import org.beatj.training.GradientTape;
import org.beatj.training.LearnedModel;
import org.beatj.training.Losses;
import org.beatj.training.SeededRandom;
import org.beatj.training.Split;
import org.beatj.training.Standardiser;
import org.beatj.training.Trainer;
import org.beatj.training.rhythm.EpisodeScore;
import org.beatj.training.rhythm.RhythmRecord;

/** How the recognition of ventricular fibrillation is trained and judged. */
public final class VentricularModel implements LearnedModel<VentricularNetwork> {
  private static final Trainer TRAINER = new Trainer(600, 0.008, 0.1);
  private static final int BATCH = 2048;

  /** The deviation of a random offset on each feature of a clip: the patients are few. */
  private static final float OFFSET = 0.7f;

  /** Made when it is first needed, and shared by the folds. */
  private VentricularCorpus corpus;

  /** Returns the detector that hasn't seen the held-out records of a split. */
  public SequenceDetector detector(FoldModels models, Split split) {
    return new SequenceDetector(
        models.network(new DetectorModel(), split), models.network(this, split));
  }

  @Override
  public String name() {
    return "ventricular";
  }

  @Override
  public VentricularNetwork network() {
    return new VentricularNetwork();
  }

  @Override
  public VentricularNetwork train(Split split) {
    corpus = corpus == null ? new VentricularCorpus(split.folds()) : corpus;
    List<List<VentricularExample>> sources = new ArrayList<>();
    corpus.examples.forEach(
        (source, examples) ->
            sources.addAll(
                Collections.nCopies(
                    source.shares,
                    examples.stream().filter(each -> each.fold() != split.fold()).toList())));
    Standardiser scale =
        Standardiser.of(sources.get(0).stream().map(VentricularExample::features).toList());
    VentricularNetwork network = network();
    SeededRandom random = new SeededRandom(1);
    Trainer.initialise(network.layers(), random);
    TRAINER.fit(network.layers(), tape -> loss(network, batch(sources, scale, random), tape));
    scale.foldInto(network.input);
    return network;
  }

  private static double loss(
      VentricularNetwork network, VentricularExample batch, GradientTape tape) {
    float[][] odds = network.logOdds(batch.features(), tape);
    float[] weights = Vectors.filled(BATCH, 1);
    return Losses.logistic(tape, odds[0], batch.fibrillating(), weights)
        + Losses.logistic(tape, odds[1], batch.beating(), weights);
  }

  /** Lays random clips end to end. */
  private static VentricularExample batch(
      List<List<VentricularExample>> sources, Standardiser scale, SeededRandom random) {
    float[][] features = new float[OscillationFeatures.COUNT][BATCH];
    VentricularExample batch =
        new VentricularExample(features, new int[BATCH], new int[BATCH], Split.NONE);
    for (int at = 0; at < BATCH; ) {
      VentricularExample example = random.oneOf(random.oneOf(sources));
      int size = example.beating().length;
      int count = Math.min(BATCH - at, Math.min(size, 10 + random.below(40)));
      int from = random.below(size - count + 1);
      scale.copy(
          example.features(), from, features, at, count, random.normals(features.length, OFFSET));
      System.arraycopy(example.fibrillating(), from, batch.fibrillating(), at, count);
      System.arraycopy(example.beating(), from, batch.beating(), at, count);
      at += count;
    }
    return batch;
  }

  @Override
  public void crossValidate(FoldModels models, PrintStream out) {
    Map<String, EpisodeScore> scores = new LinkedHashMap<>();
    EpisodeScore tachycardia = new EpisodeScore();
    List<SequenceDetector> detectors =
        models.splits().stream().map(split -> detector(models, split)).toList();
    for (String database :
        List.of("cudb", "vfdb", "mitdb", "svdb", "nstdb", "cinc2017", "chapman")) {
      for (RhythmRecord record : RhythmRecord.all(models.folds(), database)) {
        Beats beats =
            detectors
                .get(record.fold(models.folds()))
                .detect(record.recording(), MethodContext.DEFAULT);
        boolean arrests = database.equals("cudb") || database.equals("vfdb");
        for (String name : arrests ? List.of("cudb and vfdb", database) : List.of(database)) {
          scores
              .computeIfAbsent(name, key -> new EpisodeScore())
              .addTime(record, beats, VENTRICULAR_FIBRILLATION, r -> r != VENTRICULAR_TACHYCARDIA);
        }
        tachycardia.addTime(
            record, beats, VENTRICULAR_FIBRILLATION, r -> r == VENTRICULAR_TACHYCARDIA);
      }
    }
    scores.forEach((name, score) -> out.println(name + ", seconds: " + score));
    out.println("ventricular tachycardia, which is left out above, seconds: " + tachycardia);
  }

  @Override
  public void printFeatures(Recording recording, long sample, PrintStream out) {
    DetectorSegment segment = DetectedBeats.segmentAt(recording, Species.HUMAN, sample);
    Candidate[] beats = BeatSearch.beats(segment, DetectorNetwork.shipped());
    int block = (int) ((sample - segment.toRecording(0)) / segment.step() / LeadEnvelope.RATE);
    int from = Math.max(VentricularFibrillation.firstBlock(segment), block - 1);
    List<NamedFeatures> leads = new ArrayList<>();
    for (LeadEnvelope lead : segment.envelopes) {
      leads.add(OscillationFeatures.of(lead, beats, from, block + 1));
    }
    LearnedModel.printFeatures(leads, block - from, out);
  }
}
