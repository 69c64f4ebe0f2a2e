package org.beatj.batch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.beatj.analysis.Analysis;
import org.beatj.analysis.Settings;
import org.beatj.beat.BeatClass;
import org.beatj.beat.Beats;
import org.beatj.beat.edit.History;
import org.beatj.file.AtomicFile;
import org.beatj.io.BeatsCsv;
import org.beatj.io.Recordings;
import org.beatj.io.saved.SavedBeats;
import org.beatj.signal.Recording;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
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
