package org.beatj.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.beatj.analysis.Analysis;
import org.beatj.analysis.Settings;
import org.beatj.beat.Beats;
import org.beatj.beat.NamedSpan;
import org.beatj.beat.edit.History;
import org.beatj.io.Recordings;
import org.beatj.io.saved.SavedBeats;
import org.beatj.signal.Recording;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class StudySpansTest extends BatchFixture {
  private static final String TABLE =
      """
      File;Name;Start_s;End_s;Group;notes
      ;baseline;0;9,5;all;=1+1
      A.hea;drug;9,5;;treated;
      b*;drug;9,5;20;control;
      """;

  @BeforeEach
  void writeTheStudy() throws IOException {
    record("a.hea", 60);
    record("b1.hea", 90);
  }

  private BatchSettings with(String table) throws IOException {
    return settings.withSpans(Files.writeString(in.resolve("protocol.csv"), table));
  }

  private List<String> spans(String... headings) throws IOException {
    return Study.rows(out.resolve("spans.csv")).stream()
        .map(row -> String.join(" ", List.of(headings).stream().map(row::get).toList()))
        .toList();
  }

  @Test
  void eachRecordingGetsItsRowsWithTheUsersColumns() throws IOException {
    BatchResult result = run(with(TABLE).withReports(true));

    assertThat(problems).isEmpty();
    assertThat(result.recordings()).as("the table is no recording").isEqualTo(2);
    assertThat(spans("file", "name", "start_s", "end_s", "Group", "user_notes"))
        .containsExactly(
            "a.hea baseline 0.000 9.500 all '=1+1",
            "a.hea drug 9.500 20.000 treated ",
            "b1.hea baseline 0.000 9.500 all '=1+1",
            "b1.hea drug 9.500 20.000 control ");
    List<Integer> beats = spans("beats").stream().map(Integer::valueOf).toList();
    assertThat(column("beats"))
        .containsExactly("" + (beats.get(0) + beats.get(1)), "" + (beats.get(2) + beats.get(3)));
    assertThat(out.resolve("a.report.html")).content().contains("baseline", "drug");
    assertThat(BatchSettings.read(out.resolve("settings.json")).spans())
        .contains(in.resolve("protocol.csv"));
  }

  @Test
  void rowsThatGiveNoSpanAreReported() throws IOException {
    run(with("file,name,start_s,end_s\nc,lost,0,5\na,late,30,40\nb1,long,10,40\n"));

    assertThat(spans("name", "end_s")).containsExactly("long 20.000");
    assertThat(String.join("\n", problems))
        .contains(
            "line 2: No recording matches 'c'",
            "'late' is left out",
            "outside",
            "'long' is not whole");
    assertThat(column("message").get(0)).contains("'late'");
  }

  @Test
  void partsAndResumedRunsGiveTheSameBytesAndRedoOnlyWhatChanged() throws IOException {
    Path whole = temp.resolve("whole");
    new Batch(with(TABLE), whole).run();
    run(with(TABLE.replace("treated", "other")));
    assertThat(run(with(TABLE)).upToDate()).isEqualTo(1);
    assertThat(out.resolve("spans.csv")).hasSameBinaryContentAs(whole.resolve("spans.csv"));

    Batch parted = new Batch(with(TABLE), temp.resolve("parts"));
    assertThat(parted.withPart(1, 2).run().spans()).isEmpty();
    parted.withPart(2, 2).run();
    BatchResult joined = parted.run();
    assertThat(joined.upToDate()).isEqualTo(2);
    assertThat(joined.spans().orElseThrow()).hasSameBinaryContentAs(whole.resolve("spans.csv"));

    run(settings.withFilter(".hea"));
    assertThat(out).isDirectoryNotContaining("glob:**spans.csv");
  }

  @Test
  void savedSpansCountAndTakeTheColumnsOfARowWithoutTimes() throws IOException {
    Recording ecg = Recordings.open(in.resolve("a.hea"));
    Beats beats = new Analysis(Settings.defaults()).analyze(ecg).beats();
    long second = (long) ecg.rate();
    List<NamedSpan> saved =
        List.of(
            new NamedSpan(0, 5 * second, "rest"), new NamedSpan(5 * second, 8 * second, "tilt"));
    SavedBeats.of(ecg, History.of(beats.withSpans(saved)), Map.of())
        .write(in.resolve("a.beats.json"));

    run(settings);
    assertThat(spans("name", "end_s")).containsExactly("rest 5.000", "tilt 8.000");
    run(with("file,name,start_s,end_s,angle\na,Tilt,,,70\n"));
    assertThat(spans("name", "end_s", "angle")).containsExactly("tilt 8.000 70", "rest 5.000 ");
  }

  @Test
  void usersTableIsNeverReplacedByTheResult() throws IOException {
    Path table = Files.writeString(Files.createDirectory(out).resolve("spans.csv"), TABLE);

    assertThatThrownBy(() -> run(settings.withSpans(table)))
        .hasMessageContaining("Rename your table");
    run(settings);
    assertThat(table).hasContent(TABLE);
  }

  @Test
  void resultsBesideTheRecordingsAreNoRecordings() throws IOException {
    out = in;
    run(with(TABLE));
    assertThat(run(with(TABLE)).recordings()).isEqualTo(2);
  }
}
