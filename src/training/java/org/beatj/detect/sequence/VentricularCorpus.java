package org.beatj.detect.sequence;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongFunction;
import org.beatj.beat.Beats;
import org.beatj.beat.Species;
import org.beatj.io.wfdb.Annotations;
import org.beatj.signal.Recording;
import org.beatj.training.Losses;
import org.beatj.training.PatientFolds;
import org.beatj.training.SeededRandom;
import org.beatj.training.augment.Clip;
import org.beatj.training.augment.NoiseBank;
import org.beatj.training.rhythm.ReferenceRhythm;
import org.beatj.training.rhythm.RhythmRecord;

/** The examples that the {@link VentricularNetwork} learns from. */
final class VentricularCorpus {
  /** The kinds of example, each with its number of shares in a batch. */
  enum Source {
    CUDB(6),
    VFDB(2),
    HOLTERS(1),
    STRIPS(1),
    NOISE(1),
    NOISY_BEATS(1),
    FAST_BEATS(1),
    WIDE_BEATS(1),
    ARREST(1),
    MADE_UP(1);

    final int shares;

    Source(int shares) {
      this.shares = shares;
    }
  }

  /** What a second shows. */
  private enum Truth {
    FIBRILLATION(1, 0),
    BEATS(0, 1),
    /** Much of what vfdb calls tachycardia is what cudb calls fibrillation. */
    TACHYCARDIA(Losses.UNLABELLED, Losses.UNLABELLED),
    NO_BEATS(0, 0),
    PERHAPS_BEATS(0, Losses.UNLABELLED);

    final int fibrillating;
    final int beating;

    Truth(int fibrillating, int beating) {
      this.fibrillating = fibrillating;
      this.beating = beating;
    }
  }

  private static final int NO_PATIENT = PatientFolds.COUNT;

  final Map<Source, List<VentricularExample>> examples = new EnumMap<>(Source.class);
  private final SeededRandom random = new SeededRandom(1);
  private final VentricularVariations variations;

  VentricularCorpus(PatientFolds folds) {
    variations = new VentricularVariations(new NoiseBank(folds.folder("nstdb")), random);
    RhythmRecord.all(folds, "cudb").forEach(r -> addArrests(Source.CUDB, r, r.fold(folds), 6));
    RhythmRecord.all(folds, "vfdb").forEach(r -> addArrests(Source.VFDB, r, r.fold(folds), 2));
    for (String database : List.of("mitdb", "svdb")) {
      RhythmRecord.all(folds, database).forEach(record -> addHolter(record, record.fold(folds)));
    }
    for (RhythmRecord strip : RhythmRecord.all(folds, "cinc2017")) {
      add(Source.STRIPS, strip.recording(), sample -> Truth.PERHAPS_BEATS, strip.fold(folds));
    }
    for (int i = 0; i < 600; i++) {
      Recording noise = Recording.of(250, variations.noise(250, 8000));
      add(Source.NOISE, noise, sample -> Truth.NO_BEATS, NO_PATIENT);
    }
  }

  /** Adds a record of a cardiac arrest as it is, and copies with noise and at other speeds. */
  private void addArrests(Source source, RhythmRecord record, int fold, int copies) {
    Recording recording = record.recording();
    Beats beats = record.annotations().beats(recording);
    long reach = (long) (1.5 * recording.rate());
    LongFunction<Truth> truth =
        sample -> {
          boolean beating = beats.indexFrom(sample + reach) > beats.indexFrom(sample - reach);
          return truth(record.at(sample), beating || source == Source.VFDB);
        };
    for (int copy = 0; copy <= copies; copy++) {
      for (float[] lead : Clip.samples(recording)) {
        if (copy > 0) {
          variations.roughen(lead, recording.rate());
        }
        double speed = copy > 0 ? random.scale(0.85, 1.2) : 1;
        add(source, Recording.of(speed * recording.rate(), lead), truth, fold);
      }
    }
  }

  private static Truth truth(ReferenceRhythm rhythm, boolean beating) {
    return switch (rhythm) {
      case VENTRICULAR_FIBRILLATION -> Truth.FIBRILLATION;
      case VENTRICULAR_TACHYCARDIA -> Truth.TACHYCARDIA;
      default -> beating ? Truth.BEATS : Truth.NO_BEATS;
    };
  }

