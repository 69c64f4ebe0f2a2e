package org.beatj.classify.learned;

import java.util.ArrayList;
import java.util.List;
import org.beatj.classify.learned.BeatExample.Kind;
import org.beatj.signal.Recording;
import org.beatj.training.Dice;
import org.beatj.training.Split;
import org.beatj.training.augment.NoiseBank;

/** The training records, and the examples that are made of them. */
final class BeatCorpus {
  private static final int LONG_EXCERPTS = 24;
  private static final int SHORT_EXCERPTS = 24;
  private static final int SPLICES = 48;

  private final List<TrainingRecord> patients = new ArrayList<>();
  private final NoiseBank noises;
  private final BeatSplicer splicer;

  BeatCorpus(Split split) {
    patients.addAll(read(split, "mitdb"));
    noises = new NoiseBank(split.folder("nstdb"));
    splicer = new BeatSplicer(noises, patients);
    patients.addAll(read(split, "svdb"));
  }

  private static List<TrainingRecord> read(Split split, String database) {
    return split.training(database).stream()
        .map(name -> TrainingRecord.read(split.folder(database), name))
        .toList();
  }

  /** Returns the examples of every record. */
  List<BeatExample> examples() {
    return patients.parallelStream().flatMap(patient -> examples(patient).stream()).toList();
  }

  private List<BeatExample> examples(TrainingRecord record) {
    String name = record.name();
    Dice dice = new Dice(name.hashCode());
    LabelledEcg ecg = record.ecg();
    List<BeatExample> examples = new ArrayList<>();
    Recording recording = record.recording();
    for (Recording leads : List.of(recording, recording.select(0))) {
      examples.add(BeatExample.of(name, Kind.RECORDED, leads, ecg.marks(), recording.rate()));
    }
    BeatAugmentation distortion = new BeatAugmentation(noises, dice);
    for (int i = 0; i < LONG_EXCERPTS + SHORT_EXCERPTS; i++) {
      double seconds = i < LONG_EXCERPTS ? dice.between(240, 720) : dice.scale(6, 60);
      LabelledEcg excerpt = ecg.excerpt(dice.between(0, ecg.duration() - seconds), seconds);
      if (!excerpt.marks().isEmpty()) {
        examples.add(distortion.apply(name, Kind.DISTORTED, excerpt));
      }
    }
    for (int i = 0; i < SPLICES; i++) {
      LabelledEcg spliced = splicer.play(record, dice);
      if (spliced != null) {
        LabelledEcg segment = spliced.excerpt(dice.between(0, 200), dice.scale(8, 40));
        examples.add(distortion.apply(name, Kind.SPLICED, spliced));
        examples.add(distortion.apply(name, Kind.SPLICED, segment));
      }
    }
    return examples;
  }
}
