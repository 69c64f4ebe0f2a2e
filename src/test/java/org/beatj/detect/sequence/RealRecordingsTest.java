package org.beatj.detect.sequence;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.beatj.SharedData;
import org.beatj.analysis.Analysis;
import org.beatj.analysis.Settings;
import org.beatj.analysis.evaluation.BeatFile;
import org.beatj.beat.Beats;
import org.beatj.beat.Species;
import org.beatj.evaluate.Ec57;
import org.beatj.evaluate.Score;
import org.beatj.io.Recordings;
import org.beatj.signal.Recording;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the default detector to its targets on the public databases. */
class RealRecordingsTest {
  @ParameterizedTest
  @CsvSource({
    "mitdb, .*, auto, 99.90, 99.90",
    "mitdb, .*, 1, 99.83, 99.85",
    "svdb, .*, auto, 99.9, 99.8",
    "nstdb, .*e06, auto, 98, 95",
    "nstdb, .*e00, auto, 93, 88"
  })
  void database(String folder, String names, String leads, double se, double ppv) {
    Settings settings = Settings.defaults().with("leads", leads);
    assertReaches(score(folder, names, "atr", settings, Ec57.standard()), se, ppv);
  }

  @ParameterizedTest
  @CsvSource({"Dog.*, DOG", "Rabbit.*, RABBIT", "Mouse.*, MOUSE"})
  void animal(String name, Species species) {
    Settings settings = Settings.defaults().withSpecies(species);
    Ec57 comparison = Ec57.standard().from(0).window(40);
    assertReaches(score("animals", name, "qrs", settings, comparison), 99.5, 99);
  }

  @Test
  void twelveLeadStrips() {
    Ec57 comparison = Ec57.standard().from(0).annotatedOnly();
    assertReaches(score("ludb", ".*", "ii", Settings.defaults(), comparison), 99.7, 99.7);
  }

  @ParameterizedTest
  @CsvSource({"Mouse_24, mouse", "Rabbit_02_part_2, rabbit"})
  void animalTakenForAHumanIsNamed(String name, String species) {
    Recording recording = Recordings.open(SharedData.get("animals/" + name + ".hea"));
    assertThat(new Analysis(Settings.defaults()).detect(recording).warnings())
        .anyMatch(
            text -> text.matches("This looks like the ECG of a (.* or a )?" + species + " .*"));
  }

  private static Score score(
      String folder, String names, String annotator, Settings settings, Ec57 comparison) {
    Score gross = Score.EMPTY;
    for (Path file : Recordings.list(SharedData.get(folder))) {
      String name = Recordings.name(file);
      if (name.matches(names)) {
        Recording recording = Recordings.open(file);
        BeatFile truth =
            BeatFile.read(file.resolveSibling(name + "." + annotator), file, recording);
        Beats found = new Analysis(settings).detect(recording).beats();
        gross = gross.plus(comparison.compare(truth.beats(), found, truth.flutter()));
      }
    }
    return gross;
  }

  private static void assertReaches(Score score, double se, double ppv) {
    assertThat(score.qrs().truePositives()).isPositive();
    assertThat(score.qrs().sensitivity()).isGreaterThanOrEqualTo(se);
    assertThat(score.qrs().positivePredictivity()).isGreaterThanOrEqualTo(ppv);
  }
}
