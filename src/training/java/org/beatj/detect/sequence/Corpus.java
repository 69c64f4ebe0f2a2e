package org.beatj.detect.sequence;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.beatj.io.Recordings;
import org.beatj.io.wfdb.Annotations;
import org.beatj.signal.Recording;
import org.beatj.synthetic.SyntheticEcg;
import org.beatj.training.Databases;
import org.beatj.training.Dice;

/** Draws training clips from DS1 of MIT-BIH, the supraventricular database and synthetic ECG. */
final class Corpus {
  /** The noise stress test is made of these, so the detector must not learn them. */
  private static final List<String> STRESS_TEST = List.of("118", "119");

  private static final List<Integer> SECONDS = List.of(4, 10, 10, 30, 100, 200, 300, 300);

  private final List<Clip> mitdb = new ArrayList<>();
  private final List<Clip> svdb = new ArrayList<>();
  private final Ectopics ectopics = new Ectopics();
  private final Noises noises;

  /** Reads the training records whose names pass a test. */
  Corpus(Path data, Predicate<String> wanted) {
    for (String name : Databases.DS1) {
      if (wanted.test(name) && !STRESS_TEST.contains(name)) {
        mitdb.add(read(data.resolve("mitdb"), name));
      }
    }
    for (String name : Databases.svdb(data)) {
      if (wanted.test(name)) {
        svdb.add(read(data.resolve("svdb"), name));
      }
    }
    noises = new Noises(data.resolve("nstdb"));
  }

  private Clip read(Path folder, String name) {
    Recording recording = Recordings.open(folder.resolve(name + ".hea"));
    Annotations reference = Annotations.read(folder.resolve(name + ".atr"));
    Clip record = Clip.of(recording, reference);
    ectopics.collect(record, reference.beats(recording));
    return record;
  }

  /** Returns the clip that a seed stands for. */
  Clip draw(long seed) {
    Dice dice = new Dice(seed);
    int seconds = dice.oneOf(SECONDS);
    Clip clip;
    if (dice.chance(0.1)) {
      clip = synthetic(Math.min(seconds, 60), seed, dice);
    } else {
      Clip record = dice.oneOf(dice.chance(0.5) ? mitdb : svdb);
      int count = record.samples(seconds);
      clip = record.cut(dice.below(record.length() - count), count);
    }
    return noises.spoil(Hearts.vary(clip, ectopics, dice), dice);
  }

  private static Clip synthetic(int seconds, long seed, Dice dice) {
    SyntheticEcg ecg =
        SyntheticEcg.seeded(seed)
            .withRate(250)
            .withDuration(seconds)
            .withHeartRate(dice.scale(30, 240))
            .withEctopics(0.03, dice.scale(0.02, 0.25))
            .withTWave(dice.chance(0.35) ? 0.25 : dice.between(-2.5, 2.5))
            .withNoise(dice.chance(0.3) ? 0 : dice.scale(0.002, 0.05))
            .withWander(dice.chance(0.3) ? 0 : 0.1);
    return Clip.of(ecg.recording(), ecg.beats());
  }
}