  private void addHolter(RhythmRecord record, int fold) {
    Annotations annotations = record.annotations();
    for (int lead = 0; lead < 2; lead++) {
      Clip whole = Clip.of(record.recording().select(lead), annotations);
      add(Source.HOLTERS, whole.recording(), sample -> truth(record.at(sample), true), fold);
      if (annotations.flutter().isEmpty()) {
        addLookalikes(whole, fold);
        addInterruptions(whole, fold);
      }
    }
  }

  private void addLookalikes(Clip whole, int fold) {
    // The faster of these are like a small animal's ECG that is taken for a human's.
    Clip fast = excerpt(whole, 200);
    double rate = fast.rate() * (random.chance(0.5) ? random.scale(1.3, 2) : random.scale(2, 8));
    add(Source.FAST_BEATS, Recording.of(rate, fast.leads()), sample -> Truth.BEATS, fold);
    for (int i = 0; i < 4; i++) {
      Clip wide = excerpt(whole, 60);
      double speed = Math.min(2, random.between(50, 150) / (wide.beats().length + 1));
      VentricularVariations.widen(wide, speed * random.between(0.06, 0.2));
      add(
          Source.WIDE_BEATS,
          Recording.of(speed * wide.rate(), wide.leads()),
          s -> Truth.BEATS,
          fold);
      for (int k = 0; k < 2; k++) {
        Clip noisy = excerpt(whole, 40);
        variations.bury(noisy);
        add(Source.NOISY_BEATS, noisy.recording(), sample -> Truth.PERHAPS_BEATS, fold);
      }
    }
  }

  private void addInterruptions(Clip whole, int fold) {
    for (int i = 0; i < 4; i++) {
      Clip clip = excerpt(whole, 60);
      boolean arrest = i % 2 == 0;
      int count = clip.samples(random.scale(3, arrest ? 25 : 55));
      int from = random.below(clip.length() - count);
      if (arrest) {
        variations.arrest(clip, from, from + count);
      } else {
        variations.fibrillate(clip, from, from + count);
      }
      Truth inside = arrest ? Truth.NO_BEATS : Truth.FIBRILLATION;
      add(
          arrest ? Source.ARREST : Source.MADE_UP,
          clip.recording(),
          sample -> sample >= from && sample < from + count ? inside : Truth.BEATS,
          fold);
    }
  }

  private Clip excerpt(Clip whole, double seconds) {
    int count = whole.samples(seconds);
    return whole.cut(random.below(whole.length() - count), count);
  }

  /** Adds the stretches of one lead that the network would be asked about. */
  private void add(Source source, Recording lead, LongFunction<Truth> truths, int fold) {
    long length = DetectorSegment.reader(lead, Species.HUMAN).length();
    DetectorSegment segment = new DetectorSegment(lead, Species.HUMAN, 0, length);
    List<int[]> stretches = VentricularFibrillation.unclear(segment);
    if (stretches.isEmpty()) {
      return;
    }
    Candidate[] beats = BeatSearch.beats(segment, DetectorNetwork.shipped());
    for (int[] blocks : stretches) {
      int size = blocks[1] - blocks[0];
      VentricularExample example =
          new VentricularExample(
              OscillationFeatures.of(segment.envelopes[0], beats, blocks[0], blocks[1]).channels(),
              new int[size],
              new int[size],
              fold);
      for (int i = 0; i < size; i++) {
        int block = blocks[0] + i;
        Truth truth = truths.apply((long) segment.toRecording((block + 0.5) * LeadEnvelope.RATE));
        // An episode goes on where the recorder is overloaded, but nothing there shows it.
        int first = block * LeadEnvelope.BLOCK;
        boolean seen =
            segment.envelopes[0].live(first - 40, first + 2 * LeadEnvelope.BLOCK - 1) > 0.9;
        example.fibrillating()[i] = seen ? truth.fibrillating : Math.min(0, truth.fibrillating);
        example.beating()[i] = truth.beating;
      }
      // A long stretch is drawn more often, up to a point.
      VentricularExample[] draws = new VentricularExample[Math.min(6, (size + 31) / 32)];
      Arrays.fill(draws, example);
      examples.computeIfAbsent(source, key -> new ArrayList<>()).addAll(List.of(draws));
    }
  }
}
