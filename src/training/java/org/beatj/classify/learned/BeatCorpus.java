package org.beatj.classify.learned;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.beatj.beat.Beats;
import org.beatj.classify.learned.BeatExample.Source;
import org.beatj.io.Recordings;
import org.beatj.signal.Recording;
import org.beatj.training.SeededRandom;
import org.beatj.training.Split;
import org.beatj.training.augment.NoiseBank;

/**
 * Makes the examples of one fold's patients. Borrowed beats, rhythms and artefacts come from the
 * same fold, so the examples serve every split that trains on it.
 */
final class BeatCorpus {
  private static final int LONG_EXCERPTS = 16;
  private static final int SHORT_EXCERPTS = 32;
  private static final int SPLICES = 24;

  /** How many times a strip of twelve leads is used, each time with two of them. */
  private static final int LEAD_PAIRS = 3;

  private final Split split;
  private final SeededRandom random;
  private final List<BeatExample> examples = new ArrayList<>();
  private final ContactArtefacts artefacts = new ContactArtefacts();
  private final List<LabelledEcg> holters = new ArrayList<>();
  private final List<LabelledEcg> strips = new ArrayList<>();

  /** The strips whose normal beats are spliced into other rhythms. */
  private final List<LabelledEcg> donors = new ArrayList<>();

  private BeatCorpus(Split split) {
    this.split = split;
    random = new SeededRandom(split.fold());
  }

  /** Returns the examples of the patients whom a split holds out. */
  static List<BeatExample> heldOut(Split split) {
    BeatCorpus corpus = new BeatCorpus(split);
    List.of("mitdb", "svdb").forEach(corpus::readHolters);
    corpus.readHandHeldStrips();
    List.of("chapman", "ludb", "ludb-more").forEach(corpus::readTwelveLeadStrips);
    corpus.readQtDatabase();
    corpus.vary(new NoiseBank(split.folder("nstdb")));
    return corpus.examples;
  }

  /** Returns the diagnosis of each strip of cinc2017. */
  static Map<String, StripDiagnosis> handHeldDiagnoses(Split split) {
    return read(split.folder("cinc2017").resolve("labels.tsv"))
        .lines()
        .map(line -> line.split("\t"))
        .collect(Collectors.toMap(row -> row[0], row -> StripDiagnosis.ofChallenge(row[1])));
  }

  private static String read(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Path file(String database, String name) {
    return split.folder(database).resolve(name);
  }

  private void readHolters(String database) {
    for (String name : split.heldOut(database)) {
      Recording recording = Recordings.open(file(database, name + ".hea"));
      LabelledEcg ecg = LabelledEcg.annotated(recording, file(database, name + ".atr"));
      holters.add(ecg);
      for (Recording leads : List.of(recording, recording.select(0))) {
        examples.addAll(
            BeatExample.atTrueBeats(Source.HOLTER, leads, ecg.beats(), recording.rate()));
      }
    }
  }

  private void readHandHeldStrips() {
    Map<String, StripDiagnosis> diagnoses = handHeldDiagnoses(split);
    for (String name : split.heldOut("cinc2017")) {
      StripDiagnosis diagnosis = diagnoses.get(name);
      for (LabelledEcg strip :
          label(Recordings.open(file("cinc2017", name + ".hea")), diagnosis, true)) {
        if (diagnosis == StripDiagnosis.SINUS) {
          artefacts.collect(strip);
          donors.add(strip);
        }
        if (diagnosis != StripDiagnosis.NOISE) {
          strips.add(strip);
        }
      }
    }
  }

  private void readTwelveLeadStrips(String database) {
    for (String name : split.heldOut(database)) {
      Path header = file(database, name + ".hea");
      StripDiagnosis diagnosis = StripDiagnosis.ofHeader(read(header));
      for (LabelledEcg strip : label(Recordings.open(header), diagnosis, false)) {
        for (int i = 0; i < LEAD_PAIRS; i++) {
          int first = random.below(12);
          strips.add(strip.select(first, (first + 1 + random.below(11)) % 12));
        }
        if (diagnosis == StripDiagnosis.SINUS) {
          donors.add(strip.select(random.below(2), 6 + random.below(6)));
        }
      }
    }
  }

  /** Its records of sudden deaths have sick hearts' shapes, and are in no other database here. */
  private void readQtDatabase() {
    for (String name : split.heldOut("qtdb")) {
      if (name.matches("sel\\d\\d")) {
        for (LabelledEcg ecg :
            label(Recordings.open(file("qtdb", name + ".hea")), StripDiagnosis.OTHER, false)) {
          for (int i = 0; i < SPLICES / 3; i++) {
            donors.add(ecg.excerpt(random.between(0, ecg.duration() - 60), 60));
          }
        }
      }
    }
  }

  /** Returns a recording with the detector's beats, if it has a few, and may keep it as it is. */
  private List<LabelledEcg> label(Recording recording, StripDiagnosis diagnosis, boolean kept) {
    Beats beats = BeatExample.detect(recording);
    if (beats.size() < 4) {
      return List.of();
    }
    BeatFeatures features = BeatExample.describe(recording, beats);
    List<TrueBeat> labelled = diagnosis.label(beats, features);
    if (kept) {
      examples.add(
          new BeatExample(
              Source.STRIP, features, labelled.stream().map(TrueBeat::classes).toList()));
    }
    return List.of(LabelledEcg.of(recording, labelled));
  }

  private void vary(NoiseBank noises) {
    BeatAugmentation augmentation = new BeatAugmentation(noises, artefacts, random);
    BeatSplicer splicer = new BeatSplicer(noises, new RecordedRhythms(split), holters);
    for (LabelledEcg holter : holters) {
      for (int i = 0; i < LONG_EXCERPTS + SHORT_EXCERPTS; i++) {
        double seconds = i < LONG_EXCERPTS ? random.scale(120, 720) : random.scale(8, 60);
        examples.addAll(augmentation.apply(Source.VARIED_HOLTER, excerpt(holter, seconds)));
      }
      for (int i = 0; i < SPLICES; i++) {
        splicer
            .play(holter, 240, random)
            .ifPresent(
                spliced -> {
                  examples.addAll(
                      augmentation.apply(Source.SPLICED, excerpt(spliced, random.scale(8, 60))));
                  examples.addAll(augmentation.apply(Source.SPLICED, spliced));
                });
      }
    }
    for (LabelledEcg strip : strips) {
      examples.addAll(augmentation.apply(Source.STRIP, strip.excerpt(0, strip.duration())));
    }
    for (LabelledEcg donor : donors) {
      int last = donor.leads().length - 1;
      splicer
          .play(donor.select(0, last), random.scale(20, 180), random)
          .map(spliced -> last == 0 ? spliced.select(0) : spliced)
          .ifPresent(spliced -> examples.addAll(augmentation.apply(Source.SPLICED, spliced)));
    }
  }

  private LabelledEcg excerpt(LabelledEcg ecg, double seconds) {
    return ecg.excerpt(random.between(0, Math.max(0, ecg.duration() - seconds)), seconds);
  }
}
