package org.beatj.detect.sequence;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.beatj.io.Recordings;
import org.beatj.io.wfdb.Annotations;
import org.beatj.signal.Recording;
import org.beatj.synthetic.SyntheticEcg;
import org.beatj.training.Databases;
import org.beatj.training.SeededRandom;
import org.beatj.training.Split;
import org.beatj.training.augment.Clip;
import org.beatj.training.augment.EctopicGrafts;
import org.beatj.training.augment.HeartVariation;
import org.beatj.training.augment.NoiseBank;
import org.beatj.training.augment.RecordingFaults;

/** Draws training clips from DS1 of MIT-BIH, the supraventricular database and synthetic ECG. */
final class DetectorCorpus {
  /** The noise stress test is made of these, so the detector must not learn them. */
  private static final List<String> STRESS_TEST = List.of("118", "119");

  private static final List<Integer> SECONDS = List.of(4, 10, 10, 30, 100, 200, 300, 300);

  private final List<Clip> mitdb = new ArrayList<>();
  private final List<Clip> svdb = new ArrayList<>();
  private final EctopicGrafts ectopics = new EctopicGrafts();
  private final RecordingFaults faults;

  DetectorCorpus(Split split) {
    for (String name : split.training("mitdb")) {
      if (Databases.DS1.contains(name) && !STRESS_TEST.contains(name)) {
        mitdb.add(read(split.folder("mitdb"), name));
      }
    }
    for (String name : split.training("svdb")) {
      svdb.add(read(split.folder("svdb"), name));
    }
    faults = new RecordingFaults(new NoiseBank(split.folder("nstdb")));
  }

  private Clip read(Path folder, String name) {
    Recording recording = Recordings.open(folder.resolve(name + ".hea"));
    Annotations reference = Annotations.read(folder.resolve(name + ".atr"));
    Clip record = Clip.of(recording, reference);
    ectopics.collect(record, reference.beats(recording).withEpisodes(List.of()));
    return record;
  }

  /** Returns the clip that a seed stands for. */
  Clip draw(long seed) {
    SeededRandom random = new SeededRandom(seed);
    int seconds = random.oneOf(SECONDS);
    Clip clip;
    if (random.chance(0.1)) {
      clip = synthetic(Math.min(seconds, 60), seed, random);
    } else {
      Clip record = random.oneOf(random.chance(0.5) ? mitdb : svdb);
      int count = record.samples(seconds);
      clip = record.cut(random.below(record.length() - count), count);
    }
    return faults.spoil(HeartVariation.vary(clip, ectopics, random), random);
  }

  private static Clip synthetic(int seconds, long seed, SeededRandom random) {
    SyntheticEcg ecg =
        SyntheticEcg.seeded(seed)
            .withRate(250)
            .withDuration(seconds)
            .withHeartRate(random.scale(30, 240))
            .withEctopics(0.03, random.scale(0.02, 0.25))
            .withTWave(random.chance(0.35) ? 0.25 : random.between(-2.5, 2.5))
            .withNoise(random.chance(0.3) ? 0 : random.scale(0.002, 0.05))
            .withWander(random.chance(0.3) ? 0 : 0.1);
    return Clip.of(ecg.recording(), ecg.beats());
  }
}
