package org.beatj.classify.learned;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.beatj.classify.learned.BeatExample.Kind;
import org.beatj.signal.Recording;
import org.beatj.training.Databases;
import org.beatj.training.Dice;

/** The training records, and the examples that are made of them. */
final class BeatCorpus {
  private static final int LONG_EXCERPTS = 24;
  private static final int SHORT_EXCERPTS = 24;
  private static final int SPLICES = 48;

  private final List<TrainingRecord> patients = new ArrayList<>();
  private final Noises noises;
  private final BeatSplicer splicer;

  /** Reads the training records, but for some of the supraventricular database. */
  BeatCorpus(Path data, Set<String> heldOut) {
    List<TrainingRecord> ds1 = read(data.resolve("mitdb"), Databases.DS1.stream());
    patients.addAll(ds1);
    patients.addAll(read(data.resolve("mitdb"), Databases.PACED.stream()));
    Stream<String> svdb = Databases.svdb(data).stream().filter(name -> !heldOut.contains(name));
    patients.addAll(read(data.resolve("svdb"), svdb));
    noises = new Noises(data.resolve("nstdb"));
    splicer = new BeatSplicer(noises, ds1);
  }

  private static List<TrainingRecord> read(Path folder, Stream<String> names) {
    return names.map(name -> TrainingRecord.read(folder, name)).toList();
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
