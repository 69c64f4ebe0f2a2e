package org.beatj.classify.atrial;

import static org.beatj.beat.RhythmEpisode.Kind.ATRIAL_FIBRILLATION;
import static org.beatj.classify.atrial.AtrialCorpus.Source.AFDB;
import static org.beatj.classify.atrial.AtrialCorpus.Source.FLUTTER;
import static org.beatj.classify.atrial.AtrialCorpus.Source.LTSTDB;
import static org.beatj.classify.atrial.AtrialCorpus.Source.MITDB;
import static org.beatj.classify.atrial.AtrialCorpus.Source.STRIPS;
import static org.beatj.classify.atrial.AtrialCorpus.Source.SVDB;
import static org.beatj.classify.atrial.AtrialCorpus.Source.TOO_FAST;
import static org.beatj.classify.atrial.AtrialCorpus.Source.TWELVE_LEADS;
import static org.beatj.classify.atrial.AtrialCorpus.Source.VARIED_STRIPS;
import static org.beatj.classify.atrial.AtrialCorpus.Source.VITALDB;

import java.io.PrintStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.beatj.beat.Beat;
import org.beatj.beat.BeatClass;
import org.beatj.beat.Beats;
import org.beatj.beat.Species;
import org.beatj.classify.atrial.AtrialCorpus.Source;
import org.beatj.classify.learned.ClassifierModel;
import org.beatj.classify.learned.LearnedClassifier;
import org.beatj.detect.sequence.SequenceDetector;
import org.beatj.detect.sequence.VentricularModel;
import org.beatj.measure.Measure;
import org.beatj.measure.Measures;
import org.beatj.method.MethodContext;
import org.beatj.nn.FastMath;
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
import org.beatj.training.rhythm.ReferenceRhythm;
import org.beatj.training.rhythm.RhythmRecord;

/** How the recognition of atrial fibrillation and flutter is trained and judged. */
public final class AtrialModel implements LearnedModel<AtrialNetwork> {
  private static final Trainer TRAINER = new Trainer(1400, 0.008, 0.1);
  private static final int BATCH = 2048;

  /** The shares of the sources in batches of one lead, of three leads and of intervals alone. */
  private static final Map<Source, Integer> ONE_LEAD =
      Map.of(
          STRIPS,
          16,
          VARIED_STRIPS,
          14,
          TWELVE_LEADS,
          3,
          MITDB,
          3,
          SVDB,
          6,
          FLUTTER,
          3,
          TOO_FAST,
          1);

  private static final Map<Source, Integer> SEVERAL_LEADS =
      Map.of(TWELVE_LEADS, 6, MITDB, 2, SVDB, 3, FLUTTER, 1);
  private static final Map<Source, Integer> INTERVALS =
      Map.of(STRIPS, 1, AFDB, 1, LTSTDB, 1, VITALDB, 2);

  /** The share of labels that is taken to be wrong, so that plain contradictions teach little. */
  private static final float WRONG = 0.04f;

  /** Made when it is first needed, and shared by the folds. */
  private AtrialCorpus corpus;

  @Override
  public String name() {
    return "atrial";
  }

  @Override
  public AtrialNetwork network() {
    return new AtrialNetwork();
  }

  @Override
  public AtrialNetwork train(Split split) {
    corpus = corpus == null ? new AtrialCorpus(split.folds()) : corpus;
    List<List<AtrialExample>> oneLead = sources(ONE_LEAD, split);
    List<List<AtrialExample>> severalLeads = sources(SEVERAL_LEADS, split);
    List<List<AtrialExample>> intervals = sources(INTERVALS, split);
    Standardiser[] scales = {
      Standardiser.of(oneLead.get(0).stream().map(each -> each.features().intervals).toList()),
      Standardiser.of(oneLead.get(0).stream().map(each -> each.features().leads[0]).toList())
    };
    AtrialNetwork network = network();
    SeededRandom random = new SeededRandom(1);
    Trainer.initialise(network.layers(), random);
    TRAINER.fit(
        network.layers(),
        tape -> {
          boolean several = random.chance(0.25);
          AtrialBatch ecg =
              new AtrialBatch(
                  BATCH, several ? 3 : 1, several ? severalLeads : oneLead, scales, random);
          AtrialBatch times = new AtrialBatch(BATCH / 2, 0, intervals, scales, random);
          float[] alone = network.intervalLogOdds(times.features.intervals, times.groups, tape);
          Arrays.fill(times.weights, 0.5f);
          return tolerantLoss(tape, network.logOdds(ecg.features, ecg.groups, tape), ecg)
              + Losses.logistic(tape, alone, times.labels, times.weights);
        });
    scales[0].foldInto(network.intervalInput);
    scales[1].foldInto(network.leadInput);
    return network;
  }

