package org.beatj.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.beatj.Jvm.Outcome;
import org.beatj.SharedData;
import org.beatj.batch.BatchSettings;
import org.beatj.batch.Study;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AnalyzeCommandTest {
  @TempDir Path temp;
  private Path record;
  private Path out;

  @BeforeEach
  void writeRecord() throws IOException {
    record = Study.record(temp.resolve("in/a.hea"), 70);
    out = temp.resolve("out");
  }

  @Test
  void chenFindsTheBeatsAndPvcsOfRecord119() throws IOException {
    Path file = SharedData.get("mitdb/119.hea");
    Outcome outcome =
        Cli.run("analyze", file, "--out", out, "--detector=chen", "--classifier=chen");
    assertThat(outcome.status()).isZero();
    Map<String, String> row = Study.rows(out.resolve("summary.csv")).get(0);
    assertThat(Integer.parseInt(row.get("beats"))).isBetween(1985, 1989);
    assertThat(Integer.parseInt(row.get("v_beats"))).isBetween(440, 448);
  }

  @Test
  void failedInputIsNamedAndExitsWithOne() throws IOException {
    Path absent = temp.resolve("absent.hea");
    Outcome outcome = Cli.run("analyze", absent, record, "--out", out);
    assertThat(outcome.status()).isEqualTo(1);
    assertThat(outcome.err()).contains("beatj: " + absent + ": There is no such file.");
    assertThat(outcome.out()).contains("2 recordings: 1 ok, 1 failed");
  }

  @ParameterizedTest
  @CsvSource({
    "--window=-5, window",
    "--window=NaN, window",
    "--threads=0, threads",
    "--species=cat, cat"
  })
  void wrongOptionExitsWithTwoAndWritesNothing(String option, String named) {
    Outcome outcome = Cli.run("analyze", record, "--out", out, option);
    assertThat(outcome.status()).isEqualTo(2);
    assertThat(outcome.err()).contains(named);
    assertThat(out).doesNotExist();
  }

  @Test
  void needsAnInput() {
    assertThat(Cli.run("analyze", "--out", out).status()).isEqualTo(2);
  }

  @Test
  void fileInPlaceOfTheOutputFolderIsOneClearError() {
    Outcome outcome = Cli.run("analyze", record, "--out", record);
    assertThat(outcome.status()).isEqualTo(1);
    assertThat(outcome.err()).contains(record + " can't be written").hasLineCount(1);
  }

  @Test
  void settingsFileRepeatsTheRun() throws IOException {
    Cli.run(
        "analyze",
        record.getParent(),
        "--out",
        out,
        "--detector=chen",
        "--set=chen_alpha=0.1",
        "--window=5",
        "--report",
        "--filter=a");
    Path file = out.resolve("settings.json");
    Path again = temp.resolve("again");
    assertThat(Cli.run("analyze", "--settings", file, "--out", again).status()).isZero();
    assertThat(Study.contents(again)).isEqualTo(Study.contents(out));

    Cli.run("analyze", "--settings", file, "--out", again, "--detector=pan-tompkins");
    BatchSettings changed = BatchSettings.read(again.resolve("settings.json"));
    assertThat(changed.analysis().detector().key()).isEqualTo("pan-tompkins");
    assertThat(changed.window()).isEqualTo(5);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{\"format\": \"BeatJ batch\", \"format_version\": 2} | newer BeatJ",
        "{\"format\": \"BeatJ batch\", \"format_version\": 1} | 'inputs' is missing",
        "[1, 2 | damaged",
      })
  void unusableSettingsFileIsRefused(String json, String cause) throws IOException {
    Path file = Files.writeString(temp.resolve("settings.json"), json);
    Outcome outcome = Cli.run("analyze", "--settings", file, "--out", out);
    assertThat(outcome.status()).isEqualTo(1);
    assertThat(outcome.err()).contains(file.toString(), cause);
  }
}
