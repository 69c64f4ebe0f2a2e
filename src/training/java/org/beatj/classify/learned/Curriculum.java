package org.beatj.classify.learned;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.beatj.classify.learned.Lesson.Kind;
import org.beatj.signal.Recording;
import org.beatj.training.Databases;
import org.beatj.training.Dice;

/** The training records, and the lessons that are made of them. */
final class Curriculum {
  private static final int LONG_EXCERPTS = 24;
  private static final int SHORT_EXCERPTS = 24;
  private static final int SPLICES = 48;

  private final List<Patient> patients = new ArrayList<>();
  private final Noises noises;
  private final Splicer splicer;

  /** Reads the training records, but for some of the supraventricular database. */
  Curriculum(Path data, Set<String> heldOut) {
    List<Patient> ds1 = read(data.resolve("mitdb"), Databases.DS1.stream());
    patients.addAll(ds1);
    patients.addAll(read(data.resolve("mitdb"), Databases.PACED.stream()));
    Stream<String> svdb = Databases.svdb(data).stream().filter(name -> !heldOut.contains(name));
    patients.addAll(read(data.resolve("svdb"), svdb));
    noises = new Noises(data.resolve("nstdb"));
    splicer = new Splicer(noises, ds1);
  }

  private static List<Patient> read(Path folder, Stream<String> names) {
    return names.map(name -> Patient.read(folder, name)).toList();
  }

  /** Returns the lessons of every record. */
  List<Lesson> lessons() {
    return patients.parallelStream().flatMap(patient -> lessons(patient).stream()).toList();
  }

  private List<Lesson> lessons(Patient patient) {
    String name = patient.name();
    Dice dice = new Dice(name.hashCode());
    Trace trace = patient.trace();
    List<Lesson> lessons = new ArrayList<>();
    Recording recording = patient.recording();
    for (Recording leads : List.of(recording, recording.select(0))) {
      lessons.add(Lesson.of(name, Kind.RECORDED, leads, trace.marks(), recording.rate()));
    }
    Distortion distortion = new Distortion(noises, dice);
    for (int i = 0; i < LONG_EXCERPTS + SHORT_EXCERPTS; i++) {
      double seconds = i < LONG_EXCERPTS ? dice.between(240, 720) : dice.scale(6, 60);
      Trace excerpt = trace.excerpt(dice.between(0, trace.duration() - seconds), seconds);
      if (!excerpt.marks().isEmpty()) {
        lessons.add(distortion.apply(name, Kind.DISTORTED, excerpt));
      }
    }
    for (int i = 0; i < SPLICES; i++) {
      Trace spliced = splicer.play(patient, dice);
      if (spliced != null) {
        Trace strip = spliced.excerpt(dice.between(0, 200), dice.scale(8, 40));
        lessons.add(distortion.apply(name, Kind.SPLICED, spliced));
        lessons.add(distortion.apply(name, Kind.SPLICED, strip));
      }
    }
    return lessons;
  }
}