  private List<List<AtrialExample>> sources(Map<Source, Integer> shares, Split split) {
    List<List<AtrialExample>> sources = new ArrayList<>();
    new EnumMap<>(shares)
        .forEach(
            (source, count) -> {
              List<AtrialExample> examples = new ArrayList<>(corpus.examples.get(source));
              examples.removeIf(example -> example.fold() == split.fold());
              sources.addAll(Collections.nCopies(count, examples));
            });
    return sources;
  }

  private static double tolerantLoss(GradientTape tape, float[] logOdds, AtrialBatch batch) {
    for (int b = 0; b < logOdds.length; b++) {
      float agreement = FastMath.logistic(batch.labels[b] == 1 ? logOdds[b] : -logOdds[b]);
      batch.weights[b] = agreement / (agreement + WRONG);
    }
    return Losses.logistic(tape, logOdds, batch.labels, batch.weights);
  }

  @Override
  public void crossValidate(FoldModels models, PrintStream out) {
    List<Function<Recording, Beats>> analyses = new ArrayList<>();
    VentricularModel ventricular = new VentricularModel();
    for (Split split : models.splits()) {
      SequenceDetector detector = ventricular.detector(models, split);
      LearnedClassifier classifier =
          new LearnedClassifier(
              models.network(new ClassifierModel(), split), models.network(this, split));
      MethodContext context = MethodContext.DEFAULT;
      analyses.add(ecg -> classifier.classify(ecg, detector.detect(ecg, context), context));
    }
    Map<String, EpisodeScore> scores = new LinkedHashMap<>();
    Function<String, EpisodeScore> score =
        name -> scores.computeIfAbsent(name, key -> new EpisodeScore());
    for (String database : List.of("cinc2017", "chapman", "ludb", "ludb-more", "mitdb", "svdb")) {
      for (RhythmRecord record : RhythmRecord.all(models.folds(), database)) {
        Function<Recording, Beats> analysis = analyses.get(record.fold(models.folds()));
        Beats beats = analysis.apply(record.recording());
        if (database.equals("mitdb") || database.equals("svdb")) {
          score
              .apply(database + ", seconds")
              .addTime(record, beats, ATRIAL_FIBRILLATION, any -> true);
          addPremature(record, beats, score.apply(database + ", S beats in an episode"));
        } else {
          boolean flutter = record.at(0) == ReferenceRhythm.ATRIAL_FLUTTER;
          String name = flutter ? "flutter" : database.replace("-more", "");
          addStrip(record, beats, score.apply(name + ", strips"));
          if (name.equals("cinc2017") && record.at(0).isAtrial()) {
            EpisodeScore premature = score.apply("cinc2017, beats labelled S in fibrillation");
            beats.forEach(beat -> premature.add(false, beat.label() == BeatClass.S, 1));
          }
          if (name.equals("chapman")) {
            addStrip(
                record,
                analysis.apply(record.recording().select(1)),
                score.apply("chapman, lead II"));
          }
        }
      }
    }
    scores.forEach((name, result) -> out.println(name + ": " + result));
  }

  private static void addStrip(RhythmRecord strip, Beats beats, EpisodeScore score) {
    double percent = Measures.of(beats, Species.HUMAN).get(Measure.AF_SHARE);
    score.add(strip.at(0).isAtrial(), percent >= 50, 1);
  }

  private static void addPremature(RhythmRecord record, Beats beats, EpisodeScore score) {
    for (Beat beat : record.annotations().beats()) {
      if (beat.label() == BeatClass.S && !record.at(beat.sample()).isAtrial()) {
        score.add(
            false, beats.hasEpisode(ATRIAL_FIBRILLATION, beat.sample(), beat.sample() + 1), 1);
      }
    }
  }

  @Override
  public void printFeatures(Recording recording, long sample, PrintStream out) {
    Beats beats = new SequenceDetector().detect(recording, MethodContext.DEFAULT);
    int next = Math.min(beats.indexFrom(sample), beats.size() - 1);
    new LearnedClassifier()
        .classify(
            recording,
            beats,
            MethodContext.DEFAULT,
            segment -> {
              AtrialInput input = segment.atrialInput();
              int b = next - segment.first();
              if (b >= 0 && b < input.size()) {
                out.println("The beat at sample " + beats.get(next).sample());
                LearnedModel.printFeatures(
                    List.of(AtrialFeatures.intervals(input, 0, input.size())), b, out);
                LearnedModel.printFeatures(
                    IntStream.range(0, input.signals.length)
                        .mapToObj(lead -> AtrialFeatures.lead(input, lead, 0, input.size()))
                        .toList(),
                    b,
                    out);
              }
            });
  }
}
