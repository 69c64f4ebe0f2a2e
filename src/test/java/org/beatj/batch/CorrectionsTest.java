package org.beatj.batch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.beatj.analysis.Analysis;
import org.beatj.analysis.Settings;
import org.beatj.beat.BeatClass;
import org.beatj.beat.Beats;
import org.beatj.beat.edit.History;
import org.beatj.file.AtomicFile;
import org.beatj.io.BeatColumn;
import org.beatj.io.BeatsCsv;
import org.beatj.io.Recordings;
import org.beatj.io.saved.SavedBeats;
import org.beatj.review.BeatFiles;
import org.beatj.signal.Recording;
import org.beatj.synthetic.SyntheticEcg;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a user made is used where it can be, and is never lost. */
class CorrectionsTest extends BatchFixture {
  private Recording recording;
  private History corrected;

  @BeforeEach
  void relabelThreeBeats() throws IOException {
    recording = Recordings.open(record("a.hea", 60));
    Beats beats = new Analysis(Settings.defaults()).analyze(recording).beats();
    corrected = History.of(beats).relabel(beats.asList().subList(2, 5)::contains, BeatClass.F);
  }

  private byte[] save(Path file) throws IOException {
    if (file.toString().endsWith(".csv")) {
      AtomicFile.write(file, stream -> BeatsCsv.write(corrected.beats(), stream));
    } else {
      SavedBeats.of(recording, corrected, Settings.defaults().toText()).write(file);
    }
    return Files.readAllBytes(file);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"in/a.beats.json", "out/a.beats.json", "in/a.beats.csv", "out/a.beats.csv"})
  void savedBeatsAreUsedAndKept(String place) throws IOException {
    run(settings);
    Path file = temp.resolve(place);
    byte[] saved = save(file);
    for (BatchSettings each : new BatchSettings[] {settings, settings.withWindow(5)}) {
      assertThat(run(each).upToDate()).isZero();
      assertThat(run(each).upToDate()).isEqualTo(1);
      assertThat(column("f_beats")).containsExactly("3");
      assertThat(column("edited_beats")).containsExactly("3");
      assertThat(column("saved_beats")).containsExactly(file.getFileName().toString());
      assertThat(file).hasBinaryContent(saved);
    }
    Files.delete(file);
    run(settings);
    assertThat(column("edited_beats")).containsExactly("0");
    assertThat(problems).isEmpty();
  }

  @Test
  void beatsOfAnotherRecordingAreLeftAloneWithAWarning() throws IOException {
    byte[] saved = save(in.resolve("a.beats.json"));
    record("a.hea", 90);
    run(settings);
    assertThat(column("edited_beats")).containsExactly("0");
    assertThat(column("message").get(0)).contains("a.beats.json", "another recording");
    assertThat(in.resolve("a.beats.json")).hasBinaryContent(saved);
  }

  /** Changes a label as in a spreadsheet. Without its last columns, a table is as release 1's. */
  private static void correct(Path table, int row, String label, boolean traced)
      throws IOException {
    List<String> lines = new ArrayList<>();
    for (String line : Files.readAllLines(table)) {
      String[] cells = line.split(",", -1);
      if (lines.size() == row) {
        cells[BeatColumn.LABEL.ordinal()] = label;
        cells[BeatColumn.EDITED.ordinal()] = "1";
      }
      lines.add(String.join(",", traced ? cells : Arrays.copyOf(cells, 9)));
    }
    Files.write(table, lines);
  }

  @ParameterizedTest
  @CsvSource({"true, 20", "false, 20", "true, 10", "false, 10"})
  void tableIsNotGivenToTheRecordingThatTookItsName(boolean traced, int seconds)
      throws IOException {
    run(settings);
    correct(out.resolve("a.beats.csv"), 3, "F", traced);
    String table = Files.readString(out.resolve("a.beats.csv"));
    SyntheticEcg other = SyntheticEcg.seeded(7).withDuration(seconds).withHeartRate(90);
    Study.record(in.resolve("a.hea"), other, "II");
    run(settings);
    assertThat(column("beats")).containsExactly("" + other.beats().size());
    assertThat(column("message").get(0)).contains("a.beats.csv", "another recording");
    assertThat(out.resolve("a.beats.csv.bak")).hasContent(table);
  }

  @ParameterizedTest
  @ValueSource(strings = {"table", "release 1's table", "saved beats"})
  void correctionStaysWithItsRecordingWhenANamesakeJoins(String kind) throws IOException {
    run(settings);
    if (kind.endsWith("table")) {
      correct(out.resolve("a.beats.csv"), 3, "F", kind.equals("table"));
    } else {
      save(out.resolve("a.beats.json"));
    }
    // Even a copy of the recording is another one.
    Study.record(temp.resolve("day2/a.hea"), 60);
    BatchSettings both = settings.withInputs(List.of(temp.resolve("day2"), in));
    run(both);
    assertThat(column("f_beats")).containsExactly("0", kind.endsWith("table") ? "1" : "3");
    assertThat(run(both).upToDate()).isEqualTo(2);
    correct(out.resolve("in/a.beats.csv"), 9, "Q", true);
    run(both);
    assertThat(column("q_beats")).containsExactly("0", "1");
    assertThat(column("f_beats")).containsExactly("0", kind.endsWith("table") ? "1" : "3");
  }

  @Test
  void correctionFollowsARenamedRecording() throws IOException {
    record("c.hea", 80);
    run(settings);
    correct(out.resolve("a.beats.csv"), 3, "F", true);
    Files.move(in.resolve("a.hea"), in.resolve("b.hea"));
    run(settings);
    assertThat(column("f_beats")).containsExactly("1", "0");
    assertThat(problems).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"in/a.beats.csv", "out/a.beats.csv"})
  void slipInATableFailsWithItsLine(String place) throws IOException {
    run(settings);
    Path table = temp.resolve(place);
    save(table);
    correct(table, 7, "X", true);
    assertThat(run(settings).failed()).isEqualTo(1);
    assertThat(column("message").get(0)).contains("a.beats.csv, line 8", "'X'");
    assertThat(table).content().contains(",X,");
  }

  @Test
  void stretchMarkedUnreadableIsNoPauseAfterATable() throws IOException {
    long second = (long) recording.rate();
    History marked = corrected.undo().markUnreadable(8 * second, 11 * second);
    new BeatFiles(recording, null, Settings.defaults()).save(marked, in.resolve("a.beats.csv"));
    run(settings);
    assertThat(column("saved_beats")).containsExactly("a.beats.csv");
    assertThat(column("pauses")).containsExactly("0");
    assertThat(Double.parseDouble(column("mean_hr_bpm").get(0))).isBetween(58.0, 62.0);
  }

  @Test
  void tableWithOtherCorrectionsThanTheSavedBeatsIsNamed() throws IOException {
    save(in.resolve("a.beats.json"));
    corrected = corrected.undo().relabel(corrected.beats().get(9)::equals, BeatClass.V);
    save(in.resolve("a.beats.csv"));
    run(settings);
    assertThat(column("saved_beats")).containsExactly("a.beats.json");
    assertThat(column("message").get(0)).contains("a.beats.csv isn't used");
  }

  @Test
  void columnAddedToTheSummarySurvives() throws IOException {
    run(settings);
    String own = Files.readString(out.resolve("summary.csv")).replace("\n", ",dose\n");
    Files.writeString(out.resolve("summary.csv"), own);
    run(settings);
    run(settings.withWindow(5));
    assertThat(out.resolve("summary.csv.bak")).hasContent(own);
    assertThat(out.resolve("summary.csv.bak2")).doesNotExist();
  }

  @Test
  void damagedSavedBeatsFailTheRecording() throws IOException {
    Files.writeString(in.resolve("a.beats.json"), "{");
    assertThat(run(settings).failed()).isEqualTo(1);
    assertThat(column("message").get(0)).contains("a.beats.json");
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.beats.csv", "a.beatj", "summary.csv", "settings.json", "index.html"})
  void fileThatAUserWroteIsSetAside(String name) throws IOException {
    run(settings.withReports(true));
    Files.writeString(out.resolve(name), "my notes");
    run(settings.withReports(true));
    assertThat(out.resolve(name + ".bak")).hasContent("my notes");
    assertThat(problems).singleElement().asString().contains(name + ".bak");
  }
}
