package org.beatj.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.beatj.BeatJException;
import org.beatj.beat.Beat;
import org.beatj.file.Csv;
import org.beatj.io.wfdb.Annotations;
import org.beatj.measure.RhythmEvent;
import org.beatj.measure.table.ResultColumns;
import org.beatj.synthetic.SyntheticEcg;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BatchTest extends BatchFixture {
  @Test
  void writesTheBeatsEventsAndMeasuresOfARecording() throws IOException {
    SyntheticEcg ecg = SyntheticEcg.seeded(1).withHeartRate(125).withEctopics(0, 0);
    Study.record(in.resolve("a.hea"), ecg, "II");
    run(settings.withWindow(25));
    int beats = ecg.beats().size();
    assertThat(column("beats")).containsExactly("" + beats);
    assertThat(column("duration_s")).containsExactly("60.000");
    assertThat(column("lf_ms2")).containsExactly("");
    assertThat(column("notes").get(0)).contains("lf_ms2: needs 120 s");
    assertThat(Study.rows(out.resolve("a.beats.csv")))
        .extracting(row -> Long.valueOf(row.get("sample")))
        .isEqualTo(
            Annotations.read(out.resolve("a.beatj")).beats().asList().stream()
                .map(Beat::sample)
                .toList())
        .hasSize(beats);
    assertThat(Study.rows(out.resolve("a.events.csv")))
        .singleElement()
        .satisfies(row -> assertThat(row).containsEntry("event", "tachycardia"));
    assertThat(Study.rows(out.resolve("a.windows.csv")))
        .extracting(row -> row.get("start_s"))
        .containsExactly("0.000", "25.000", "50.000");
  }

  @Test
  void badFileBecomesAFailedRowAndTheRestGoOn() throws IOException {
    record("a.hea", 60);
    Path bad = Files.writeString(in.resolve("b.hea"), "no header");
    record("c.hea", 80);
    BatchResult result = run(settings.withInputs(List.of(in, temp.resolve("absent.edf"))));
    assertThat(result.failed()).isEqualTo(2);
    assertThat(column("status")).containsExactly("ok", "failed", "ok", "failed");
    assertThat(column("message").get(3)).isEqualTo("absent.edf: There is no such file.");
    assertThat(problems).hasSize(2).anyMatch(problem -> problem.startsWith(bad + ": "));
  }

  @Test
  void recordCountsOnceHoweverItIsNamed() throws IOException {
    Path header = record("a.hea", 60);
    run(settings.withInputs(List.of(in.resolve("a.dat"), header, in, in.resolve("../in/a"))));
    assertThat(column("file")).containsExactly("a.hea");
  }

  @Test
  void subfoldersAreSearchedOnRequestAndMirrored() throws IOException {
    record("a.hea", 60);
    record("week 1/a.hea", 70);
    record(".hidden/b.hea", 70);
    assertThat(run(settings).recordings()).isEqualTo(1);
    run(settings.withSubfolders(true));
    assertThat(column("file")).containsExactly("a.hea", "week 1/a.hea");
    assertThat(out.resolve("week 1/a.beats.csv")).exists();
  }

  @ParameterizedTest
  @CsvSource({"RAT, rat1.hea rat2.hea", "*1.hea, dog1.hea rat1.hea", "ra?2.dat, rat2.hea"})
  void filterTakesTextOrAPattern(String filter, String expected) throws IOException {
    for (String name : List.of("dog1.hea", "rat1.hea", "rat2.hea")) {
      record(name, 60);
    }
    run(settings.withFilter(filter));
    assertThat(column("file")).containsExactly(expected.split(" "));
  }

  @Test
  void inputsOfOneNameNeverShareResults() throws IOException {
    List<Path> inputs =
        List.of(record("x/day/r.hea", 50), record("y/day/r.hea", 70), record("z/r.hea", 90));
    run(settings.withInputs(inputs));
    assertThat(column("output")).containsExactly("x/day/r", "y/day/r", "z/r");
    for (var row : Study.rows(out.resolve("summary.csv"))) {
      assertThat(Study.rows(out.resolve(row.get("output") + ".beats.csv")))
          .hasSize(Integer.parseInt(row.get("beats")));
    }
    assertThat(column("beats")).doesNotHaveDuplicates();
  }

  @Test
  void namesThatDifferOnlyInExtensionOrCaseAreToldApart() {
    List<Input> inputs =
        List.of("r.hea", "r.edf", "R.edf", "s.edf").stream()
            .map(name -> new Input(in.resolve(name), 1, null))
            .toList();
    Input.assignNames(inputs);
    assertThat(inputs).extracting(Input::name).containsExactly("r_hea", "r_edf", "R_edf-2", "s");
  }

  @Test
  void resultsAreNeverTakenForRecordings() throws IOException {
    record("a.hea", 60);
    BatchSettings everything = settings.withSubfolders(true).withReports(true).withWindow(5);
    for (Path folder : List.of(in.resolve("results"), in, in)) {
      assertThat(new Batch(everything, folder).run().recordings()).isEqualTo(1);
    }
  }

  @Test
  void folderWithoutRecordingsIsRefusedBeforeAnythingIsWritten() {
    assertThatThrownBy(() -> run(settings))
        .isInstanceOf(BeatJException.class)
        .hasMessageContainingAll(in.toString(), "no recording");
    assertThat(out).doesNotExist();
  }

  @Test
  void nothingDependsOnTheThreads() throws IOException {
    for (int i = 0; i < 6; i++) {
      record(i + ".hea", 120 - 10 * i);
    }
    new Batch(settings.withReports(true), out).withThreads(1).run();
    new Batch(settings.withReports(true), temp.resolve("five")).withThreads(5).run();
    assertThat(Study.contents(temp.resolve("five"))).isEqualTo(Study.contents(out));
  }

  @Test
  void loneRecordingGetsEveryThread() throws IOException {
    record("a.hea", 60);
    AtomicInteger threads = new AtomicInteger();
    new Batch(before(context -> threads.set(context.threads())), out).withThreads(4).run();
    assertThat(threads).hasValue(4);
  }

  @Test
  void recordingThatRanOutOfSharedMemoryIsTriedAlone() throws IOException {
    record("a.hea", 60);
    record("b.hea", 70);
    AtomicInteger calls = new AtomicInteger();
    BatchSettings tight =
        before(
            context -> {
              if (calls.getAndIncrement() == 0) {
                throw new OutOfMemoryError();
              }
            });
    assertThat(new Batch(tight, out).withThreads(2).run().failed()).isZero();
    assertThat(calls).hasValue(3);
  }

  @Test
  void faultOfAMethodIsAFailedRow() throws IOException {
    record("a.hea", 60);
    run(before(context -> List.of().get(0)));
    assertThat(column("message").get(0)).contains("Unexpected", "IndexOutOfBounds");
  }

  @Test
  void namesStayTextInSpreadsheetsAndPages() throws IOException {
    Study.record(in.resolve("=1+1 & #2.hea"), SyntheticEcg.seeded(1), "@SUM(A1)<script>");
    run(settings.withReports(true));
    assertThat(column("file")).containsExactly("'=1+1 & #2.hea");
    assertThat(column("leads")).containsExactly("'@SUM(A1)<script>");
    assertThat(out.resolve("index.html"))
        .content()
        .contains("href=\"%3d1%2b1%20%26%20%232.report.html\">=1+1 &#38; #2.hea<");
    assertThat(out.resolve("=1+1 & #2.report.html")).content().doesNotContain("<script");
  }

  @ParameterizedTest
  @CsvSource(
      quoteCharacter = '|',
      value = {"a-b, a-b", "-1, '-1", "|\t+1|, | '+1|", "a;=1, a;'=1", "|a\n=1|, a =1"})
  void noCellStartsAFormula(String text, String expected) {
    assertThat(Csv.inert(text)).isEqualTo(expected);
  }

  @Test
  void indexPutsFailuresAndDoubtsFirst() throws IOException {
    SyntheticEcg clean = SyntheticEcg.seeded(1).withEctopics(0, 0);
    Study.record(in.resolve("a.hea"), clean, "II");
    Study.record(in.resolve("b.hea"), clean.withHeartRate(25), "II");
    Files.writeString(in.resolve("c.hea"), "no header");
    run(settings.withReports(true));
    assertThat(out.resolve("index.html"))
        .content()
        .containsSubsequence("c.hea", "Failed", "b.hea", "unusual for a human", "a.hea");
  }

  @Test
  void docsDefineEveryColumnAndEvent() throws IOException {
    String docs = Files.readString(Path.of("docs/columns.md"));
    for (List<String> headings :
        List.of(ResultColumns.SUMMARY, ResultColumns.WINDOWS, ResultColumns.EVENTS)) {
      headings.forEach(heading -> assertThat(docs).contains("`" + heading + "`"));
    }
    for (RhythmEvent.Kind kind : RhythmEvent.Kind.values()) {
      assertThat(docs).contains("`" + kind.key() + "`");
    }
  }
}
