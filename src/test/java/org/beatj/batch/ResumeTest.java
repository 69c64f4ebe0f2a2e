package org.beatj.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TimeZone;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.beatj.analysis.Settings;
import org.beatj.synthetic.SyntheticEcg;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ResumeTest extends BatchFixture {
  @BeforeEach
  void writeRecords() throws IOException {
    record("a.hea", 60);
    record("b.hea", 80);
  }

  private void assertSameAsFreshRun(BatchSettings chosen) throws IOException {
    new Batch(chosen, temp.resolve("fresh")).run();
    assertThat(Study.contents(out)).isEqualTo(Study.contents(temp.resolve("fresh")));
  }

  @Test
  void secondRunAnalysesNothingUnlessToldTo() {
    AtomicInteger runs = new AtomicInteger();
    BatchSettings counted = before(context -> runs.incrementAndGet());
    run(counted);
    assertThat(run(counted).upToDate()).isEqualTo(2);
    assertThat(runs).hasValue(2);
    new Batch(counted, out).withRedo(true).run();
    assertThat(runs).hasValue(4);
  }

  @Test
  void changedSignalFileIsRedoneAlone() throws IOException {
    run(settings);
    Files.write(in.resolve("b.dat"), Files.readAllBytes(in.resolve("a.dat")));
    assertThat(run(settings).upToDate()).isEqualTo(1);
    assertThat(column("beats").get(1)).isEqualTo(column("beats").get(0));
  }

  @Test
  void changedSettingRedoesAllAndLeavesNothingOutdated() throws IOException {
    run(settings.withReports(true).withWindow(5));
    BatchSettings other = settings.withAnalysis(Settings.defaults().with("species", "dog"));
    assertThat(run(other).upToDate()).isZero();
    assertSameAsFreshRun(other);
  }

  @Test
  void reportsCanBeAddedLater() throws IOException {
    run(settings);
    run(settings.withReports(true));
    assertSameAsFreshRun(settings.withReports(true));
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.beats.csv", "a.beatj", "a.report.html", ".beatj-batch/a.receipt"})
  void whatAPowerCutEmptiedIsWrittenAgain(String name) throws IOException {
    run(settings.withReports(true));
    Files.write(out.resolve(name), new byte[0]);
    Files.writeString(out.resolve(".beatj-1f.part"), "half a file");
    assertThat(run(settings.withReports(true)).upToDate()).isEqualTo(1);
    assertSameAsFreshRun(settings.withReports(true));
  }

  @Test
  void recordingThatBreaksLosesItsResultsAndIsTriedAgain() throws IOException {
    run(settings);
    Path away = Files.move(in.resolve("b.dat"), temp.resolve("b.dat"));
    assertThat(run(settings).failed()).isEqualTo(1);
    assertThat(out.resolve("b.beats.csv")).doesNotExist();
    Files.move(away, in.resolve("b.dat"));
    assertThat(run(settings).failed()).isZero();
    assertSameAsFreshRun(settings);
  }

  @Test
  void cancelledBatchLeavesNoSummaryAndGoesOnLater() throws IOException {
    run(settings.withWindow(5));
    BatchListener cancel =
        new BatchListener() {
          @Override
          public void progress(double fraction, String status) {
            throw new CancellationException();
          }
        };
    // The work can only end by being stopped.
    BatchSettings endless =
        before(
            context -> {
              while (true) {
                context.progress().report(0);
                Thread.yield();
              }
            });
    assertThatThrownBy(() -> new Batch(endless, out).run(cancel))
        .isInstanceOf(CancellationException.class);
    assertThat(out.resolve("summary.csv")).doesNotExist();
    run(settings);
    assertSameAsFreshRun(settings);
  }

  @Test
  void reportThatCannotBeWrittenCostsNoTable() throws IOException {
    run(settings);
    Map<String, ByteBuffer> before = Study.contents(out);
    Files.createDirectory(out.resolve("a.report.html"));
    assertThat(run(settings.withReports(true)).failed()).isEqualTo(1);
    assertThat(problems).singleElement().asString().contains("a.report.html can't be written");
    for (String name : List.of("a.beats.csv", "a.events.csv", "a.beatj", "summary.csv")) {
      assertThat(out.resolve(name)).hasBinaryContent(before.get(name).array());
    }
  }

  @Test
  void partsShareTheWorkBySizeAndEndAsOneRun() throws IOException {
    Study.record(in.resolve("c.hea"), SyntheticEcg.seeded(1).withDuration(60), "II");
    Batch batch = new Batch(settings.withReports(true), out);
    assertThat(batch.withPart(2, 2).run().recordings()).isEqualTo(2);
    assertThat(out.resolve("c.beats.csv")).doesNotExist();
    try (OutputFolder other = new OutputFolder(out, BatchPart.of(2, 2))) {
      assertThat(batch.withPart(1, 2).run().recordings()).isEqualTo(1);
      assertThatThrownBy(batch::run).hasMessageContaining("Another batch");
      assertThat(other.resolve("summary.csv")).doesNotExist();
    }
    assertThat(batch.withPart(9, 9).run().recordings()).isZero();
    assertThat(batch.run().upToDate()).isEqualTo(3);
    assertSameAsFreshRun(settings.withReports(true));
    assertThatThrownBy(() -> batch.withPart(0, 2)).hasMessageContaining("from 1 to N");
  }

  @Test
  void twoBatchesCannotShareAFolder() {
    try (OutputFolder taken = new OutputFolder(out, BatchPart.WHOLE)) {
      assertThatThrownBy(() -> run(settings)).hasMessageContaining("Another batch");
      assertThat(taken.resolve("settings.json")).doesNotExist();
    }
  }

  @Test
  void anotherTimeZoneRedoesAll() {
    run(settings);
    TimeZone own = TimeZone.getDefault();
    try {
      TimeZone.setDefault(TimeZone.getTimeZone("GMT+01:23"));
      assertThat(run(settings).upToDate()).isZero();
    } finally {
      TimeZone.setDefault(own);
    }
  }
}
