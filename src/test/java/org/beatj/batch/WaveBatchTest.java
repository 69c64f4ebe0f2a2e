package org.beatj.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.beatj.Jvm.Outcome;
import org.beatj.analysis.Analysis;
import org.beatj.analysis.Settings;
import org.beatj.beat.BeatClass;
import org.beatj.beat.Beats;
import org.beatj.beat.EcgWave;
import org.beatj.beat.edit.History;
import org.beatj.beat.edit.WaveEdits;
import org.beatj.cli.Cli;
import org.beatj.io.Recordings;
import org.beatj.io.saved.SavedBeats;
import org.beatj.io.wfdb.Annotation;
import org.beatj.io.wfdb.Annotations;
import org.beatj.signal.Recording;
import org.junit.jupiter.api.Test;

class WaveBatchTest extends BatchFixture {
  private BatchSettings withWaves() {
    return settings.withAnalysis(Settings.defaults().withWaves(true));
  }

  @Test
  void wavesAreWrittenOnlyOnRequestAndByTheChosenFormula() throws IOException {
    record("a.hea", 90);
    run(settings);
    assertThat(column("qt_ms")).containsExactly("");
    assertThat(run(withWaves().withWindow(10).withReports(true)).upToDate()).isZero();
    Path table = out.resolve("a.waves.csv");
    assertThat(Files.readString(table))
        .startsWith(
            "sample,p_on,p_peak,p_off,qrs_on,qrs_off,t_peak,t_off,pr_ms,qrs_ms,qt_ms,qtc_ms,");
    Map<String, String> row = Study.rows(table).get(1);
    double qt = (number(row, "t_off") - number(row, "qrs_on")) / 0.36;
    assertThat(number(row, "qtc_ms"))
        .isCloseTo(qt / Math.cbrt(number(row, "rr_ms") / 1000), within(0.1));
    assertThat(number(Study.rows(out.resolve("a.amplitudes.csv")).get(0), "r_amplitude"))
        .isCloseTo(1.2, within(0.1));
    assertThat(Study.rows(out.resolve("a.windows.csv")))
        .allMatch(window -> number(window, "pr_ms") > 120);
    assertThat(out.resolve("a.report.html"))
        .content()
        .contains("<h2>Waves</h2>", "T end", "Fridericia");

    double fridericia = Double.parseDouble(column("qtc_ms").get(0));
    Cli.run(
        "analyze", "--settings", out.resolve("settings.json"), "--set", "qtc=bazett", "--out", out);
    assertThat(Double.parseDouble(column("qtc_ms").get(0)) / fridericia)
        .isCloseTo(1.07, within(0.01));
    run(settings);
    assertThat(table).doesNotExist();
  }

  @Test
  void savedBeatsKeepTheirMarksAndGetThoseThatTheyLack() throws IOException {
    Recording recording = Recordings.open(record("a.hea", 60));
    Analysis analysis = new Analysis(Settings.defaults());
    Beats plain = analysis.analyze(recording).beats();
    Beats half = analysis.delineate(recording, plain, beat -> beat.sample() < 1500).beats();
    History history =
        WaveEdits.remove(History.of(half), beat -> true, EcgWave.T)
            .relabel(plain.get(10)::equals, BeatClass.F);
    SavedBeats.of(recording, history, Settings.defaults().toText())
        .write(in.resolve("a.beats.json"));
    run(withWaves());
    List<Map<String, String>> rows = Study.rows(out.resolve("a.waves.csv"));
    assertThat(rows.get(1)).containsEntry("t_off", "").containsEntry("corrected", "1");
    assertThat(rows.get(10)).containsEntry("label", "F").containsEntry("corrected", "0");
    assertThat(number(rows.get(10), "qt_ms")).isBetween(350.0, 550.0);
  }

  @Test
  void evaluateScoresMarksAgainstWaveAnnotations() throws IOException {
    Path header = record("a.hea", 60);
    annotate("ref", 0, "(p)(N)(t)(u)", "(N)t)", "(p)(N)t)", "(N)");
    annotate("test", 9, "(p)(N)t)", "(p)(N)t)", "(N)t)", "(N)t)");
    Outcome outcome =
        Cli.run(
            "evaluate", header, "--waves", "--reference", "ref", "--test", "test", "--out", out);
    assertThat(outcome.status()).as(outcome.err()).isZero();
    assertThat(Files.readAllLines(out.resolve("wave_scores.csv")))
        .contains(
            "a,p_on,2,50.00,25.0,,1",
            "a,qrs_off,4,100.00,25.0,0.0,0",
            "a,t_off,3,100.00,25.0,0.0,0");
    annotate("atr", 0, "N", "N");
    assertThat(Cli.run("evaluate", header, "--waves").err()).contains("a.atr marks no waves");
  }

  /** Writes a beat a second, with its peaks 80 samples apart and its brackets 20 from them. */
  private void annotate(String extension, int delay, String... beats) {
    List<Annotation> all = new ArrayList<>();
    for (int beat = 0; beat < beats.length; beat++) {
      String symbols = beats[beat];
      for (int i = 0; i < symbols.length(); i++) {
        int side = "(".indexOf(symbols.charAt(i)) - ")".indexOf(symbols.charAt(i));
        int wave = "pNtu".indexOf(symbols.charAt(i + side));
        all.add(
            Annotation.of(360 * beat + 80 * wave + 50 - 20 * side + delay, symbols.charAt(i), ""));
      }
    }
    Annotations.of(360, all).write(in.resolve("a." + extension));
  }

  private static double number(Map<String, String> row, String heading) {
    return Double.parseDouble(row.get(heading));
  }
}
