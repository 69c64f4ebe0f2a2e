package org.beatj.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.beatj.Jvm;
import org.beatj.Jvm.Outcome;
import org.beatj.batch.Study;
import org.beatj.imagej.Fiji;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The example study, from a macro and from the command line, and then one of its rats by hand. */
class SpansIT {
  private static final Path EXAMPLE = Path.of("examples", "study").toAbsolutePath();

  private static final String BY_HAND =
      """
      run("Open ECG...", "file=rats/treated1.csv");
      run("Analyze ECG...", "species=rat");
      run("Add Span...", "name=drug from_marker=injection from=2 to=62");
      run("Add Span...", "name=[a <b>] from_clock=09:30:10 to_clock=09:31");
      run("Add Span...", "name=wrong from=1 to=2");
      run("Rename Span...", "name=wrong new_name=worse");
      run("Remove Span...", "name=worse");
      run("Remove Span...", "name=drug");
      run("Undo Beat Edit");
      run("Save Beats...", "file=saved.beats.json");
      run("Load Beats...", "file=saved.beats.json");
      run("Analyze ECG...", "species=rat");
      run("Heart Rate Variability...", "table=spans plots=false nn_filter=median");
      print(nResults, getResultString("name", 0), getResult("start_s", 0), getResult("end_s", 0));
      print(d2s(getResult("hf_ms2", 1), 3));
      run("Export HRV Plots...", "file=all.svg");
      run("Export HRV Plots...", "file=one.png span=drug plot=spectrum dpi=254");
      run("Add Span...", "name=late from=900 to=960");
      print("not reached");
      """;

  @TempDir Path home;

  @Test
  void studyGivesOneTableByEveryWay() throws Exception {
    Path protocol = EXAMPLE.resolve("protocol.csv");
    Path rats = home.resolve("rats");
    Jvm.run(Jvm.java("-cp", Jvm.CLI_JAR, EXAMPLE.resolve("MakeStudy.java"), rats));
    Outcome line =
        Jvm.run(
            Jvm.java(
                "-jar",
                Jvm.CLI_JAR,
                "analyze",
                rats,
                "--spans",
                protocol,
                "--out",
                home.resolve("line"),
                "--species",
                "rat",
                "--set",
                "nn_filter=median",
                "--waves"));
    String example =
        Files.readString(EXAMPLE.resolve("study.ijm"))
            .replace("getArgument()", "'rats," + protocol + ",macro'");
    Outcome macro = new Fiji(home).headless(example + BY_HAND);

    assertThat(line.status()).as(line.err()).isZero();
    assertThat(home.resolve("macro/spans.csv"))
        .as(macro.err())
        .hasSameBinaryContentAs(home.resolve("line/spans.csv"));
    List<Map<String, String>> rows = Study.rows(home.resolve("line/spans.csv"));
    double[] bpm = {355, 358, 354, 365, 362, 366, 358, 286, 338, 362, 294, 342};
    for (int i = 0; i < bpm.length; i++) {
      assertThat(Double.parseDouble(rows.get(i).get("mean_hr_bpm"))).isCloseTo(bpm[i], within(6.0));
    }
    assertThat(rows.get(7)).containsEntry("group", "treated").containsEntry("dose_mg_kg", "5");
    assertThat(rows.get(7).get("qt_ms")).isNotEmpty();
    assertThat(macro.out().lines())
        .startsWith("12 spans of 4 recordings", "2 a <b> 10 60", rows.get(7).get("hf_ms2"));
    assertThat(macro.out() + macro.err())
        .contains("lies outside the recording")
        .doesNotContain("not reached");
    assertThat(home.resolve("saved.beats.json")).content().contains("\"drug\"");
    assertPlots();
  }

  private void assertPlots() throws Exception {
    var svg =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(home.resolve("all.svg").toFile());
    assertThat(svg.getDocumentElement().getAttribute("width")).isEqualTo("170mm");
    assertThat(svg.getDocumentElement().getTextContent())
        .contains("Tachogram", "Frequency (Hz)", "SD1", "a <b>");
    assertThat(ImageIO.read(home.resolve("one.png").toFile()).getWidth()).isEqualTo(850);
  }
}
