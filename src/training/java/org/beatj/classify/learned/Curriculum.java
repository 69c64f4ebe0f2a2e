package org.beatj.classify.learned;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.beatj.classify.learned.Lesson.Kind;
import org.beatj.io.Recordings;
import org.beatj.signal.Recording;

/** The training records, and the lessons that are made of them. DS2 of mitdb is never read. */
final class Curriculum {
  private static final String DS1 =
      "101 106 108 109 112 114 115 116 118 119 122 124 201 203 205 207 208 209 215 220 223 230";
  private static final String PACED = "102 104 107 217";

  private static final int LONG_EXCERPTS = 10;
  private static final int SHORT_EXCERPTS = 10;
  private static final int SPLICES = 12;

  final List<Patient> ds1;
  final List<Patient> paced;
  final List<Patient> svdb;

  private final Noises noises;
  private final Splicer splicer;

  Curriculum(Path data) {
    ds1 = read(data.resolve("mitdb"), Arrays.stream(DS1.split(" ")));
    paced = read(data.resolve("mitdb"), Arrays.stream(PACED.split(" ")));
    Path folder = data.resolve("svdb");
    svdb = read(folder, Recordings.list(folder).stream().map(Recordings::name));
    noises = new Noises(data.resolve("nstdb"));
    // No svdb record lends beats to another, so that leaving one out leaves out all of it.
    splicer = new Splicer(noises, ds1);
  }

  private static List<Patient> read(Path folder, Stream<String> names) {
    return names.map(name -> Patient.read(folder, name)).toList();
  }

  /** Returns the lessons of every record. */
  List<Lesson> lessons() {
    return Stream.of(ds1, paced, svdb).flatMap(List::stream).toList().parallelStream()
        .flatMap(patient -> lessons(patient).stream())
        .toList();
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
      Trace spliced = splicer.play(patient, 240, dice);
      if (spliced != null) {
        Trace strip = spliced.excerpt(dice.between(0, 200), dice.scale(8, 40));
        lessons.add(distortion.apply(name, Kind.SPLICED, spliced));
        lessons.add(distortion.apply(name, Kind.SPLICED, strip));
      }
    }
    return lessons;
  }
}
