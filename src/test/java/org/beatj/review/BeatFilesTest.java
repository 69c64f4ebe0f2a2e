package org.beatj.review;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.beatj.SharedData;
import org.beatj.analysis.Settings;
import org.beatj.beat.BeatClass;
import org.beatj.beat.Beats;
import org.beatj.beat.Species;
import org.beatj.beat.TestBeats;
import org.beatj.beat.edit.History;
import org.beatj.io.Recordings;
import org.beatj.io.saved.SavedBeats;
import org.beatj.signal.Recording;
import org.beatj.synthetic.SyntheticEcg;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BeatFilesTest {
  private static final SyntheticEcg ECG = SyntheticEcg.seeded(1).withDuration(120);
  private static final History REVIEWED =
      History.of(ECG.beats())
          .relabel(beat -> beat.label() == BeatClass.V, BeatClass.F)
          .markUnreadable(3600, 7200);

  private final BeatFiles files = new BeatFiles(ECG.recording(), null, Settings.defaults());
  private final List<String> warnings = new ArrayList<>();
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"a.beats.json", "a.JSON", "a.csv", "a.beatj", "a.atr", "a"})
  void everyFormatKeepsLabelsAndIntervals(String name) {
    Path file = files.save(REVIEWED, folder.resolve(name));
    Beats loaded = files.load(file, true, warnings::add).history().beats();
    assertThat(TestBeats.text(loaded)).isEqualTo(TestBeats.text(REVIEWED.beats()));
    assertThat(intervals(loaded)).containsExactly(intervals(REVIEWED.beats()));
    assertThat(warnings).isEmpty();
  }

  private static double[] intervals(Beats beats) {
    return IntStream.range(0, beats.size()).mapToDouble(beats::rrMs).toArray();
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.json", "a.csv", "a.beatj"})
  void refusesTheBeatsOfAnEquallyLongRecording(String name) {
    Path file = files.save(REVIEWED, folder.resolve(name));
    Recording other = SyntheticEcg.seeded(2).withDuration(120).withHeartRate(64).recording();
    BeatFiles others = new BeatFiles(other, null, Settings.defaults());
    assertThatThrownBy(() -> others.load(file, true, warnings::add))
        .hasMessageStartingWith(file + " holds the beats of another recording: ");
    if (!BeatFiles.isOwnFormat(file)) {
      assertThat(others.load(file, false, warnings::add).history().beats()).isNotEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "mitdb/207, atr, mitdb/208",
    "mitdb/208, atr, mitdb/100",
    "nstdb/118e00, atr, nstdb/119e00"
  })
  void tellsRealAnnotationsFromThoseOfAnotherRecord(String own, String annotator, String other) {
    Path record = SharedData.get(own + ".hea");
    BeatFiles real = new BeatFiles(Recordings.open(record), record, Settings.defaults());
    Path file = SharedData.get(own + "." + annotator);
    assertThat(real.load(file, true, warnings::add).history().beats().size()).isGreaterThan(1800);
    Path foreign = SharedData.get(other + "." + annotator);
    assertThatThrownBy(() -> real.load(foreign, true, warnings::add))
        .hasMessageContaining("another recording");
  }

  @Test
  void neverReplacesARecording() throws IOException {
    Path source = Files.writeString(folder.resolve("ecg.csv"), "time,II\n0,1\n0.01,2\n");
    BeatFiles beside = new BeatFiles(ECG.recording(), source, Settings.defaults());
    assertThatThrownBy(() -> beside.save(REVIEWED, folder.resolve("./ecg.csv")))
        .hasMessageContaining("is the recording itself");
    assertThatThrownBy(() -> beside.save(REVIEWED, folder.resolve("100.dat")))
        .hasMessageContaining("can't be saved as .dat");
    assertThat(source).content().startsWith("time,II");
  }

  @Test
  void takesTheSavedSettingsAndRateButNotAMissingMethod() {
    Path file = folder.resolve("a.json");
    Map<String, String> settings = Map.of("species", "dog", "rate", "360", "detector", "gone");
    SavedBeats.of(ECG.recording(), REVIEWED, settings).write(file);
    BeatFiles misread = new BeatFiles(ECG.recording().withRate(500), null, Settings.defaults());
    LoadedBeats loaded = misread.load(file, true, warnings::add);
    assertThat(loaded.history().beats()).isEqualTo(REVIEWED.beats());
    assertThat(loaded.settings().species()).isEqualTo(Species.DOG);
    assertThat(warnings).singleElement().asString().contains("detector=gone");
  }
}
