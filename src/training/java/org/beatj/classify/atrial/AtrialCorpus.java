package org.beatj.classify.atrial;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongToIntFunction;
import org.beatj.beat.BeatClass;
import org.beatj.beat.Beats;
import org.beatj.classify.learned.BeatNetwork;
import org.beatj.classify.learned.LearnedClassifier;
import org.beatj.detect.sequence.SequenceDetector;
import org.beatj.method.MethodContext;
import org.beatj.signal.Recording;
import org.beatj.training.Losses;
import org.beatj.training.PatientFolds;
import org.beatj.training.SeededRandom;
import org.beatj.training.augment.Clip;
import org.beatj.training.augment.NoiseBank;
import org.beatj.training.augment.NoiseBank.Kind;
import org.beatj.training.rhythm.RhythmRecord;

/** The examples that the {@link AtrialNetwork} learns from, at the default detector's beats. */
final class AtrialCorpus {
  /** The kinds of example. */
  enum Source {
    STRIPS,
    VARIED_STRIPS,
    TWELVE_LEADS,
    MITDB,
    SVDB,
    /** Made-up flutter, and the same ECGs without it. */
    FLUTTER,
    /** ECGs as fast as a rodent's that is taken for a human's, so that beats are missed. */
    TOO_FAST,
    AFDB,
    LTSTDB,
    VITALDB
  }

  private static final MethodContext CONTEXT = MethodContext.DEFAULT.withThreads(1);
  private static final List<Kind> NOISES =
      List.of(Kind.MOTION, Kind.MUSCLE, Kind.MUSCLE, Kind.WANDER, Kind.COLOURED, Kind.TREMOR);

  /** svdb marks no rhythms, but only outside fibrillation does it have S beats. */
  private static final int NEAR_S_BEAT = 12;

  final Map<Source, List<AtrialExample>> examples = new EnumMap<>(Source.class);
  private final SeededRandom random = new SeededRandom(1);
  private final NoiseBank noises;

  /** Only its features are used, so it needs no weights. */
  private final LearnedClassifier classifier =
      new LearnedClassifier(new BeatNetwork(), new AtrialNetwork());

  AtrialCorpus(PatientFolds folds) {
    noises = new NoiseBank(folds.folder("nstdb"));
    for (Source source : Source.values()) {
      examples.put(source, new ArrayList<>());
    }
    for (RhythmRecord strip : RhythmRecord.all(folds, "cinc2017")) {
      addStrip(strip, Source.STRIPS, Source.VARIED_STRIPS, strip.fold(folds));
    }
    for (String database : List.of("chapman", "ludb", "ludb-more")) {
      for (RhythmRecord strip : RhythmRecord.all(folds, database)) {
        addStrip(strip, Source.TWELVE_LEADS, Source.TWELVE_LEADS, strip.fold(folds));
      }
    }
    for (RhythmRecord record : RhythmRecord.all(folds, "mitdb")) {
      LongToIntFunction labels = sample -> record.at(sample).isAtrial() ? 1 : 0;
      add(Source.MITDB, record.recording(), labels, record.fold(folds));
      addTooFast(record, record.fold(folds));
    }
    for (RhythmRecord record : RhythmRecord.all(folds, "svdb")) {
      Beats reference = record.annotations().beats();
      add(Source.SVDB, record.recording(), s -> label(reference, s), record.fold(folds));
    }
    examples.put(Source.AFDB, IntervalCorpus.holters(folds, "rhythms/afdb", "qrs"));
    examples.put(Source.LTSTDB, IntervalCorpus.holters(folds, "rhythms/ltstdb", "atr"));
    examples.put(Source.VITALDB, IntervalCorpus.operations(folds));
  }

  private void addTooFast(RhythmRecord record, int fold) {
    Clip whole = Clip.of(record.recording(), record.annotations());
    for (int i = 0; i < 8; i++) {
      int count = whole.samples(300);
      Clip part = whole.cut(random.below(whole.length() - count), count);
      add(
          Source.TOO_FAST,
          Recording.of(part.rate() * random.scale(4, 11), part.leads()[i % 2]),
          s -> 0,
          fold);
    }
  }

  private static int label(Beats reference, long sample) {
    int index = reference.indexFrom(sample);
    int end = Math.min(reference.size(), index + NEAR_S_BEAT);
    for (int b = Math.max(0, index - NEAR_S_BEAT); b < end; b++) {
      if (reference.get(b).label() == BeatClass.S) {
        return 0;
      }
    }
    return Losses.UNLABELLED;
  }

  private void addStrip(RhythmRecord strip, Source source, Source varied, int fold) {
    int label = strip.at(0).isAtrial() ? 1 : 0;
    Recording recording = strip.recording();
    Recording loaded = Recording.of(recording.rate(), Clip.samples(recording));
    Beats beats = add(source, loaded, sample -> label, fold);
    Recording few =
        loaded.leads().size() > 1
            ? loaded.select(1, 6, random.oneOf(List.of(0, 2, 5, 10)))
            : loaded;
    Clip clip = Clip.of(few, beats);
    add(varied, vary(clip.cut(0, clip.length())), sample -> label, fold);
    int count = Math.min(clip.length(), clip.samples(random.between(10, 16)));
    Clip part = clip.cut(random.below(clip.length() - count + 1), count);
    add(varied, vary(part), sample -> label, fold);
    if (label == 0 && isSteady(beats)) {
      boolean flutters = random.chance(0.6);
      add(
          Source.FLUTTER,
          FlutterWaves.conduct(clip, flutters, random),
          s -> flutters ? 1 : 0,
          fold);
    }
  }

  private static boolean isSteady(Beats beats) {
    for (int b = 2; b < beats.size(); b++) {
      if (!(Math.abs(beats.rrMs(b) / beats.rrMs(b - 1) - 1) < 0.1)) {
        return false;
      }
    }
    return beats.size() > 8 && beats.unreadable().isEmpty();
  }

  /** Returns a clip with a little noise, and at another speed. */
  private Recording vary(Clip clip) {
    for (int lead = 0; lead < clip.leads().length; lead++) {
      Kind kind = random.oneOf(NOISES);
      double size = clip.height(lead) * random.scale(0.008, kind == Kind.WANDER ? 0.5 : 0.06);
      noises.add(kind, size, clip.leads()[lead], 0, clip.length(), clip.rate(), random);
    }
    return Recording.of(clip.rate() * random.scale(0.85, 1.18), clip.leads());
  }

  private Beats add(Source source, Recording recording, LongToIntFunction labels, int fold) {
    Beats beats = new SequenceDetector().detect(recording, CONTEXT);
    classifier.classify(
        recording,
        beats,
        CONTEXT,
        segment -> {
          AtrialInput input = segment.atrialInput();
          int[] truth = new int[input.size()];
          for (int b = 0; b < truth.length; b++) {
            truth[b] = labels.applyAsInt(beats.get(segment.first() + b).sample());
          }
          if (truth.length >= AtrialFibrillation.FEWEST_BEATS) {
            AtrialFeatures features = AtrialFeatures.of(input, 0, truth.length);
            examples.get(source).add(new AtrialExample(features, truth, fold));
          }
        });
    return beats;
  }
}
